import { amountOf, UNGRADED } from "../../content/amounts.ts";
import type { Ability } from "../../content/schema/ability.ts";
import type { Trigger } from "../../content/words.ts";
import { rolls } from "../../math/random.ts";
import { noteCombination } from "../chronicle/noting.ts";
import { removeBuff } from "../combat/buffs.ts";
import { perform } from "../combat/effects.ts";
import { isTimed, periodOf, trigger } from "../combat/triggers.ts";
import { announce, armsOf, changed, kindOf, type Match, placeOf, positionOf, type Triggered } from "../match.ts";
import { noteDeed } from "../orders/purchases.ts";
import { costOfEmptySearch, creepsInRange, towersWithin } from "../space/search.ts";
import type { Actor, Creep, Defender } from "../world.ts";

/** The triggers that are answered even if their bearer has gone since. */
const AFTER_THE_END: readonly Trigger[] = ["death", "damage", "kill", "struck"];

/** Uses the abilities that were set off, and those that they set off in turn. */
export function resolveAbilities(match: Match): void {
  if (match.triggered.length === 0) return;
  for (const triggered of match.triggered) use(match, triggered);
  match.triggered.length = 0;
}

function use(match: Match, triggered: Triggered): void {
  const { world } = match;
  const { ability, slot, source, self, target, buff } = triggered;
  if (self?.gone && !AFTER_THE_END.includes(ability.on)) return;
  // Timed abilities keep their own beat (see upkeep.ts). The others may have to rest between uses.
  const rest = "every" in ability && ability.every > 0 && !isTimed(ability) ? periodOf(ability) : undefined;
  // A bearer that has changed since may have no such slot any more.
  if (rest !== undefined && world.tick < (self?.timers[slot] ?? Infinity)) return;
  const isCombination = "combination" in ability && ability.combination;
  if (isCombination && !self!.buffs.includes(buff!)) return;

  const creep = target?.is === "creep" ? target : self?.is === "creep" ? self : undefined;
  if ((creep && !holds(match, ability.when, creep)) || !bears(creep ?? self, ability.when)) return;
  // A try at a creep counts even if it fails, or an undo would give another.
  if (source && creep) noteDeed(match, source.tower);
  if ("count" in ability && ability.count && !countsUp(match, self, slot, ability.count)) return;
  const chance = (creep && ability.chanceAgainst[kindOf(match, creep).size]) ?? ability.chance;
  if (!rolls(world, amountOf(chance, source ?? UNGRADED))) return;

  if (rest !== undefined) self!.timers[slot] = world.tick + rest;
  if (isCombination) combine(match, triggered);
  perform(match, ability.effects, triggered, ability.on === "aura");
}

function bears(actor: Actor | undefined, { buff, stacks = 1 }: Ability["when"]): boolean {
  return !buff || !!actor?.buffs.some((held) => held.kind === buff && (held.stacks ?? 1) >= stacks);
}

/** Returns whether the count is full, and so starts again. */
function countsUp(match: Match, self: Actor | undefined, slot: number, count: number): boolean {
  if (self?.counts?.[slot] === undefined) return false;
  self.counts[slot] = (self.counts[slot] + 1) % count;
  changed(match, self);
  return self.counts[slot] === 0;
}

/** Uses the condition up, and names those who made the combination. */
function combine(match: Match, { self, buff, slot, source, striker }: Triggered): void {
  const { kind } = buff!;
  removeBuff(match, self!, kind);
  if (!source || !striker) return;
  noteCombination(match, source.seat, striker.seat);
  const { x, y } = placeOf(match, self!);
  const where = { x: Math.round(x), y: Math.round(y) };
  const which = { buff: [...match.tables.buffs.keys()].indexOf(kind), slot };
  announce(match, {
    type: "combination",
    tick: match.world.tick,
    ...which,
    ...where,
    maker: source.seat,
    striker: striker.seat,
  });
}

function holds(match: Match, { size, category, healthBelow, towerWithin }: Ability["when"], creep: Creep): boolean {
  const kind = kindOf(match, creep);
  return (
    (!size || size.includes(kind.size)) &&
    (!category || category.includes(kind.category ?? "")) &&
    (healthBelow === undefined || creep.hp < creep.maxHp * healthBelow) &&
    (towerWithin === undefined || noticesTower(match, creep, towerWithin))
  );
}

function noticesTower(match: Match, creep: Creep, radius: number): boolean {
  const towers = towersWithin(match, positionOf(match, creep), radius);
  for (const { id } of towers) noteDeed(match, id);
  return towers.length > 0;
}

/** Tells the towers and heroes that care which creeps have come into their range. */
export function noticeArrivals(match: Match): void {
  const { tick, fighters = [] } = match.world;
  for (const { tower, watches, watch } of match.sentries.byId.values()) {
    if (!watches) continue;
    if (match.creepIndex.isQuiet(watch, tick) && tower.near.length === 0) match.budget.spend(costOfEmptySearch(match));
    else noticeFor(match, tower);
  }
  for (const fighter of fighters) if (!fighter.gone && armsOf(match, fighter).watches) noticeFor(match, fighter);
}

function noticeFor(match: Match, defender: Defender): void {
  const near = creepsInRange(match, defender, "both");
  if (near.length + defender.near.length === 0) return;
  // Both lists are in order of id, so one pass compares them.
  let known = 0;
  for (const creep of near) {
    while (known < defender.near.length && defender.near[known]! < creep.id) known++;
    if (defender.near[known] !== creep.id) trigger(match, "enter", defender, creep);
  }
  defender.near = near.map((creep) => creep.id);
}
