import { type Amount, amountOf, UNGRADED } from "../../content/amounts.ts";
import { EFFECTS } from "../../content/effects.ts";
import type { Effect } from "../../content/schema/ability.ts";
import { MAX_CREEPS, toHundredths, toTicks } from "../../content/units.ts";
import { waveOf } from "../actors/creeps.ts";
import { type Cast, changed, kindOf, type Match, placeOf, specOf } from "../match.ts";
import { pay, payEverySeat } from "../orders/wallets.ts";
import { creepsWithin, towersWithin } from "../space/search.ts";
import { distanceAt } from "../space/trajectory.ts";
import type { Actor } from "../world.ts";
import { applyBuff, stun } from "./buffs.ts";
import { destroy, dealAbilityDamage, hurtTower, takeHitPoints } from "./damage.ts";
import { AURA_PULSE } from "./triggers.ts";

/** Units between the creeps that one effect spawns. */
const SPAWN_SPACING = 9;

interface Context extends Cast {
  match: Match;
  isAura: boolean;
  /** An amount at the caster's level and rank. */
  value(amount: Amount): number;
}

type Aimed = Exclude<Effect, { do: "gold" }>;

/** What each effect does to one actor. A new effect is an entry here, in the schema and in the tooltips. */
const ON_ACTOR: { [E in Aimed as E["do"]]: (effect: E, actor: Actor, context: Context) => void } = {
  damage({ amount, ofHit, attack }, actor, { match, source, damage, value }) {
    const dealt = value(amount) + value(ofHit) * damage;
    if (actor.is === "creep") dealAbilityDamage(match, source, actor, dealt, attack);
    else hurtTower(match, actor, dealt);
  },

  buff({ buff }, actor, { match, source, isAura }) {
    applyBuff(match, actor, buff, source, isAura ? AURA_PULSE + 1 : undefined);
  },

  stun({ seconds }, actor, { match, value }) {
    stun(match, actor, toTicks(value(seconds)));
  },

  kill(_, actor, { match, source }) {
    if (actor.is === "tower") return destroy(match, actor);
    match.observer.happened?.({ type: "slain", tick: match.world.tick, creep: actor.id });
    takeHitPoints(match, source, actor, actor.hp);
  },

  heal({ share }, actor, { match, value }) {
    const full = actor.is === "creep" ? actor.maxHp : specOf(match, actor).hp;
    actor.hp = Math.min(full, actor.hp + full * value(share));
    changed(match, actor);
  },

  spawn({ creep, count }, parent, { match }) {
    const child = match.tables.creeps.get(creep)!;
    // A child takes its parent's route, so it must travel the same way.
    if (parent.is === "tower" || child.flies !== kindOf(match, parent).flies) return;
    const { children, strength } = waveOf(match, parent);
    for (let i = 0; i < count && children.length < MAX_CREEPS; i++) {
      const behind = match.layout.kind === "maze" ? 0 : i * SPAWN_SPACING;
      const distance = Math.max(0, distanceAt(parent, match.world.tick) - behind);
      children.push({ spec: child.index, entry: parent.entry, route: parent.route, distance, strength });
    }
  },
};

export function perform(match: Match, effects: readonly Effect[], cast: Cast, isAura = false): void {
  const { source, self, target, damage } = cast;
  const value = (amount: Amount): number => amountOf(amount, source ?? UNGRADED);
  const context: Context = { match, source, self, target, damage, isAura, value };
  for (const effect of effects) {
    if (effect.do === "gold") {
      grant(context, toHundredths(value(effect.amount)));
      continue;
    }
    const touch = ON_ACTOR[effect.do] as (effect: Aimed, actor: Actor, context: Context) => void;
    for (const actor of touchedBy(effect, context)) {
      // The dead can still leave children behind.
      if (!actor.gone || effect.do === "spawn") touch(effect, actor, context);
    }
  }
}

function grant({ match, source }: Context, gold: number): void {
  // Before wave 1 time is free and a sale returns everything, so any earnings would be without end.
  if (match.world.wave === 0) return;
  if (!source) return payEverySeat(match.world, gold);
  pay(match.world, source.seat, gold);
  match.observer.happened?.({ type: "earned", tick: match.world.tick, tower: source.tower, gold });
}

function touchedBy(effect: Aimed, { match, source, self, target, isAura, value }: Context): readonly Actor[] {
  const isCircle = effect.to === "creeps" || effect.to === "towers";
  const chosen = (isCircle ? effect.around : effect.to) === "self" ? self : (target ?? self);
  if (!chosen) return [];
  if (!isCircle) return [chosen];

  const centre = placeOf(match, chosen);
  const ownRange = self?.is === "tower" ? self.range : source ? specOf(match, source).range : 0;
  const radius = effect.radius === undefined ? ownRange : value(effect.radius);
  const touched: readonly Actor[] =
    effect.to === "creeps" ? creepsWithin(match, centre, radius, effect.hits) : towersWithin(match, centre, radius);
  if (!isAura && touched.length > 0) {
    const [x, y] = [Math.round(centre.x), Math.round(centre.y)];
    const { tick } = match.world;
    match.observer.happened?.({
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
