import type { Point } from "#shared/math/geometry.ts";
import type { Drawing } from "../art/drawing.ts";
import { GOLD, lit, WHITE } from "../art/kit/palette.ts";
import { TURN } from "../art/kit/shapes.ts";
import { PARTICLES } from "../art/particles.ts";
import { DISC, putRay } from "./marks.ts";
import { drawRay } from "./rays.ts";
import { overhead, type Scene } from "./scene.ts";

/** The movements that powers are made of. Times are in ticks. */

interface Stage extends Point {
  radius: number;
  colour: string;
  piece: Drawing;
  /** Since it landed, and below 0 before. */
  age: number;
  lasts: number;
}

export type Act = (scene: Scene, stage: Stage) => void;

/** A power that is over at once still plays for so long. */
const LEAST_TICKS = 10;
/** In units: how far above its place something starts to fall. */
const SKY = 260;
/** The pieces of a power are larger than any tower's shot. */
const PIECE_SCALE = 1.6;

export function together(...acts: Act[]): Act {
  return (scene, stage) => acts.forEach((act) => act(scene, stage));
}

/** The same number from 0 to 1 for the same seed. */
function chance(seed: number): number {
  return Math.abs(Math.sin(seed * 12.9898) * 43758.5453) % 1;
}

function onCircle({ x, y }: Point, angle: number, away: number): Point {
  return { x: x + Math.cos(angle) * away, y: y + Math.sin(angle) * away };
}

function spotIn(stage: Stage, seed: number): Point {
  return onCircle(stage, seed * 2.4, Math.sqrt(chance(seed)) * stage.radius * 0.9);
}

/** Full for most of a life from 0 to 1, and fading at both ends. */
function swell(progress: number): number {
  return Math.min(1, 5 * progress, 4 * (1 - progress));
}

/**
 * Calls `put` for each of `count` pieces that live for `life` ticks, one after another for as long as the power lasts.
 * As many again come all at once as it lands.
 */
function stream(
  { age, lasts }: Stage,
  count: number,
  life: number,
  put: (progress: number, seed: number) => void,
): void {
  for (let i = 0; i < count; i++) {
    const opening = (age - (i % 3)) / life;
    if (opening >= 0 && opening < 1) put(opening, -1 - i);
    const lives = (age - (i / count) * (lasts > 0 ? life : LEAST_TICKS)) / life;
    const bornAt = age - (lives % 1) * life;
    if (lives >= 0 && bornAt <= Math.max(LEAST_TICKS, lasts)) put(lives % 1, 1 + i + count * Math.floor(lives));
  }
}

/** `slant` is in radians from the upright. */
export function raining(count: number, slant: number): Act {
  const life = 12;
  return ({ actors }, stage) =>
    // The first are already on their way down as it lands.
    stream({ ...stage, age: stage.age + life / 2 }, count, life, (progress, seed) => {
      const { x, y } = spotIn(stage, seed);
      const height = Math.max(0, 1 - progress / 0.7) * 80;
      if (height === 0)
        actors
          .put(PARTICLES.ring, x, y)
          .scaled(progress * 0.45, progress * 0.25)
          .faded(3 * (1 - progress));
      actors
        .put(stage.piece, x - height * slant, y - height - 4)
        .scaled(PIECE_SCALE)
        .turned(-slant)
        .faded(swell(progress));
    });
}

export function rising(count: number, height: number): Act {
  return ({ actors }, stage) =>
    stream(stage, count, 24, (progress, seed) => {
      const { x, y } = spotIn(stage, seed);
      actors
        .put(stage.piece, x, y - 4 - progress * height)
        .scaled(Math.sin(progress * Math.PI) * (0.7 + chance(seed) * 0.4) * PIECE_SCALE)
        .faded(swell(progress));
    });
}

/** From the rim to the middle. */
export function gathering(isTinted: boolean): Act {
  return ({ actors }, stage) =>
    stream(stage, isTinted ? 24 : 12, 16, (progress, seed) => {
      const angle = seed * 2.4;
      const { x, y } = onCircle(stage, angle, stage.radius * (1.1 - 0.9 * progress * progress));
      const stamp = actors.put(stage.piece, x, y).faded(swell(progress));
      if (isTinted)
        stamp
          .turned(angle + TURN / 2)
          .scaled(1.8)
          .tinted(lit(stage.colour));
      else stamp.turned(angle - TURN / 4).scaled(PIECE_SCALE);
    });
}

/** `pace` is in radians a tick. */
export function whirling(count: number, pace: number): Act {
  return ({ actors }, stage) =>
    stream(stage, count, 24, (progress, seed) => {
      const angle = seed * 2.4 + stage.age * pace;
      const { x, y } = onCircle(stage, angle, stage.radius * (0.3 + 0.75 * chance(seed)));
      actors
        .put(stage.piece, x, y - progress * 26)
        .scaled(PIECE_SCALE)
        .turned(angle * 2)
        .faded(swell(progress));
    });
}

