import { footpath, isClear } from "../../content/map/footpath.ts";
import type { HeroSpec } from "../../content/tables.ts";
import { CELL, centreOf, TICKS_PER_SECOND } from "../../content/units.ts";
import { distance, type Point } from "../../math/geometry.ts";
import { blankFighter } from "../blanks.ts";
import { restat } from "../combat/buffs.ts";
import { factor, fromBuffs, sourceOf, sumOf } from "../combat/stats.ts";
import { trigger, windTimers } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { announce, armsOf, changed, kitOf, type Match } from "../match.ts";
import { noteDeed } from "../orders/purchases.ts";
import { walkThrough } from "../space/walk.ts";
import type { Creep, Defender, Fighter } from "../world.ts";

/** What heroes and soldiers have in common: they walk, are hurt, fall and come back. */

/** In units a second. */
const SOLDIER_SPEED = 70;
/** Ticks after a wound until it starts to mend. */
const MENDING_DELAY = 3 * TICKS_PER_SECOND;

export function addFighter(match: Match, who: Pick<Fighter, "id" | "spec" | "seat" | "barracks">, at: Point): Fighter {
  match.budget.spend(COST.tower);
  const { x, y } = at;
  const fighter: Fighter = Object.assign(blankFighter(), who, { x, y, post: { x, y }, readyAt: match.world.tick });
  fighter.hp = fullHpOf(match, fighter);
  match.world.fighters = [...(match.world.fighters ?? []), fighter];
  match.fighters.set(fighter.id, fighter);
  windTimers(match, fighter);
  restat(match, fighter);
  return fighter;
}

export function removeFighter(match: Match, fighter: Fighter): void {
  standAside(match, fighter);
  match.world.fighters = match.world.fighters!.filter((other) => other !== fighter);
  match.fighters.delete(fighter.id);
  changed(match, fighter);
}

/** Nothing for a soldier. */
export function heroSpecOf(match: Match, fighter: Fighter): HeroSpec | undefined {
  return fighter.barracks === 0 ? (armsOf(match, fighter) as HeroSpec) : undefined;
}

export function fullHpOf(match: Match, defender: Defender): number {
  const isSoldier = defender.is === "fighter" && defender.barracks !== 0;
  return isSoldier ? kitOf(match, defender.seat).specs[defender.spec]!.squad!.hp : armsOf(match, defender).hp;
}

/** Straight, or else round what is in the way. Nothing if there is no way. */
export function wayBetween(match: Match, from: Point, to: Point): Point[] | undefined {
  if (isInSight(match, from, to)) return [from, to];
  match.budget.spend(COST.found * match.layout.cells.length);
  return footpath(match.layout, from, to);
}

/** Whether one can walk straight there. */
export function isInSight({ layout, budget }: Match, from: Point, to: Point): boolean {
  // An order can name any cell, but the look ends at the edge of the map.
  const cells = Math.min(Math.ceil(distance(from, to) / CELL), layout.width + layout.height);
  budget.spend(COST.stride * cells);
  return isClear(layout, from, to);
}

/** Sends it to a new post, letting go of all that it holds. Returns false, with nothing changed, if there is no way. */
export function march(match: Match, fighter: Fighter, post: Point, from: Point = fighter): boolean {
  const way = wayBetween(match, from, post);
  if (!way) return false;
  fighter.post = { x: Math.round(post.x), y: Math.round(post.y) };
  changed(match, fighter);
  // One who has fallen goes there once it is back.
  if (fighter.backAt > 0) return true;
  letGo(match, fighter);
  setOff(match, fighter, way);
  fighter.isMarching = fighter.walk !== null;
  return true;
}

/** From the first of these points, where it stands. */
export function setOff(match: Match, fighter: Fighter, points: readonly Point[]): void {
  fighter.walk = walkThrough(points, match.world.tick, heroSpecOf(match, fighter)?.speed ?? SOLDIER_SPEED);
  fighter.x = Math.round(points[0]!.x);
  fighter.y = Math.round(points[0]!.y);
  changed(match, fighter);
}

export function middleOfCell({ x, y }: Point): Point {
  return { x: centreOf(x), y: centreOf(y) };
}

export function release(match: Match, fighter: Fighter, creep: Creep): void {
  noteDeed(match, fighter.id);
  fighter.holding = fighter.holding.filter((id) => id !== creep.id);
  creep.target = 0;
  restat(match, creep);
}

function letGo(match: Match, fighter: Fighter): void {
  for (const id of fighter.holding) {
    const creep = match.creeps.get(id);
    if (creep) release(match, fighter, creep);
  }
  fighter.holding = [];
  fighter.target = 0;
}

/** Takes it out of the fight where it stands. */
export function standAside(match: Match, fighter: Fighter): void {
  letGo(match, fighter);
  Object.assign(fighter, { gone: true, isMarching: false, buffs: [], stunnedUntil: 0 });
  setOff(match, fighter, [fighter]);
}

/** Its own armour and its buffs' take their share off. */
export function hurtFighter(match: Match, fighter: Fighter, damage: number, by?: Creep): void {
  const { tick } = match.world;
  noteDeed(match, fighter.id);
  const own = sumOf(armsOf(match, fighter).modifiers, "armour", sourceOf(match, fighter));
  fighter.hp = Math.max(0, fighter.hp - damage * factor(-own - fromBuffs(match, fighter, "armour")));
  fighter.mendsAt = tick + MENDING_DELAY;
  changed(match, fighter);
  if (by) announce(match, { type: "assault", tick, creep: by.id, fighter: fighter.id });
  if (fighter.hp === 0) fall(match, fighter);
}

export function fall(match: Match, fighter: Fighter): void {
  const { tick } = match.world;
  const { returns } = heroSpecOf(match, fighter) ?? kitOf(match, fighter.seat).specs[fighter.spec]!.squad!;
  fighter.hp = 0;
  fighter.backAt = tick + returns;
  trigger(match, "death", fighter);
  standAside(match, fighter);
  announce(match, { type: "fell", tick, fighter: fighter.id });
}

/** It comes back whole at `home`, and goes to its post from there. */
export function comeBack(match: Match, fighter: Fighter, home: Point): void {
  Object.assign(fighter, { gone: false, backAt: 0, hp: fullHpOf(match, fighter), wakeAt: match.world.tick });
  if (!march(match, fighter, fighter.post, home)) march(match, fighter, home, home);
  restat(match, fighter);
}
