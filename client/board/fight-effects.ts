import type { Weapon } from "#shared/content/arms.ts";
import type { Point } from "#shared/math/geometry.ts";
import { BARRIER_COLOUR } from "../art/conditions.ts";
import { creepArt } from "../art/creeps/index.ts";
import { ICONS, seatColour } from "../art/icons.ts";
import { BONE, lit } from "../art/kit/palette.ts";
import { PARTICLES } from "../art/particles.ts";
import { shotArt } from "../art/shots.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { FighterView } from "../view/fighter-view.ts";
import { bodyOf } from "./creeps.ts";
import { burst, strike } from "./effects.ts";
import { chestOf } from "./fighters.ts";
import type { Scene } from "./scene.ts";

/** The recipes for close fights, traps, barriers and combinations. */

const { puff, ring, glow, shard, spark, star } = PARTICLES;

export function blow(scene: Scene, at: Point): void {
  scene.particles.emit(scene.glare, star, at.x, at.y, { life: 0.14, from: 1.3, to: 0.5, angle: Math.random() });
  strike(scene, at, BONE);
}

export function fell({ particles, actors, signs }: Scene, fighter: FighterView): void {
  const { x, y } = chestOf(fighter);
  const colour = lit(seatColour(fighter.colour));
  particles.spray(actors, puff, x, y, fighter.hero ? 9 : 5, 36, { life: 0.5, from: 1, to: 0.3, colour });
  if (fighter.hero) particles.emit(signs, ICONS.skull, x, y - 10, { life: 1.1, from: 0.4, to: 0.8, vy: -30 });
}

/** Answers an order, on the ground where it points. */
export function ripple({ particles, floor }: Scene, { x, y }: Point, colour: string): void {
  for (const life of [0.3, 0.5]) particles.emit(floor, ring, x, y, { life, from: 1.5, to: 0.3, colour });
}

export function combined({ particles, actors, light }: Scene, { x, y }: Point, colour: string): void {
  particles.emit(light, glow, x, y - 4, { life: 0.3, from: 0.6, to: 1.6, colour, opacity: 0.8 });
  particles.spray(actors, spark, x, y - 4, 8, 95, { life: 0.3, from: 1.5, to: 0.4, colour: lit(colour) });
}

export function sprung(scene: Scene, at: Point, { look, splash }: Weapon): void {
  const { particles, actors } = scene;
  const { body, colour } = shotArt(look);
  const radius = splash.at(-1)?.radius;
  if (radius) return burst(scene, at, radius, colour);
  if (body) particles.emit(actors, body, at.x, at.y, { life: 0.35, from: 1.5, to: 0.8, vy: -60, gravity: 320 });
  particles.spray(actors, shard, at.x, at.y, 5, 50, { life: 0.3, from: 0.8, to: 0.4, colour, vy: -40, gravity: 260 });
}

export function breached({ particles, actors, glare }: Scene, creep: CreepView): void {
  const { x, y } = bodyOf(creep);
  const colour = BARRIER_COLOUR;
  particles.emit(glare, ring, x, y, { life: 0.3, from: 1, to: 2.2, colour });
  particles.spray(actors, shard, x, y, 12, 75, {
    life: 0.55,
    from: 1.5,
    to: 0.7,
    colour,
    spin: 9,
    vy: -45,
    gravity: 240,
  });
}

export function phase({ particles, actors, glare }: Scene, creep: CreepView): void {
  const { x, y } = bodyOf(creep);
  const { colour } = creepArt(creep.spec.look);
  particles.emit(glare, glow, x, y, { life: 0.6, from: 4, to: 2, colour: lit(colour) });
  for (const life of [0.45, 0.75]) particles.emit(actors, ring, x, y, { life, from: 1, to: 5, colour: lit(colour) });
  particles.spray(actors, shard, x, y, 16, 95, { life: 0.7, from: 2.4, to: 1, colour, spin: 7, vy: -70, gravity: 280 });
}
