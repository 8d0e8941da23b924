import { type Amount, amountOf, UNGRADED } from "../../content/amounts.ts";
import { type Aimed, EFFECTS, isArea } from "../../content/effects.ts";
import type { Effect } from "../../content/schema/ability.ts";
import { MAX_CREEPS, toHundredths, toTicks } from "../../content/units.ts";
import { waveOf } from "../actors/creeps.ts";
import { COST } from "../costs.ts";
import { announce, type Cast, changed, kindOf, type Match, placeOf, specOf } from "../match.ts";
import { pay, payEverySeat } from "../orders/wallets.ts";
import { creepsWithin, towersWithin } from "../space/search.ts";
import { distanceAt } from "../space/trajectory.ts";
import type { Actor, Creep } from "../world.ts";
import { applyBuff, doseOf, stun } from "./buffs.ts";
import { dealAbilityDamage, destroy, hurtTower, takeHitPoints } from "./damage.ts";
import { AURA_PULSE } from "./triggers.ts";

/** Units between the creeps that one effect spawns. */
const SPAWN_SPACING = 9;

interface Context extends Cast {
  match: Match;
  isAura: boolean;
  /** An amount at the caster's level and rank. */
  value(amount: Amount): number;
}

/** What each kind of effect does. What it means to the checks, the tooltips and the bots is in content/effects.ts. */
const BEHAVIOURS: { [E in Effect as E["do"]]: (effect: E, context: Context) => void } = {
  damage(effect, context) {
    const { match, source, damage, value } = context;
    const dealt = value(effect.amount) + value(effect.ofHit) * damage;
    touchLiving(effect, context, (actor) => {
      if (actor.is === "creep") dealAbilityDamage(match, source, actor, dealt, effect.attack);
      else hurtTower(match, actor, dealt);
    });
  },

  buff(effect, context) {
    const { match, source, isAura } = context;
    const dose = doseOf(match, effect.buff, source, isAura ? AURA_PULSE + 1 : undefined);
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
      announce(match, { type: "slain", tick: match.world.tick, creep: actor.id });
      takeHitPoints(match, source, actor, actor.hp);
    });
  },

  heal(effect, context) {
    const { match, value } = context;
    touchLiving(effect, context, (actor) => {
      const full = actor.is === "creep" ? actor.maxHp : specOf(match, actor).hp;
      actor.hp = Math.min(full, actor.hp + full * value(effect.share));
      changed(match, actor);
    });
  },

  spawn(effect, context) {
    // The dead can still leave children behind.
    for (const parent of touchedBy(effect, context)) {
      if (parent.is === "creep") callChildren(context.match, parent, effect.creep, effect.count);
    }
  },

  gold({ amount }, { match, source, value }) {
    // Before wave 1 time is free and a sale returns everything, so any earnings would be without end.
    if (match.world.wave === 0) return;
    const gold = toHundredths(value(amount));
    if (!source) return payEverySeat(match.world, gold);
    pay(match.world, source.seat, gold);
    announce(match, { type: "earned", tick: match.world.tick, tower: source.tower, gold });
  },
};

export function perform(match: Match, effects: readonly Effect[], cast: Cast, isAura = false): void {
  const { source, self, target, damage } = cast;
  const value = (amount: Amount): number => amountOf(amount, source ?? UNGRADED);
  const context: Context = { match, source, self, target, damage, isAura, value };
  for (const effect of effects) {
    match.budget.spend(COST.effect);
    (BEHAVIOURS[effect.do] as (effect: Effect, context: Context) => void)(effect, context);
  }
}

function callChildren(match: Match, parent: Creep, kind: string, count: number): void {
  const child = match.tables.creeps.get(kind)!;
  // A child takes its parent's route, so it must travel the same way.
  if (child.flies !== kindOf(match, parent).flies) return;
  const { children, strength } = waveOf(match, parent);
  for (let i = 0; i < count && children.length < MAX_CREEPS; i++) {
    match.budget.spend(COST.child);
    const behind = match.layout.kind === "maze" ? 0 : i * SPAWN_SPACING;
    const distance = Math.max(0, distanceAt(parent, match.world.tick) - behind);
    children.push({ spec: child.index, entry: parent.entry, route: parent.route, distance, strength });
  }
}

function touchLiving(effect: Aimed, context: Context, touch: (actor: Actor) => void): void {
  for (const actor of touchedBy(effect, context)) if (!actor.gone) touch(actor);
}

function touchedBy(effect: Aimed, { match, source, self, target, isAura, value }: Context): readonly Actor[] {
  const isCircle: boolean = isArea(effect);
  const chosen = (isCircle ? effect.around : effect.to) === "self" ? self : (target ?? self);
  if (!chosen) return [];
  if (!isCircle) return [chosen];

  const centre = placeOf(match, chosen);
  const ownRange = self?.is === "tower" ? self.range : source ? specOf(match, source).range : 0;
  const radius = effect.radius === undefined ? ownRange : value(effect.radius);
  const touched: readonly Actor[] =
    effect.to === "creeps" ? creepsWithin(match, centre, radius, effect.hits) : towersWithin(match, centre, radius);
  match.budget.spend(COST.touch * touched.length);
  if (!isAura && touched.length > 0) {
    const [x, y] = [Math.round(centre.x), Math.round(centre.y)];
    const { tick } = match.world;
    announce(match, {
      type: "blast",
      tick,
      x,
      y,
      radius: Math.round(radius),
      effect: EFFECTS.indexOf(effect.do),
    });
  }
  return isAura ? touched.filter((actor) => actor !== self) : touched;
}
