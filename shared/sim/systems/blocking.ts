import type { Weapon } from "../../content/arms.ts";
import type { CreepSpec } from "../../content/tables.ts";
import { TICKS_PER_SECOND } from "../../content/units.ts";
import type { Hits } from "../../content/words.ts";
import { resists } from "../actors/creeps.ts";
import { heroSpecOf, hurtFighter, isInSight, release } from "../actors/fighters.ts";
import { restat } from "../combat/buffs.ts";
import { trigger } from "../combat/triggers.ts";
import { kindOf, type Match, positionOf } from "../match.ts";
import { noteDeed } from "../orders/purchases.ts";
import { isWithin } from "../space/search.ts";
import type { Creep, Fighter } from "../world.ts";
import { bestWithin, isOfKind } from "./targeting.ts";

/** A fighter who fights hand to hand stops a ground creep, and they trade blows. The creep's `target` is its id. */

/** In units: how near two must be to strike each other, and how far a soldier goes from its post. */
export const ARMS_LENGTH = 26;
export const SOLDIER_REACH = 40;
/** In ticks: how long a boss is held, and how long it then walks free. */
export const BOSS_HOLD = 2 * TICKS_PER_SECOND;
const BOSS_FREEDOM = 6 * TICKS_PER_SECOND;
/** Of a creep whose table gives it no bite: the damage for each life that it costs. */
const USUAL_BITE = 5;

export function biteOf({ bite, lives }: CreepSpec): { damage: number; cooldown: number } {
  return bite ?? { damage: USUAL_BITE * Math.max(1, lives), cooldown: TICKS_PER_SECOND };
}

function reachOf(fighter: Fighter): number {
  return fighter.barracks === 0 ? fighter.range : SOLDIER_REACH;
}

/** Soldiers prefer what their barracks is set to. */
function bestInReach(match: Match, fighter: Fighter, hits: Hits, isOpen: (creep: Creep) => boolean): Creep | undefined {
  const barracks = match.towers.get(fighter.barracks);
  const best = (isWanted: (creep: Creep) => boolean): Creep | undefined =>
    bestWithin(match, fighter.post, reachOf(fighter), hits, (barracks ?? fighter).targeting, isWanted);
  const prefers = barracks?.prefers;
  if (prefers === undefined) return best(isOpen);
  return best((creep) => isOfKind(match, creep, prefers) && isOpen(creep)) ?? best(isOpen);
}

/** The creeps that it holds bite it, or get away. */
export function tradeBlows(match: Match, fighter: Fighter): void {
  const { tick } = match.world;
  if (fighter.holding.length === 0) return;
  fighter.holding = fighter.holding.filter((id) => match.creeps.has(id));
  for (const creep of fighter.holding.map((id) => match.creeps.get(id)!)) {
    if (fighter.gone) return;
    const isKnockedAway = !isWithin(match, creep, fighter.post, reachOf(fighter) + ARMS_LENGTH);
    if (isKnockedAway || tick >= (creep.breaksAt ?? Infinity) || resists(match, creep, "block")) {
      release(match, fighter, creep);
    } else if (tick >= creep.readyAt && creep.stunnedUntil === 0 && isWithin(match, creep, fighter, ARMS_LENGTH)) {
      const { damage, cooldown } = biteOf(kindOf(match, creep));
      creep.readyAt = tick + cooldown;
      trigger(match, "attack", creep, fighter);
      hurtFighter(match, fighter, damage, creep);
      if (!fighter.gone) trigger(match, "hurt", fighter, creep);
    }
  }
}

/** Blocks one more creep if it can, and returns the one to strike: the first that it holds, or else any in reach. */
export function chooseFoe(match: Match, fighter: Fighter, weapon: Weapon): Creep | undefined {
  if (match.creeps.size === 0) return undefined;
  if (fighter.holding.length < (heroSpecOf(match, fighter)?.blocks ?? 1) && fighter.stunnedUntil === 0)
    block(match, fighter);
  if (fighter.holding.length > 0) return match.creeps.get(fighter.holding[0]!);
  const canStrike = (creep: Creep): boolean =>
    !creep.isHidden && (creep.speed === 0 || isWithin(match, creep, fighter, ARMS_LENGTH));
  return bestInReach(match, fighter, weapon.hits, canStrike);
}

/** It goes out to meet the first, and takes on more only as they brush past. */
function block(match: Match, fighter: Fighter): void {
  const { tick } = match.world;
  const isFree = (creep: Creep): boolean =>
    creep.target === 0 && tick >= (creep.breaksAt ?? -Infinity) + BOSS_FREEDOM && !resists(match, creep, "block");
  const isAtHand = (creep: Creep): boolean => isFree(creep) && isWithin(match, creep, fighter, ARMS_LENGTH);
  const first = fighter.holding.length === 0 ? bestInReach(match, fighter, "ground", isFree) : undefined;
  const canMeet = first && isInSight(match, fighter, positionOf(match, first));
  const creep = canMeet ? first : bestInReach(match, fighter, "ground", isAtHand);
  if (!creep) return;
  noteDeed(match, fighter.id);
  fighter.holding = [...fighter.holding, creep.id];
  creep.target = fighter.id;
  creep.breaksAt = kindOf(match, creep).size === "boss" ? tick + BOSS_HOLD : undefined;
  restat(match, creep);
}
