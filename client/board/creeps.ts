import type { Point } from "#shared/math/geometry.ts";
import { creepArt } from "../art/creeps/index.ts";
import { PARTICLES } from "../art/particles.ts";
import type { CreepView } from "../view/creep-view.ts";
import { drawBuffs, drawStun, tintOf } from "./buffs.ts";
import { putBar } from "./marks.ts";
import type { Scene } from "./scene.ts";

/** Ticks over which a creep grows out of its entry, and for which a hit lights it up. */
const APPEAR_TICKS = 8;
const FLASH_TICKS = 4;
/** Creeps stand a little below the middle of the road, so that their bodies are over it. */
const FOOT_OFFSET = 5;

/** Which way each creep last faced, for the stretches where it heads straight up or down. */
const facing = new WeakMap<CreepView, number>();

export function drawCreep(scene: Scene, creep: CreepView): void {
  const { view, floor, actors, light, signs } = scene;
  const age = view.tick - creep.bornAt;
  if (age < 0) return;
  const art = creepArt(creep.spec.look);
  const { heading, now } = creep;
  const eating = now.speed === 0 && !now.stunned;
  const x = creep.x + (eating ? Math.sin(view.tick * 0.9) * 1.3 : 0);
  const y = creep.y + (art.view === "side" ? FOOT_OFFSET : 0);
  // Walkers step by the ground that they cover, so a slowed creep plods.
  const cycles = creep.spec.flies ? view.tick / 14 : creep.walked / Math.max(14, art.height * 0.8);
  const frame = art.frames[Math.floor((Math.abs(cycles) + creep.id * 0.37) * art.frames.length) % art.frames.length]!;

  if (Math.abs(heading.x) > 0.5) facing.set(creep, Math.sign(heading.x));
  const size = Math.min(1, 0.4 + (0.6 * age) / APPEAR_TICKS);
  const width = art.view === "side" ? size * (facing.get(creep) ?? 1) : size;
  const angle = art.view === "top" ? Math.atan2(heading.y, heading.x) : 0;
  const buffs = view.buffsIn(now.buffs);

  floor.put(PARTICLES.shadow, x + 1, y).scaled((size * art.shadowRadius) / 10);
  const body = actors.put(frame, x, y).scaled(width, size).turned(angle);
  if (buffs.length > 0) body.tinted(tintOf(buffs));
  const flash = 1 - (view.tick - creep.hurtAt) / FLASH_TICKS;
  if (flash > 0)
    light
      .put(frame, x, y)
      .scaled(width, size)
      .turned(angle)
      .faded(flash * 0.5);

  const top = y - art.height - 3;
  if (creep.health < 1)
    putBar(signs, x, top, Math.max(creep.spec.size === "mass" ? 8 : 14, art.shadowRadius * 2), creep.health);
  if (buffs.length > 0) drawBuffs(scene, buffs, x, top, art.height, creep.spec.size !== "mass");
  if (now.stunned) drawStun(scene, x, top + 2);
}

/** How far above its place on the route a creep's body is, which is where shots go. */
export function bodyHeight({ spec }: CreepView): number {
  const art = creepArt(spec.look);
  if (art.view === "top") return 0;
  return (spec.flies ? art.height - 9 : art.height / 2) - FOOT_OFFSET;
}

export function bodyOf(creep: CreepView): Point {
  return { x: creep.x, y: creep.y - bodyHeight(creep) };
}
