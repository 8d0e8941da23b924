import { amountOf, type Grade, UNGRADED } from "../../content/amounts.ts";
import { deedsOf } from "../../content/effects.ts";
import { cellAt } from "../../content/map/footpath.ts";
import type { BuffRow } from "../../content/schema/ability.ts";
import { toTicks } from "../../content/units.ts";
import { isSheltered, noteHiding, resists, setCourse } from "../actors/creeps.ts";
import { COST } from "../costs.ts";
import { armsOf, changed, kindOf, type Match, postSentry, setBuffs, wakeBy } from "../match.ts";
import { distanceAt } from "../space/trajectory.ts";
import { heightBonus } from "../terrain/high-ground.ts";
import { type Actor, type Buff, NEVER, type Source } from "../world.ts";
import { bonusOf, factor, paceOf, sourceOf } from "./stats.ts";

/** A buff as one source casts it, worked out once for all that it touches. */
export interface Dose extends Pick<Buff, "kind" | "source" | "strength" | "until" | "scale" | "isUnowned"> {
  row: BuffRow;
}

/** It lasts for `ticks`, or else as long as its row says. */
export function doseOf(match: Match, kind: string, source: Source | null, ticks?: number, scale?: number): Dose {
  const row = match.tables.buffs.get(kind)!;
  match.budget.spend(COST.buff + COST.modifier * (row.modifiers.length + (row.periodic?.effects.length ?? 0)));
  const grade = source ?? UNGRADED;
  const until = match.world.tick + (ticks ?? toTicks(amountOf(row.seconds, grade)));
  return { kind, source, strength: strengthOf(row, grade, scale), until, scale, row };
}

/** In a stacking group one buff holds: a stronger one replaces it, an equal one refreshes it, a weaker one is ignored. */
export function applyBuff(match: Match, actor: Actor, dose: Dose): void {
  const { kind, source, strength, until, scale, row } = dose;
  if (source && isSheltered(actor) && !row.reveals) return;
  const { tick } = match.world;
  match.budget.spend(COST.buff * actor.buffs.length);
  const group = row.group ?? kind;
  const held = actor.buffs.find((buff) => (match.tables.buffs.get(buff.kind)!.group ?? buff.kind) === group);

  const stacks = held?.kind === kind ? Math.min(row.stacks, (held.stacks ?? 1) + 1) : 1;
  if (held && strength <= held.strength) {
    if (held.stacks !== undefined && held.kind === kind) return pileUp(match, actor, held, stacks, until);
    if (strength === held.strength) held.until = Math.max(held.until, until);
    return;
  }
  // Keeping the beat of the buff that it replaces, so that a run of ever stronger ones still pulses.
  const pulseAt = row.periodic ? Math.min(held?.pulseAt ?? NEVER, tick + toTicks(row.periodic.every)) : NEVER;
  const buff: Buff = { kind, source, strength, until, pulseAt };
  if (scale !== undefined) buff.scale = scale;
  if (dose.isUnowned) buff.isUnowned = true;
  if (row.stacks > 1) buff.stacks = stacks;
  setBuffs(match, actor, [...actor.buffs.filter((other) => other !== held), buff]);
  wakeBy(match, actor, Math.min(until, pulseAt));
  restat(match, actor);
}

/** Any dose of a buff that stacks adds one, and refreshes them all. */
function pileUp(match: Match, actor: Actor, held: Buff, stacks: number, until: number): void {
  held.until = Math.max(held.until, until);
  if (held.stacks === stacks) return;
  held.stacks = stacks;
  setBuffs(match, actor, [...actor.buffs]);
  restat(match, actor);
}

export function removeBuff(match: Match, actor: Actor, kind: string): void {
  match.budget.spend(COST.buff * actor.buffs.length);
  if (!actor.buffs.some((buff) => buff.kind === kind)) return;
  setBuffs(
    match,
    actor,
    actor.buffs.filter((buff) => buff.kind !== kind),
  );
  if (!actor.gone) restat(match, actor);
}

/** How much a buff does: the sizes of its modifiers, and its damage and healing a second. */
function strengthOf({ modifiers, periodic }: BuffRow, grade: Grade, scale = 1): number {
  let strength = 0;
  for (const { amount } of modifiers) strength += Math.abs(amountOf(amount, grade));
  for (const effect of periodic?.effects ?? []) {
    const { damage, healing = 0 } = deedsOf(effect);
    strength += (amountOf(damage?.amount ?? 0, grade) + amountOf(healing, grade)) / periodic!.every;
  }
  // Rounded, so that 0.1 + 0.2 counts as equal to 0.3.
  return Math.round(strength * scale * 1e6);
}

export function stun(match: Match, actor: Actor, ticks: number): void {
  if (actor.is === "creep" && resists(match, actor, "stun")) return;
  actor.stunnedUntil = Math.max(actor.stunnedUntil, match.world.tick + ticks);
  wakeBy(match, actor, actor.stunnedUntil);
  if (actor.is !== "creep") {
    actor.readyAt = Math.max(actor.readyAt, actor.stunnedUntil);
    actor.target = 0;
  }
  restat(match, actor);
}

/** Works out again what an actor keeps of its stats: a defender's range, a creep's speed and hiding. */
export function restat(match: Match, actor: Actor): void {
  match.budget.spend(COST.restat);
  if (actor.is !== "creep") {
    const height = actor.is === "tower" ? heightBonus(match.pack, match.layout, cellAt(actor)) : 0;
    actor.range = armsOf(match, actor).range * factor(bonusOf(match, sourceOf(match, actor), "range") + height);
    if (actor.is === "tower") postSentry(match, actor);
  } else {
    noteHiding(match, actor);
    const halted = actor.stunnedUntil > 0 || actor.target !== 0;
    const speed = halted ? 0 : kindOf(match, actor).speed * paceOf(match, actor);
    if (speed !== actor.speed) {
      setCourse(match, actor, actor.route, distanceAt(actor, match.world.tick), speed);
      match.creepIndex.speedChanged(actor);
    }
  }
  changed(match, actor);
}
