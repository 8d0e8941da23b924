import { type Amount, amountOf, UNGRADED } from "../../content/amounts.ts";
import type { Aimed } from "../../content/effects.ts";
import type { Effect } from "../../content/schema/ability.ts";
import { MAX_CREEPS, toHundredths, toTicks } from "../../content/units.ts";
import { rolls } from "../../math/random.ts";
import { isSheltered, waveOf } from "../actors/creeps.ts";
import { fall, fullHpOf, hurtFighter } from "../actors/fighters.ts";
import { destroy, hurtTower } from "../actors/towers.ts";
import { noteEarned } from "../chronicle/noting.ts";
import { COST } from "../costs.ts";
import { hastenPowers } from "../heroes/cooldowns.ts";
import { announce, armsOf, type Cast, changed, kindOf, type Match } from "../match.ts";
import { noteDeed } from "../orders/purchases.ts";
import { pay } from "../orders/wallets.ts";
import { drawTowards, shove } from "../space/shoving.ts";
import { distanceAt } from "../space/trajectory.ts";
import { isEarning, payTeam } from "../team/income.ts";
import type { Birth, Creep } from "../world.ts";
import { applyBuff, doseOf, removeBuff, stun } from "./buffs.ts";
import { announceCritical, dealAbilityDamage } from "./damage.ts";
import { type Context, middleOf, touchedBy, touchLiving } from "./reach.ts";
import { attackDamage, critChanceOf, critMultiplierOf } from "./stats.ts";
import { AURA_PULSE } from "./triggers.ts";
import { takeHitPoints } from "./wounds.ts";

const NO_ELEMENTS: readonly string[] = [];
/** Units between the creeps that one effect spawns. */
const SPAWN_SPACING = 9;

/** What each kind of effect does. What it means to the checks, the tooltips and the bots is in content/effects.ts. */
const BEHAVIOURS: { [E in Effect as E["do"]]: (effect: E, context: Context) => void } = {
  damage(effect, context) {
    const { match, source, self, damage, striker, scale = 1, value } = context;
    const plain = value(effect.amount) + value(effect.ofHit) * damage;
    const blow = {
      attack: effect.attack,
      elements: striker ? undefined : effect.element ? [effect.element] : NO_ELEMENTS,
    };
    touchLiving(effect, context, (actor) => {
      const { dealt, isCritical } = rolled(effect, context, plain);
      if (actor.is === "tower") return hurtTower(match, actor, dealt * scale);
      if (actor.is === "fighter")
        return hurtFighter(match, actor, dealt * scale, self?.is === "creep" ? self : undefined);
      const through = dealAbilityDamage(match, source, actor, dealt * scale, blow);
      if (isCritical) announceCritical(match, actor, through);
    });
  },

  buff(effect, context) {
    const { match, source, isAura, value } = context;
    const { buff, seconds, strength } = effect;
    const ticks = isAura ? AURA_PULSE + 1 : seconds === undefined ? undefined : toTicks(value(seconds));
    const dose = doseOf(match, buff, source, ticks, strength === undefined ? undefined : value(strength));
    touchLiving(effect, context, (actor) => applyBuff(match, actor, dose));
  },

  stun(effect, context) {
    const ticks = toTicks(context.value(effect.seconds));
    touchLiving(effect, context, (actor) => stun(context.match, actor, ticks));
  },

  kill(effect, context) {
    const { match, source } = context;
    touchLiving(effect, context, (actor) => {
      if (actor.is === "tower") return destroy(match, actor);
      if (actor.is === "fighter") return fall(match, actor);
      if (source && isSheltered(actor)) return;
      announce(match, { type: "slain", tick: match.world.tick, creep: actor.id });
      takeHitPoints(match, source, actor, actor.hp);
    });
  },

  heal(effect, context) {
    const { match, scale = 1, value } = context;
    touchLiving(effect, context, (actor) => {
      const full = actor.is === "creep" ? actor.maxHp : fullHpOf(match, actor);
      actor.hp = Math.min(full, actor.hp + full * value(effect.share) * scale);
      changed(match, actor);
    });
  },

  spawn(effect, context) {
    // The dead can still leave children behind.
    for (const parent of touchedBy(effect, context)) {
      if (parent.is === "creep") callChildren(context.match, parent, effect.creep, effect.count);
    }
  },

  gold({ amount }, { match, source, self, target, value }) {
    // What a creep's death pays is bounded by the wave, however long that lasts.
    const isForDeath = [self, target].some((actor) => actor?.is === "creep" && actor.gone && !actor.isUnpaid);
    if (!isEarning(match, isForDeath)) return;
    const gold = toHundredths(value(amount));
    if (!source) return void payTeam(match, gold);
    noteDeed(match, source.tower);
    pay(match.world, source.seat, gold);
    noteEarned(match, source.seat, gold);
    announce(match, { type: "earned", tick: match.world.tick, tower: source.tower, gold });
  },

  push(effect, context) {
    const back = -context.value(effect.distance);
    moveCreeps(effect, context, (creep) => shove(context.match, creep, back));
  },

  pull(effect, context) {
    const [middle, most] = [middleOf(effect, context), context.value(effect.distance)];
    // A tower that was sold while its shot flew is the middle of nothing.
    if (middle) moveCreeps(effect, context, (creep) => drawTowards(context.match, creep, middle, most));
  },

  cleanse(effect, context) {
    touchLiving(effect, context, (actor) => removeBuff(context.match, actor, effect.buff));
  },

  hasten({ seconds }, { match, source, value }) {
    if (!source) return;
    noteDeed(match, source.tower);
    hastenPowers(match.world, source.seat, toTicks(value(seconds)));
  },
};

