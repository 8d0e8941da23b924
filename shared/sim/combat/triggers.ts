import type { Ability, CarriedAbility } from "../../content/schema/ability.ts";
import { toTicks } from "../../content/units.ts";
import type { Trigger } from "../../content/words.ts";
import { COST } from "../costs.ts";
import { armsOf, type Cast, defenderOf, kindOf, type Match, strikerOf, type Triggered } from "../match.ts";
import type { Actor, Creep, Source } from "../world.ts";
import { scaleOf, sourceOf } from "./stats.ts";

/** How often an aura renews its buffs, in ticks. */
export const AURA_PULSE = 5;

const NONE: Ability[] = [];

/** A soldier has none: they are its barracks'. */
export function abilitiesOf(match: Match, actor: Actor): Ability[] {
  if (actor.is === "creep") return kindOf(match, actor).abilities;
  return actor.is === "fighter" && actor.barracks !== 0 ? NONE : armsOf(match, actor).abilities;
}

export function isTimed({ on }: Pick<Ability, "on">): boolean {
  return on === "periodic" || on === "aura";
}

export function periodOf(ability: Ability): number {
  return ability.on === "aura" ? AURA_PULSE : toTicks(ability.every);
}

/** Gives each ability of a new or upgraded actor a timer. A periodic one first waits out its period. */
export function windTimers(match: Match, actor: Actor): void {
  const { tick } = match.world;
  const abilities = abilitiesOf(match, actor);
  actor.timers = abilities.map(
    (ability, i) => actor.timers[i] ?? tick + (ability.on === "periodic" ? periodOf(ability) : 0),
  );
  if (abilities.some(({ count }) => count)) actor.counts = abilities.map((_, i) => actor.counts?.[i] ?? 0);
  else actor.counts = undefined;
  if (!abilities.some(isTimed)) return;
  // It may be later than before, as for a hero that has fallen, and it is part of the hashed world.
  actor.wakeAt = tick;
  if (actor.is === "creep") match.alarms.set(actor);
}

/**
 * Notes that something happened to an actor. Its abilities answer later in the tick, one after another (see
 * systems/abilities.ts), so that a chain of them never recurses.
 */
export function trigger(match: Match, on: Trigger, self: Actor, target?: Actor, damage = 0): void {
  const abilities = abilitiesOf(match, self);
  if (abilities.length > 0)
    queueMatching(match, on, abilities, self.is === "creep" ? null : sourceOf(match, self), self, target, damage);
  if (self.buffs.length > 0) queueCarried(match, on, { self, target, damage });
}

/** The same for a tower as it was when it shot, which may have been sold since. */
export function triggerFrom(match: Match, on: Trigger, source: Source, target: Actor, damage = 0): void {
  const self = defenderOf(match, source);
  queueMatching(match, on, armsOf(match, source).abilities, source, self, target, damage);
  if (self && self.buffs.length > 0) queueCarried(match, on, { self, target, damage });
}

/** Any damage from a tower, hero or power has landed on a creep. */
export function triggerStruck(
  match: Match,
  self: Creep,
  striker: Source,
  elements: readonly string[],
  damage: number,
): void {
  const fits = ({ when: { element, by } }: Triggered["ability"]): boolean =>
    (!by || by === strikerOf(striker)) && (!element || element.some((word) => elements.includes(word)));
  const { abilities } = kindOf(match, self);
  for (let slot = 0; slot < abilities.length; slot++) {
    const ability = abilities[slot]!;
    if (ability.on === "struck" && fits(ability))
      enqueue(match, { ability, slot, source: null, self, damage, striker });
  }
  if (self.buffs.length > 0) queueCarried(match, "struck", { self, damage, striker }, fits);
}

function queueCarried(
  match: Match,
  on: Trigger,
  cast: Omit<Cast, "source"> & { self: Actor },
  fits?: (ability: CarriedAbility) => boolean,
): void {
  for (const buff of cast.self.buffs) {
    const { abilities } = match.tables.buffs.get(buff.kind)!;
    const source = buff.isUnowned ? (cast.striker ?? null) : buff.source;
    match.budget.spend(COST.glance * abilities.length);
    for (let slot = 0; slot < abilities.length; slot++) {
      const ability = abilities[slot]!;
      if (ability.on === on && (fits?.(ability) ?? true))
        enqueue(match, { ...cast, ability, slot, buff, source, scale: scaleOf(buff) });
    }
  }
}

function queueMatching(
  match: Match,
  on: Trigger,
  abilities: Ability[],
  source: Source | null,
  self: Actor | undefined,
  target: Actor | undefined,
  damage: number,
): void {
  for (let slot = 0; slot < abilities.length; slot++) {
    const ability = abilities[slot]!;
    if (ability.on === on) enqueue(match, { ability, slot, source, self, target, damage });
  }
}

export function enqueue({ budget, triggered }: Match, waiting: Triggered): void {
  budget.count("triggers");
  budget.spend(COST.trigger);
  triggered.push(waiting);
}
