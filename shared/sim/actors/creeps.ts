import { TICKS_PER_SECOND } from "../../content/units.ts";
import type { Hold } from "../../content/words.ts";
import { blankCreep } from "../blanks.ts";
import { trigger, windTimers } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { kindOf, type Match, positionOf, routeOf } from "../match.ts";
import { type Actor, type Birth, type Creep, NEVER, type Shot, type Wave } from "../world.ts";

/** However long an endless match runs, hit points stay within what the wire's 32-bit floats can hold. */
export const MAX_HP = 1e30;

export function addCreep(match: Match, wave: Wave, birth: Birth): Creep {
  const { world } = match;
  match.budget.spend(COST.spawn);
  const spec = match.tables.creepSpecs[birth.spec]!;
  const hp = Math.min(spec.hp * birth.strength, MAX_HP);
  const creep: Creep = blankCreep();
  creep.id = ++world.creepsSpawned;
  creep.spec = birth.spec;
  creep.hp = creep.maxHp = hp;
  creep.wave = wave.number;
  creep.entry = birth.entry;
  if (spec.barrier > 0) creep.barrier = hp * spec.barrier;
  if (spec.hidden) creep.isHidden = true;
  if (birth.isUnpaid) creep.isUnpaid = true;
  wave.alive++;
  world.creeps.push(creep);
  match.creeps.set(creep.id, creep);
  setCourse(match, creep, birth.route, birth.distance, spec.speed);
  match.creepIndex.add(creep, world.tick);
  windTimers(match, creep);
  trigger(match, "create", creep);
  return creep;
}

/** Starts a new trajectory at this tick. */
export function setCourse(match: Match, creep: Creep, route: number, distance: number, speed: number): void {
  const { tick } = match.world;
  creep.route = route;
  creep.distance = distance;
  creep.since = tick;
  creep.speed = speed;
  const left = routeOf(match, creep).length - distance;
  creep.arrivesAt = speed > 0 ? Math.min(NEVER, tick + Math.ceil((left * TICKS_PER_SECOND) / speed)) : NEVER;
  match.observer.creepChanged?.(creep);
}

export function waveOf({ waves }: Match, creep: Creep): Wave {
  return waves.get(creep.wave)!;
}

/** Whether a wave has gone on for so long that nothing holds its creeps back any more, not even a change to the maze. */
export function isOverdue({ world }: Match, { overdueAt = NEVER }: Wave): boolean {
  return world.tick >= overdueAt;
}

/** In coins, before any bonus. */
export function bountyOf(match: Match, creep: Creep): number {
  return creep.isUnpaid ? 0 : kindOf(match, creep).bounty;
}

export function isSheltered(actor: Actor): boolean {
  return actor.is === "creep" && (actor.barrier ?? 0) > 0;
}

export function resists(match: Match, creep: Creep, hold: Exclude<Hold, "slow">): boolean {
  if (hold !== "block" && isSheltered(creep)) return true;
  return kindOf(match, creep).immune.includes(hold) || isOverdue(match, waveOf(match, creep));
}

/** After a change of its buffs, its kind or its foe. */
export function noteHiding(match: Match, creep: Creep): void {
  const { hidden } = kindOf(match, creep);
  if (!hidden && !creep.isHidden) return;
  match.budget.spend(COST.buff * creep.buffs.length);
  const isRevealed = creep.target !== 0 || creep.buffs.some(({ kind }) => match.tables.buffs.get(kind)!.reveals);
  creep.isHidden = hidden && !isRevealed;
}

/** Takes a creep out of play. Systems may be walking the list, so it stays there until `sweepCreeps`. */
export function removeCreep(match: Match, creep: Creep): void {
  match.budget.spend(COST.removal);
  creep.gone = true;
  waveOf(match, creep).alive--;
  match.creeps.delete(creep.id);
  match.lastPlaces.set(creep.id, positionOf(match, creep));
  match.creepIndex.remove(creep);
  match.observer.creepChanged?.(creep);
}

/** A shot whose target has gone flies on to where that was last. */
export function releaseShot({ lastPlaces }: Match, shot: Shot): void {
  const place = lastPlaces.get(shot.target);
  if (!place) return;
  shot.target = 0;
  shot.x = place.x;
  shot.y = place.y;
}

export function sweepCreeps(match: Match): void {
  const { world, lastPlaces, creepIndex } = match;
  if (lastPlaces.size === 0) return;
  for (const shot of world.shots) releaseShot(match, shot);
  lastPlaces.clear();
  creepIndex.sweep(world);
}