/** Up and outwards as it lands. A `particle` takes the power's colour, and stands in for its own piece. */
export function thrown(count: number, particle?: Drawing): Act {
  return ({ actors }, stage) => {
    const progress = stage.age / 22;
    for (let i = 1; i <= count && progress > 0 && progress < 1; i++) {
      const { x, y } = onCircle(stage, i * 2.4, stage.radius * (0.2 + progress * (0.3 + 0.7 * chance(i))));
      const stamp = actors
        .put(particle ?? stage.piece, x, y - 4 * progress * (1 - progress) * (22 + 34 * chance(-i)))
        .scaled(1 + chance(i + 0.5) * 0.7)
        .turned(progress * 5 * (chance(i) - 0.5))
        .faded(swell(progress));
      if (particle) stamp.tinted(lit(stage.colour));
    }
  };
}

export function smoke(colour: string): Act {
  return ({ actors }, stage) => {
    const left = 1 - stage.age / 20;
    for (let i = 0; i < 14 && left > 0 && left < 1; i++) {
      const { x, y } = onCircle(stage, (i * TURN) / 14, stage.radius * (1 - 0.8 * left ** 3));
      actors
        .put(PARTICLES.puff, x, y - (1 - left) * 10)
        .scaled((1.2 + chance(i + 1)) * Math.sqrt(left))
        .turned(i)
        .tinted(colour)
        .faded(left * 1.6);
    }
  };
}

/** Out of the upper left, where the light comes from. */
export function falling({ floor, signs, glare }: Scene, { x, y, age, piece, colour, radius }: Stage): void {
  const away = -age / 16;
  if (away > 1) return;
  if (away <= 0) {
    const heat = 1 - age / 9;
    if (heat > 0)
      glare
        .put(PARTICLES.glow, x, y)
        .scaled(radius / DISC)
        .tinted(GOLD)
        .faded(heat);
    return;
  }
  const at = { x: x - away * SKY * 0.5, y: y - away * SKY };
  floor.put(PARTICLES.shadow, x, y).scaled(3.5 * (1 - away));
  putRay(signs, { x: at.x - 45, y: at.y - 90 }, at, 26)
    .tinted(colour)
    .faded(0.35 * (1 - away));
  signs
    .put(piece, at.x, at.y)
    .scaled(1.9)
    .turned(-Math.atan(0.5))
    .faded(4 * (1 - away));
}

export function lightning(scene: Scene, { x, y, age, colour, radius }: Stage): void {
  const left = 1 - age / 12;
  if (age < 0 || left <= 0) return;
  const art = { colour, jagged: true };
  const above = overhead(scene);
  drawRay(above, art, { x: x - 30, y: y - SKY }, { x, y }, 22 * left);
  for (let i = 0; i < 5; i++) drawRay(above, art, { x, y }, onCircle({ x, y }, i * 1.26, radius * 1.3), 8 * left);
}

/** A thread of light that swells as it lands. Each stretch is fainter than the one below. */
export function pillar({ glare }: Scene, { x, y, age, colour, radius }: Stage): void {
  const width = radius * (age < 0 ? 0.25 * (1 + age / 15) : 2 * (1 - age / 20));
  for (let i = 0; i < 12 && width > 0; i++) {
    const [from, to] = [
      { x, y: y - (i * SKY) / 12 },
      { x, y: y - ((i + 1) * SKY) / 12 },
    ];
    putRay(glare, from, to, width)
      .tinted(colour)
      .faded(0.8 * (1 - i / 12));
    putRay(glare, from, to, width / 3)
      .tinted(WHITE)
      .faded(1 - i / 12);
  }
}

/** They grow from the middle outwards, and melt. */
export function sprouting({ actors }: Scene, stage: Stage): void {
  for (let i = 0; i < 22; i++) {
    const out = Math.sqrt((i + 1) / 22);
    const progress = (stage.age - out * 5) / 28;
    const { x, y } = onCircle(stage, i * 2.4, stage.radius * out * 0.95);
    const size = swell(progress) * (0.7 + chance(i + 1) * 0.5) * PIECE_SCALE;
    if (size > 0)
      actors
        .put(stage.piece, x, y - 8 * size)
        .scaled(size)
        .turned((x - stage.x) / stage.radius / 2.5);
  }
}

/** Sights that close in from beyond the rim. */
export function locking({ signs }: Scene, { x, y, age, piece, radius }: Stage): void {
  const progress = age / 20;
  for (let i = 0; i < 6 && progress > 0 && progress < 1; i++) {
    const at = onCircle({ x, y }, (i * TURN) / 6 + progress, radius * (0.55 + 0.7 * (1 - progress) ** 3));
    signs
      .put(piece, at.x, at.y)
      .scaled(2 - progress)
      .faded(swell(progress));
  }
}
