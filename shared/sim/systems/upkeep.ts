import { toHundredths, toTicks } from "../../content/units.ts";
import { restat } from "../combat/buffs.ts";
import { perform } from "../combat/effects.ts";
import { scaleOf, sourceOf } from "../combat/stats.ts";
import { abilitiesOf, enqueue, isTimed, periodOf } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { type Match, setBuffs } from "../match.ts";
import { isEarning, payTeam } from "../team/income.ts";
import { type Actor, NEVER } from "../world.ts";

export function payIncome(match: Match): void {
  const { world, pack } = match;
  if (!pack.income || world.tick < world.incomeAt) return;
  if (isEarning(match)) payTeam(match, toHundredths(pack.income.gold));
  world.incomeAt += toTicks(pack.income.seconds);
}

/** Pulses and ends buffs, ends stuns, and sets off timed abilities. */
export function keepTime(match: Match): void {
  const { tick, towers, fighters = [] } = match.world;
  for (const tower of towers) if (tick >= tower.wakeAt) wake(match, tower);
  for (const fighter of fighters) if (tick >= fighter.wakeAt && !fighter.gone) wake(match, fighter);
  match.alarms.ring(match.world, (creep) => {
    // One that went in this very tick still takes its turn.
    if (creep.gone && !match.lastPlaces.has(creep.id)) return;
    wake(match, creep);
    match.alarms.set(creep);
  });
}

function wake(match: Match, actor: Actor): void {
  match.budget.spend(COST.wake + COST.buff * actor.buffs.length);
  pulseBuffs(match, actor);
  if (actor.gone) return;
  const { tick } = match.world;
  const recovers = actor.stunnedUntil > 0 && actor.stunnedUntil <= tick;
  if (recovers || actor.buffs.some((buff) => buff.until <= tick)) {
    if (recovers) actor.stunnedUntil = 0;
    setBuffs(
      match,
      actor,
      actor.buffs.filter((buff) => buff.until > tick),
    );
    restat(match, actor);
  }
  actor.wakeAt = Math.min(actor.stunnedUntil || NEVER, setOffTimed(match, actor));
  for (const { until, pulseAt } of actor.buffs) actor.wakeAt = Math.min(actor.wakeAt, until, pulseAt);
}

function pulseBuffs(match: Match, actor: Actor): void {
  for (const buff of actor.buffs) {
    if (actor.gone || buff.pulseAt > match.world.tick) continue;
    const { every, effects } = match.tables.buffs.get(buff.kind)!.periodic!;
    buff.pulseAt += toTicks(every);
    perform(match, effects, { source: buff.source, self: actor, target: actor, damage: 0, scale: scaleOf(buff) });
  }
}

/** Returns when the next is due. */
function setOffTimed(match: Match, self: Actor): number {
  if (self.is === "tower" && !match.sentries.byId.get(self.id)!.keepsTime) return NEVER;
  const { tick, wave } = match.world;
  let next = NEVER;
  const abilities = abilitiesOf(match, self);
  for (let slot = 0; slot < abilities.length; slot++) {
    const ability = abilities[slot]!;
    if (!isTimed(ability)) continue;
    if (self.timers[slot]! <= tick) {
      self.timers[slot] = tick + Math.max(1, periodOf(ability));
      const source = self.is === "creep" ? null : sourceOf(match, self);
      // Waiting before wave 1 must earn nothing.
      if (wave > 0 || ability.on === "aura")
        enqueue(match, { ability, slot, source, self, target: undefined, damage: 0 });
    }
    next = Math.min(next, self.timers[slot]!);
  }
  return next;
}
