import { amountOf } from "../content/amounts.ts";
import { deedsOf, isAimed } from "../content/effects.ts";
import { cellAt } from "../content/map/footpath.ts";
import { terrainAt } from "../content/map/layout.ts";
import type { PowerSpec } from "../content/tables.ts";
import { TICKS_PER_SECOND, toTicks } from "../content/units.ts";
import { distanceSquared, type Point } from "../math/geometry.ts";
import { heroOf } from "../sim/heroes/heroes.ts";
import { armsOf, kindOf, kitOf, type Match, routeOf } from "../sim/match.ts";
import type { Command } from "../sim/orders/order.ts";
import { distanceAt, positionAt } from "../sim/space/trajectory.ts";
import { isSpawning } from "../sim/systems/waves.ts";
import type { Creep } from "../sim/world.ts";
import { type Caster, combinationWorth, elementsOf, powerWorth } from "./blows.ts";
import { EFFORT } from "./effort.ts";
import { boostOf } from "./support.ts";
import { middleOf } from "./survey.ts";

/** The creeps that it wants to catch with a power that has just come ready, and the seconds in which that falls by one. */
const CROWD = 6;
const PATIENCE = 3;
const FEWEST = 2;
/** The share of its hit points that a creep is taken to lose each second, once it is being shot at and before. */
const FIRE = { hurt: 0.1, unhurt: 0.02 };
/** Beyond this share of its route a creep is about to get through, and counts as a crowd by itself. */
const DANGER = 0.8;
/** What stopping such a creep is worth, against another. */
const URGENCY = 3;
/** How many creeps' places it tries as the middle. */
const MOST_AIMS = 16;
/** Of a lasting power's time, the share by which it aims ahead, so that creeps walk into it. */
const LEAD = 0.25;

interface Mark extends Point {
  worth: number;
  /** How many creeps it counts as. */
  weight: number;
}

/** A seat's powers that are ready, with the seconds for which each has been. */
export function readyPowers(match: Match, seat: number): { power: PowerSpec; waited: number }[] {
  const { seats, tick, waves, creeps } = match.world;
  const { hero } = seats[seat]!;
  if (!hero || creeps.length === 0) return [];
  const { heroes, powers } = kitOf(match, seat);
  return heroes.get(hero.kind)!.powers.flatMap((id, slot) => {
    const readyAt = hero.readyAt[slot]!;
    const waited = (tick - Math.max(readyAt, waves[0]?.beganAt ?? 0)) / TICKS_PER_SECOND;
    return tick >= readyAt ? [{ power: powers.get(id)!, waited }] : [];
  });
}

export function casterOf(match: Match, seat: number): Caster {
  const { towers, fighters = [], seats } = match.world;
  match.budget.spend(EFFORT.weighing * (towers.length + fighters.length));
  const elements = new Set<string>();
  for (const defender of [...towers, ...fighters])
    if (!defender.gone) armsOf(match, defender).weapon?.elements.forEach((word) => elements.add(word));
  seats.forEach(({ hero, taken }, mate) => {
    const { heroes, powers } = kitOf(match, mate);
    for (const id of hero && taken ? heroes.get(hero.kind)!.powers : [])
      elementsOf(powers.get(id)!.effects).forEach((word) => elements.add(word));
  });
  return { match, elements, grade: { level: 1, rank: heroOf(match, seat)!.rank } };
}

/** Casts where most is caught, once that is a crowd, a boss, a creep about to leak or a condition to set off. */
export function bestCast(match: Match, seat: number): Command | undefined {
  const { world, layout } = match;
  for (const { power, waited } of readyPowers(match, seat)) {
    const marks = marksFor(casterOf(match, seat), power);
    const stride = Math.ceil(marks.length / MOST_AIMS);
    match.budget.spend(EFFORT.weighing * MOST_AIMS * (marks.length + world.towers.length));
    const [best] = marks
      .filter((mark, i) => i % stride === 0 || (mark.weight >= CROWD && i < MOST_AIMS))
      .map((mark) => catchAt(match, power, marks, cellAt(mark)))
      .filter(({ cell, worth }) => worth > 0 && terrainAt(layout, cell))
      .sort((a, b) => b.worth - a.worth);
    // What is left of a wave that is all but beaten is not worth the wait for the next cast.
    const wanted = Math.max(isSpawning(world) ? FEWEST : FEWEST + 1, CROWD - waited / PATIENCE);
    if (best && best.weight >= wanted) return { type: "place", power: power.kind, ...best.cell };
  }
  return undefined;
}

/** Each creep that the power would affect, where it will be by then. */
function marksFor(caster: Caster, power: PowerSpec): Mark[] {
  const { match } = caster;
  const landing = match.world.tick + toTicks(power.delay + LEAD * power.lasts);
  const markOf = (creep: Creep): Mark => {
    const [kind, route, { hp, maxHp, buffs }] = [kindOf(match, creep), routeOf(match, creep), creep];
    const victim = { creep: kind, hp, buffs, underFire: maxHp * FIRE[hp < maxHp ? "hurt" : "unhurt"] };
    const combined = combinationWorth(caster, power, victim);
    const isDanger = distanceAt(creep, landing) > DANGER * route.length;
    const isGreat = (kind.size === "boss" || kind.size === "champion") && hp < maxHp;
    const { x, y } = positionAt(route, creep, landing);
    const worth = Math.min(hp, powerWorth(caster, power, victim) + combined) * (isDanger ? URGENCY : 1);
    return { x, y, worth, weight: isDanger || isGreat ? CROWD : combined > 0 ? CROWD / FEWEST : 1 };
  };
  match.budget.spend(EFFORT.actor * match.world.creeps.length);
  const helpsTowers = secondsGained(match, power) > 0;
  return match.world.creeps.map(markOf).filter(({ worth }) => worth > 0 || helpsTowers);
}

function catchAt(
  match: Match,
  power: PowerSpec,
  marks: Mark[],
  cell: Point,
): { cell: Point; worth: number; weight: number } {
  const middle = middleOf(cell);
  const isCaught = (point: Point): boolean => distanceSquared(middle, point) <= power.radius * power.radius;
  let [worth, weight] = [0, 0];
  for (const mark of marks) if (isCaught(mark)) [worth, weight] = [worth + mark.worth, weight + mark.weight];
  const boosted = secondsGained(match, power);
  if (boosted === 0) return { cell, worth, weight };
  for (const tower of match.world.towers) {
    if (!isCaught(tower)) continue;
    const { damage, cooldown, weapon } = armsOf(match, tower);
    if (weapon) worth += (boosted * damage * TICKS_PER_SECOND) / cooldown;
  }
  return { cell, worth, weight };
}

/** The seconds' worth of its own damage that a power adds to each tower in its circle. */
export function secondsGained({ tables }: Match, { effects }: PowerSpec): number {
  let gained = 0;
  for (const effect of effects) {
    const buff = isAimed(effect) && effect.to === "towers" && tables.buffs.get(deedsOf(effect).buff ?? "");
    if (!buff) continue;
    const seconds = ("seconds" in effect && effect.seconds) || buff.seconds;
    gained += boostOf(buff.modifiers, 1) * amountOf(seconds, { level: 1, rank: 0 });
  }
  return gained;
}
