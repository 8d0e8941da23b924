import type { Ability } from "../../content/schema/ability.ts";
import { toTicks } from "../../content/units.ts";
import type { Trigger } from "../../content/words.ts";
import { COST } from "../costs.ts";
import { kindOf, type Match, specOf, type Triggered } from "../match.ts";
import type { Actor, Source } from "../world.ts";
import { sourceOf } from "./stats.ts";

/** How often an aura renews its buffs, in ticks. */
export const AURA_PULSE = 5;

export function abilitiesOf(match: Match, actor: Actor): Ability[] {
  return (actor.is === "tower" ? specOf(match, actor) : kindOf(match, actor)).abilities;
}

export function isTimed({ on }: Ability): boolean {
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
  if (abilities.some(isTimed)) actor.wakeAt = tick;
}

/**
 * Notes that something happened to an actor. Its abilities answer later in the tick, one after another (see
 * systems/abilities.ts), so that a chain of them never recurses.
 */
export function trigger(match: Match, on: Trigger, self: Actor, target?: Actor, damage = 0): void {
  const abilities = abilitiesOf(match, self);
  if (abilities.length > 0)
    queueMatching(match, on, abilities, self.is === "tower" ? sourceOf(match, self) : null, self, target, damage);
}

/** The same for a tower as it was when it shot, which may have been sold since. */
export function triggerFrom(match: Match, on: Trigger, source: Source, target: Actor, damage = 0): void {
  queueMatching(match, on, specOf(match, source).abilities, source, match.towers.get(source.tower), target, damage);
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
