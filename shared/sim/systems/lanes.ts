import { TICKS_PER_SECOND } from "../../content/units.ts";
import { isOverdue, waveOf } from "../actors/creeps.ts";
import { hurtTower } from "../actors/towers.ts";
import { restat } from "../combat/buffs.ts";
import { trigger } from "../combat/triggers.ts";
import { takeHitPoints } from "../combat/wounds.ts";
import { COST } from "../costs.ts";
import { cellKey, kindOf, type Match, routeOf, specOf } from "../match.ts";
import { noteDeed } from "../orders/purchases.ts";
import { distanceAt, pointAlong } from "../space/trajectory.ts";
import { type Creep, NEVER, type Tower } from "../world.ts";

/** In units a second. */
export const MOWER_SPEED = 240;
/** How far ahead of itself a creep bites, in units. */
const REACH = 6;

/** Creeps stop to eat the unit in their way, and walk on once it is gone. */
export function eat(match: Match): void {
  if (match.layout.kind !== "lanes") return;
  const { tick, creeps } = match.world;
  for (const creep of creeps) {
    const { bite, flies } = kindOf(match, creep);
    // One that a fighter blocks has its mouth full.
    if (creep.gone || flies || !bite || creep.target < 0) continue;
    match.budget.spend(COST.locate);
    const unit = isOverdue(match, waveOf(match, creep)) ? undefined : unitBefore(match, creep);
    if (unit) noteDeed(match, unit.id);
    if ((unit?.id ?? 0) !== creep.target) {
      creep.target = unit?.id ?? 0;
      restat(match, creep);
    }
    if (!unit || tick < creep.readyAt || creep.stunnedUntil > 0) continue;
    creep.readyAt = tick + bite.cooldown;
    trigger(match, "attack", creep, unit);
    hurtTower(match, unit, bite.damage);
    if (!unit.gone) trigger(match, "hurt", unit, creep);
  }
}

function unitBefore(match: Match, creep: Creep): Tower | undefined {
  const mouth = pointAlong(routeOf(match, creep), distanceAt(creep, match.world.tick) + REACH);
  const unit = match.built.get(cellKey(match.layout, mouth));
  return unit && specOf(match, unit).hp > 0 ? unit : undefined;
}

/** The first creep to reach a lane's end sets its mower off, which drives up the lane and kills all in it. */
export function mow(match: Match): void {
  const { world } = match;
  for (const mower of world.mowers) {
    match.budget.spend(COST.glance * world.creeps.length);
    const inLane = world.creeps.filter((creep) => creep.entry === mower.entry && !creep.gone);
    if (mower.startedAt === NEVER) {
      if (!inLane.some((creep) => creep.arrivesAt <= world.tick)) continue;
      mower.startedAt = world.tick;
    }
    const { length } = match.routes.get(world.entries[mower.entry]!.ground)!;
    const front = length - ((world.tick - mower.startedAt) * MOWER_SPEED) / TICKS_PER_SECOND - REACH;
    for (const creep of inLane) if (distanceAt(creep, world.tick) >= front) takeHitPoints(match, null, creep, creep.hp);
    if (front <= 0) world.mowers = world.mowers.filter((other) => other !== mower);
  }
}
