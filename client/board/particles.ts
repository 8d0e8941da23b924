import type { Drawing } from "../art/drawing.ts";
import { WHITE } from "../art/kit/palette.ts";
import type { Batch } from "./batch.ts";
import { putFigure } from "./marks.ts";

/** How a particle looks and moves. Times are in seconds, and speeds in units a second. */
export interface Motion {
  life: number;
  /** Its scale at birth and at its end. */
  from: number;
  to: number;
  colour?: string;
  opacity?: number;
  angle?: number;
  spin?: number;
  vx?: number;
  vy?: number;
  gravity?: number;
}

interface Particle extends Required<Motion> {
  batch: Batch;
  /** A drawing, or a figure to write. */
  look: Drawing | string;
  x: number;
  y: number;
  age: number;
}

const MAX_PARTICLES = 600;

/** A pool of short-lived effects. The fuller it is, the fewer a spray adds. */
export class Particles {
  /** The share of mere decoration that is shown. */
  share = 1;
  readonly #pool: Particle[] = [];
  #live = 0;

  /** Whether what is mere decoration should be left out. */
  get isCrowded(): boolean {
    return this.#live > (MAX_PARTICLES / 3) * this.share;
  }

  /** Whether a figure written there would run into another. */
  hasFigureAt(x: number, y: number): boolean {
    const isThere = (other: Particle): boolean => Math.abs(other.x - x) < 26 && Math.abs(other.y - y) < 14;
    return this.#pool.some((other, i) => i < this.#live && typeof other.look === "string" && isThere(other));
  }

  emit(batch: Batch, look: Drawing | string, x: number, y: number, motion: Motion): Particle | undefined {
    if (this.#live === MAX_PARTICLES) return undefined;
    const particle = (this.#pool[this.#live++] ??= {} as Particle);
    particle.batch = batch;
    particle.look = look;
    particle.x = x;
    particle.y = y;
    particle.age = 0;
    particle.life = motion.life;
    particle.from = motion.from;
    particle.to = motion.to;
    particle.colour = motion.colour ?? WHITE;
    particle.opacity = motion.opacity ?? 1;
    particle.angle = motion.angle ?? 0;
    particle.spin = motion.spin ?? 0;
    particle.vx = motion.vx ?? 0;
    particle.vy = motion.vy ?? 0;
    particle.gravity = motion.gravity ?? 0;
    return particle;
  }

  /** Up to `count` particles, flying out in all directions at up to `speed`. */
  spray(batch: Batch, look: Drawing, x: number, y: number, count: number, speed: number, motion: Motion): void {
    const room = 1 - this.#live / MAX_PARTICLES;
    const thinned = Math.floor(count * this.share * room * room + Math.random());
    const start = Math.random() * 2 * Math.PI;
    for (let i = 0; i < thinned; i++) {
      const angle = start + (i / thinned) * 2 * Math.PI;
      const pace = speed * (0.55 + 0.45 * Math.random());
      const particle = this.emit(batch, look, x, y, motion);
      if (!particle) return;
      particle.angle = motion.angle ?? angle;
      particle.vx = Math.cos(angle) * pace;
      particle.vy += Math.sin(angle) * pace * 0.8;
    }
  }

  clear(): void {
    this.#live = 0;
  }

  draw(elapsed: number): void {
    const pool = this.#pool;
    for (let i = 0; i < this.#live; i++) {
      const particle = pool[i]!;
      if (particle.age >= particle.life) {
        pool[i--] = pool[--this.#live]!;
        pool[this.#live] = particle;
        continue;
      }
      put(particle);
      particle.age += elapsed;
      particle.vy += particle.gravity * elapsed;
      particle.x += particle.vx * elapsed;
      particle.y += particle.vy * elapsed;
      particle.angle += particle.spin * elapsed;
    }
  }
}

function put({ batch, look, x, y, age, life, from, to, colour, opacity, angle }: Particle): void {
  const left = 1 - age / life;
  const scale = to + (from - to) * left * left;
  const fade = opacity * Math.min(1, left * 2);
  if (typeof look === "string") putFigure(batch, look, x, y, scale, colour, fade);
  else batch.put(look, x, y).scaled(scale).turned(angle).tinted(colour).faded(fade);
}
