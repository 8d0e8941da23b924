import type { Point } from "#shared/sim/geometry.ts";
import { COIN } from "#shared/sim/units.ts";
import { creepArt } from "../art/creeps/index.ts";
import { GOLD, RED } from "../art/kit/index.ts";
import { PARTICLES } from "../art/particles.ts";
import type { CreepView } from "../view/creep-view.ts";
import { bodyOf } from "./creeps.ts";
import type { Scene } from "./scene.ts";

/** The recipes for what the board answers with. Each is brief and thin, so that none hides the road. */

const { puff, spark, flash, ring, glow, scorch, star, coin } = PARTICLES;
const DUST = "#e8d5a8";
/** The radius at which `ring` and `glow` are drawn. */
const DISC = 15;

export function muzzleFlash({ particles, light }: Scene, { x, y }: Point, to: Point, colour: string): void {
  particles.emit(light, flash, x, y, { life: 0.09, from: 0.9, to: 0.5, colour, angle: Math.atan2(to.y - y, to.x - x) });
}

export function strike({ particles, light }: Scene, { x, y }: Point, colour: string): void {
  particles.spray(light, spark, x, y, 3, 60, { life: 0.16, from: 0.8, to: 0.3, colour });
}

export function burst(
  { particles, floor, actors, light }: Scene,
  { x, y }: Point,
  radius: number,
  colour: string,
): void {
  const size = radius / DISC;
  particles.emit(floor, scorch, x, y + 3, { life: 2, from: size / 3, to: size / 3, opacity: 0.45 });
  particles.emit(light, glow, x, y, { life: 0.22, from: size * 0.3, to: size * 0.6, colour, opacity: 0.55 });
  particles.emit(light, ring, x, y, { life: 0.28, from: size / 3, to: size, colour, opacity: 0.45 });
  particles.spray(actors, puff, x, y, 5, radius * 1.3, {
    life: 0.35,
    from: 0.4,
    to: 0.9,
    colour,
    opacity: 0.8,
    vy: -20,
  });
}

export function dust({ particles, actors }: Scene, { x, y }: Point): void {
  particles.spray(actors, puff, x, y + 8, 8, 48, { life: 0.45, from: 0.9, to: 0.4, colour: DUST });
}

export function sparkle({ particles, light }: Scene, { x, y }: Point): void {
  particles.emit(light, ring, x, y, { life: 0.4, from: 0.4, to: 1.8, colour: GOLD });
  particles.spray(light, star, x, y - 8, 7, 40, { life: 0.6, from: 0.9, to: 0.2, colour: GOLD, vy: -35, spin: 5 });
}

export function coins({ particles, signs }: Scene, { x, y }: Point, count: number): void {
  particles.spray(signs, coin, x, y, count, 26, { life: 0.55, from: 0.8, to: 0.7, angle: 0, vy: -75, gravity: 240 });
}

export function death(scene: Scene, creep: CreepView, bounty: number): void {
  const { particles, actors, signs } = scene;
  const { colour, shadowRadius } = creepArt(creep.spec.look);
  const at = bodyOf(creep);
  const size = shadowRadius / 9;
  particles.spray(actors, puff, at.x, at.y, 5, 34 * size, { life: 0.4, from: size, to: 0.3, colour });
  coins(scene, at, 1);
  if (bounty < 10 * COIN) return;
  const figure = `+${Math.floor(bounty / COIN)}`;
  particles.emit(signs, figure, at.x, at.y - 12, { life: 1, from: 0.6, to: 1.2, colour: GOLD, vy: -16 });
}

export function leak({ particles, light, signs }: Scene, { x, y, spec }: CreepView): void {
  particles.emit(light, glow, x, y, { life: 0.5, from: 1, to: 3.5, colour: RED });
  particles.emit(signs, `-${spec.lives}`, x, y - 14, { life: 1.1, from: 0.8, to: 1.6, colour: "#ff6a5a", vy: -18 });
}
