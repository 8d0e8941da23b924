import type { Point } from "#shared/math/geometry.ts";

/**
 * A swarm, by Reynolds' three rules: each member keeps apart from its neighbours, moves as they do, and closes up with
 * them. A fourth ties it to its trajectory. It is only for show. Lengths are in units and times in ticks.
 */

export interface Boid extends Point {
  /** How far it has strayed from its trajectory, which `x` and `y` include, and how fast that changes. */
  readonly stray: Point;
  readonly drift: Point;
  readonly id: number;
}

/** It is never further from its true place, so it stays on the road and what hits it is seen to. */
export const MAX_STRAY = 12;

const SIGHT = 28;
const ELBOW_ROOM = 14;
/** It heeds no more, so a heap costs no more for each member than a file does. */
const MAX_NEIGHBOURS = 7;
const WEIGHTS = { separation: 0.34, alignment: 0.1, cohesion: 0.005, tether: 0.007, whim: 0.12, drag: 0.09 };
/** A longer step would overshoot. */
const MAX_STEP = 2;

/** All that one can see lies in the four squares nearest to it. */
const SQUARE = 2 * SIGHT;
const squareAt = (x: number, y: number): number => Math.floor(x / SQUARE) + 1024 * Math.floor(y / SQUARE);

/** A flock that a late joiner finds is already spread over the road. */
export function scatter({ id, stray }: Boid): void {
  stray.x = Math.cos(id * 2.4) * MAX_STRAY * 0.7;
  stray.y = Math.sin(id * 2.4) * MAX_STRAY * 0.7;
}

export function flock(boids: readonly Boid[], tick: number, ticks: number): void {
  if (ticks <= 0 || boids.length === 0) return;
  const step = Math.min(ticks, MAX_STEP);
  const squares = new Map<number, Boid[]>();
  for (const boid of boids) {
    const key = squareAt(boid.x, boid.y);
    if (!squares.get(key)?.push(boid)) squares.set(key, [boid]);
  }
  for (const boid of boids) steer(boid, neighboursOf(boid, squares), tick, step);
  for (const boid of boids) move(boid, step);
}

const near: Boid[] = [];

function neighboursOf(boid: Boid, squares: Map<number, Boid[]>): readonly Boid[] {
  near.length = 0;
  for (let corner = 0; corner < 4; corner++) {
    const square = squares.get(
      squareAt(boid.x + (corner & 1 ? SIGHT : -SIGHT), boid.y + (corner & 2 ? SIGHT : -SIGHT)),
    );
    if (!square) continue;
    // In a heap each looks at different others.
    for (let i = 0; i < Math.min(square.length, 3 * MAX_NEIGHBOURS); i++) {
      const other = square[(boid.id + i) % square.length]!;
      if (other === boid || (other.x - boid.x) ** 2 + (other.y - boid.y) ** 2 > SIGHT ** 2) continue;
      if (near.push(other) === MAX_NEIGHBOURS) return near;
    }
  }
  return near;
}

function steer({ id, x, y, stray, drift }: Boid, neighbours: readonly Boid[], tick: number, step: number): void {
  const { separation, alignment, cohesion, tether, whim, drag } = WEIGHTS;
  let pullX = Math.sin(tick / 17 + id * 2.4) * whim - stray.x * tether - drift.x * drag;
  let pullY = Math.sin(tick / 13 + id * 4.1) * whim - stray.y * tether - drift.y * drag;
  for (const other of neighbours) {
    const [dx, dy] = [other.x - x, other.y - y];
    const away = Math.sqrt(dx * dx + dy * dy);
    const push = away > 0 && away < ELBOW_ROOM ? (separation * (1 - away / ELBOW_ROOM)) / away : 0;
    pullX += (dx * cohesion + (other.drift.x - drift.x) * alignment) / neighbours.length - dx * push;
    pullY += (dy * cohesion + (other.drift.y - drift.y) * alignment) / neighbours.length - dy * push;
  }
  drift.x += pullX * step;
  drift.y += pullY * step;
}

function move({ stray, drift }: Boid, step: number): void {
  const [x, y] = [stray.x + drift.x * step, stray.y + drift.y * step];
  const held = Math.min(1, MAX_STRAY / Math.sqrt(x * x + y * y));
  drift.x = (x * held - stray.x) / step;
  drift.y = (y * held - stray.y) / step;
  stray.x = x * held;
  stray.y = y * held;
}