export function perform(match: Match, effects: readonly Effect[], cast: Cast, isAura = false): void {
  const { source, self, target, damage, circle, scale, striker } = cast;
  const value = (amount: Amount): number => amountOf(amount, source ?? UNGRADED);
  const context: Context = { match, source, self, target, damage, circle, scale, striker, isAura, value };
  for (const effect of effects) {
    match.budget.spend(COST.effect);
    (BEHAVIOURS[effect.do] as (effect: Effect, context: Context) => void)(effect, context);
  }
}

/** It may change the order of all the creeps on a route, however few it moves. */
function moveCreeps(effect: Aimed, context: Context, move: (creep: Creep) => void): void {
  context.match.budget.spend(COST.glance * context.match.creeps.size);
  touchLiving(effect, context, (actor) => actor.is === "creep" && move(actor));
}

/** Adds an effect's share of its tower's attack, and rolls that tower's criticals on it and its own on the whole. */
function rolled(
  { ofAttack, critChance = 0, critMultiplier = 2 }: Extract<Effect, { do: "damage" }>,
  { match, source, value }: Context,
  plain: number,
): { dealt: number; isCritical: boolean } {
  const weapon = ofAttack !== undefined && source ? armsOf(match, source).weapon : undefined;
  const isWeaponCritical = !!weapon && rolls(match.world, critChanceOf(match, source!, weapon));
  const attack = weapon ? value(ofAttack!) * attackDamage(match, source!) : 0;
  const dealt = plain + attack * (isWeaponCritical ? critMultiplierOf(match, source!, weapon) : 1);
  const isOwnCritical = rolls(match.world, value(critChance));
  return { dealt: dealt * (isOwnCritical ? value(critMultiplier) : 1), isCritical: isWeaponCritical || isOwnCritical };
}

function callChildren(match: Match, parent: Creep, kind: string, count: number): void {
  const child = match.tables.creeps.get(kind)!;
  // A child takes its parent's route, so it must travel the same way.
  if (child.flies !== kindOf(match, parent).flies) return;
  const { children, strength } = waveOf(match, parent);
  const isPaid = !parent.isUnpaid && isEarning(match, parent.gone);
  for (let i = 0; i < count && children.length < MAX_CREEPS; i++) {
    match.budget.spend(COST.child);
    const behind = match.layout.kind === "maze" ? 0 : i * SPAWN_SPACING;
    const distance = Math.max(0, distanceAt(parent, match.world.tick) - behind);
    const birth: Birth = { spec: child.index, entry: parent.entry, route: parent.route, distance, strength };
    children.push(isPaid ? birth : { ...birth, isUnpaid: true });
  }
}
