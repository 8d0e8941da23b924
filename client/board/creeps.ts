import { direction, type Point } from "#shared/math/geometry.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import { buffArt } from "../art/buffs.ts";
import { BARRIER_COLOUR, CASING_RADIUS, CASINGS } from "../art/conditions.ts";
import { creepArt } from "../art/creeps/index.ts";
import type { Drawing } from "../art/drawing.ts";
import { ICONS } from "../art/icons.ts";
import { PARTICLES } from "../art/particles.ts";
import type { CreepView } from "../view/creep-view.ts";
import type { Stamp } from "./batch.ts";
import { drawBuffBadges, drawBuffMarks, drawStun, tintOf } from "./buffs.ts";
import { badgesOf, isCondition } from "./detail.ts";
import { MARKS, putBar } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { asCreep } from "./sprites.ts";

/** Ticks over which a creep grows out of its entry, and for which a hit lights it up. */
const APPEAR_TICKS = 8;
const FLASH_TICKS = 4;
/** Creeps stand a little below the middle of the road, so that their bodies are over it. */
const FOOT_OFFSET = 5;
/** A blow takes it so many units forward, and is over in so many ticks. */
const LUNGE = { units: 6, ticks: 8 };
const HIDDEN_OPACITY = 0.5;

/** Which way each creep last faced, for the stretches where it heads straight up or down. */
const facing = new WeakMap<CreepView, number>();
const lunges = new WeakMap<CreepView, { at: Point; tick: number }>();

/** It strikes at a hero or soldier. */
export function lunge(creep: CreepView, at: Point, tick: number): void {
  lunges.set(creep, { at, tick });
}

export function drawCreep(scene: Scene, creep: CreepView, hasBar: boolean): void {
  const { view, floor, actors, glare } = scene;
  const age = view.tick - creep.bornAt;
  if (age < 0) return;
  const { now, spec } = creep;
  const art = creepArt(spec.look);
  const buffs = view.buffsIn(now.buffs);
  const isFrozen = now.stunned && buffs.some(({ look }) => look === "frozen");
  const { heading, thrust } = bearingOf(scene, creep);
  const x = creep.x + heading.x * thrust;
  const y = creep.y + heading.y * thrust + (art.view === "side" ? FOOT_OFFSET : 0);
  // Walkers step by the ground that they cover, so a slowed creep plods.
  const cycles = spec.flies && !isFrozen ? view.tick / 14 : creep.walked / Math.max(14, art.height * 0.8);
  const step = Math.floor((Math.abs(cycles) + creep.id * 0.37) * art.frames.length);
  const frame = asCreep(art.frames[step % art.frames.length]!, view.map.biome);

  if (Math.abs(heading.x) > Math.abs(heading.y) / 4) facing.set(creep, Math.sign(heading.x));
  const size = Math.min(1, 0.4 + (0.6 * age) / APPEAR_TICKS);
  const width = art.view === "side" ? size * (facing.get(creep) ?? 1) : size;
  const angle = art.view === "top" ? Math.atan2(heading.y, heading.x) : 0;

  if (!now.hidden) floor.put(PARTICLES.shadow, x + 1, y).scaled((size * art.shadowRadius) / 10);
  const condition = buffs.find(isCondition);
  // It stands in a pool of what a blow could set off.
  if (condition)
    floor
      .put(MARKS.pool, x, y + 1)
      .scaled((art.shadowRadius + 5) / 12)
      .tinted(buffArt(condition.look).colour);
  const body = actors.put(frame, x, y).scaled(width, size).turned(angle);
  if (buffs.length > 0) body.tinted(tintOf(buffs));
  if (now.hidden) body.faded(HIDDEN_OPACITY);
  const flash = 1 - (view.tick - creep.hurtAt) / FLASH_TICKS;
  // The flashes of a heap would add up to a white blot.
  if (flash > 0 && hasBar)
    glare
      .put(frame, x, y)
      .scaled(width, size)
      .turned(angle)
      .faded(flash * 0.3);
  if (now.barrier > 0) putCasing(scene, CASINGS.barrier, creep, size).faded(0.55 + now.barrier / FULL_HEALTH / 2);
  if (isFrozen) putCasing(scene, CASINGS.ice, creep, size);
  if (buffs.some(({ look }) => look === "ward")) putCasing(scene, CASINGS.ward, creep, size);
  if (buffs.some(({ look }) => look === "cracked")) putCasing(scene, CASINGS.cracks, creep, size);

  const top = y - art.height - 3;
  if (hasBar) drawBars(scene, creep, x, top, Math.max(14, art.shadowRadius * 2));
  if (buffs.length > 0) drawBuffBadges(scene, badgesOf(scene, creep, buffs, hasBar), x, top - 7);
  if (now.hidden && spec.size !== "mass") actors.put(ICONS.hidden, x, top + (hasBar ? -6 : 0)).scaled(0.42);
  drawBuffMarks(scene, buffs, x, y - art.height / 2);
  if (now.stunned && !isFrozen && spec.size !== "mass") drawStun(scene, x, top + 2);
}

/** Where it faces, and how many of that heading it leans forward. One that is held faces its foe. */
function bearingOf({ view }: Scene, creep: CreepView): { heading: Point; thrust: number } {
  const { heading, drift, now, spec } = creep;
  if (now.speed > 0 || now.stunned) {
    // The heading is a few ticks of its way, so its swerve in a flock counts for as many.
    return { heading: spec.flock ? { x: heading.x + drift.x * 3, y: heading.y + drift.y * 3 } : heading, thrust: 0 };
  }
  const last = lunges.get(creep);
  const progress = last ? (view.tick - last.tick) / LUNGE.ticks : Infinity;
  if (last && progress < 8) {
    const thrust = Math.max(0, Math.min(progress * 4, (1 - progress) / 0.75)) * LUNGE.units;
    return { heading: direction(creep, last.at), thrust };
  }
  // In a lane it has stopped to eat.
  return { heading, thrust: view.map.kind === "lanes" ? Math.sin(view.tick * 0.9) * 0.22 : 0 };
}

function putCasing({ actors }: Scene, casing: Drawing, creep: CreepView, size: number): Stamp {
  const { height, shadowRadius } = creepArt(creep.spec.look);
  const radius = Math.max(shadowRadius + 2, creep.spec.flies ? 0 : height * 0.62);
  const { x, y } = bodyOf(creep);
  return actors.put(casing, x, y).scaled((size * radius) / CASING_RADIUS);
}

function drawBars({ signs }: Scene, { health, now }: CreepView, x: number, top: number, width: number): void {
  putBar(signs, x, top, width, health);
  if (now.barrier > 0) putBar(signs, x, top - 3.5, width, now.barrier / FULL_HEALTH, BARRIER_COLOUR);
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
