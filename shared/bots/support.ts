import { amountOf } from "../content/amounts.ts";
import type { Arms } from "../content/arms.ts";
import { deedsOf, isAimed } from "../content/effects.ts";
import type { Modifier } from "../content/schema/ability.ts";
import { incomeOf, type TowerSpec } from "../content/tables.ts";
import { COIN, TICKS_PER_SECOND } from "../content/units.ts";
import type { Stat } from "../content/words.ts";
import { bonusOf, factor, sourceOf } from "../sim/combat/stats.ts";
import { type Match, specOf } from "../sim/match.ts";
import { lastWave } from "../sim/match.ts";
import { seatShare } from "../sim/team/income.ts";
import type { Tower, WaveGroup } from "../sim/world.ts";

/** What towers that help or earn are good for, read from their abilities. */

/** How much of a bonus to each stat shows up as damage. */
const YIELD: Partial<Record<Stat, number>> = {
  damage: 1,
  attackSpeed: 1,
  critChance: 1,
  critMultiplier: 0.1,
  range: 0.5,
};

export function boostOf(modifiers: readonly Modifier[], level: number): number {
  return modifiers.reduce(
    (sum, { stat, amount }) => sum + (YIELD[stat] ?? 0) * amountOf(amount, { level, rank: 0 }),
    0,
  );
}

/** The buffs that a tower's auras give to towers or to creeps. */
export function aurasOf({ abilities }: Arms, to: "towers" | "creeps"): string[] {
  return abilities
    .filter(({ on }) => on === "aura")
    .flatMap(({ effects }) =>
      effects.flatMap((effect) => (isAimed(effect) && effect.to === to ? (deedsOf(effect).buff ?? []) : [])),
    );
}

/** The share that it adds to the bounty of creeps that die in its range. */
export function tollOf({ tables }: Match, spec: TowerSpec): number {
  return aurasOf(spec, "creeps")
    .flatMap((buff) => tables.buffs.get(buff)!.modifiers)
    .reduce(
      (sum, { stat, amount }) => sum + (stat === "bounty" ? amountOf(amount, { level: spec.level, rank: 0 }) : 0),
      0,
    );
}

/** Whether it shows the hidden creeps in its range. */
export function reveals({ tables }: Match, spec: Arms): boolean {
  return aurasOf(spec, "creeps").some((buff) => tables.buffs.get(buff)!.reveals);
}

/** Hundredths, and never 0. */
export function goldIn({ paid }: Tower): number {
  return paid.reduce((sum, part) => sum + part, 1);
}

const USUAL_WAVE_SECONDS = 30;
const LONGEST_WAVE_SECONDS = 60;
const ENDLESS_HORIZON = 25;

/** The seconds for which an earner would still pay, which it does for only so long in each wave. */
export function secondsLeft(match: Match): number {
  const { kind, seconds, earning } = match.pack.pacing;
  const longest = Math.min(LONGEST_WAVE_SECONDS, Math.max(earning, kind === "timer" ? seconds : 0));
  const { wave, tick } = match.world;
  const wavesLeft = lastWave(match) > 0 ? lastWave(match) - wave : ENDLESS_HORIZON;
  return wavesLeft * Math.min(longest, wave > 2 ? tick / TICKS_PER_SECOND / wave : USUAL_WAVE_SECONDS);
}

/** Hundredths that a wave pays each seat. */
export function bountyOf(match: Match, groups: readonly WaveGroup[]): number {
  const { creeps } = match.tables;
  return seatShare(match, COIN * groups.reduce((sum, { creep, count }) => sum + creeps.get(creep)!.bounty * count, 0));
}

/** Hundredths a second that bounties will bring each seat, by the next wave. */
export function bountyRate(match: Match): number {
  return bountyOf(match, match.world.upcoming) / USUAL_WAVE_SECONDS;
}

/** Hundredths a second from every source, for the seat that owns these towers. */
export function earningsOf(match: Match, own: Tower[]): number {
  const { income } = match.pack;
  const wage = income ? seatShare(match, income.gold * COIN) / income.seconds : 0;
  return own.reduce((sum, tower) => sum + incomeOf(specOf(match, tower)), wage + bountyRate(match));
}

/** What its rank and its buffs multiply a tower's damage by. */
export function powerOf(match: Match, tower: Tower): number {
  const source = sourceOf(match, tower);
  return factor(bonusOf(match, source, "damage")) * factor(bonusOf(match, source, "attackSpeed"));
}
