import type { Amount } from "../../content/amounts.ts";
import { type Aimed, EFFECTS, isArea } from "../../content/effects.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { COST } from "../costs.ts";
import { announce, armsOf, type Cast, type Match, placeOf, specOf } from "../match.ts";
import { noteTouched } from "../orders/purchases.ts";
import { creepsWithin, fightersWithin, towersWithin } from "../space/search.ts";
import type { Actor } from "../world.ts";

/** Whom an effect touches. */

export interface Context extends Cast {
  match: Match;
  isAura: boolean;
  /** An amount at the caster's level and rank. */
  value(amount: Amount): number;
}

export function touchLiving(effect: Aimed, context: Context, touch: (actor: Actor) => unknown): void {
  for (const actor of touchedBy(effect, context)) if (!actor.gone) touch(actor);
}

export function touchedBy(effect: Aimed, context: Context): readonly Actor[] {
  const actors = findTouched(effect, context);
  noteTouched(context.match, context, actors, context.isAura && effect.do === "buff");
  return actors;
}

function findTouched(effect: Aimed, context: Context): readonly Actor[] {
  const { match, source, self, target, circle, isAura, value } = context;
  if (!isArea(effect) && !(circle && effect.to === "target")) {
    const chosen = effect.to === "self" ? self : (target ?? self);
    return chosen ? [chosen] : [];
  }

  const middle = middleOf(effect, context);
  if (!middle) return [];
  const ownRange = self && self.is !== "creep" ? self.range : source ? armsOf(match, source).range : 0;
  const radius = effect.radius === undefined ? (circle?.radius ?? ownRange) : value(effect.radius);
  const inside = within(match, effect, middle, radius);
  match.budget.spend(COST.touch * inside.length);
  // The board has its own picture of a power.
  if (!isAura && !circle && inside.length > 0 && effect.most === undefined)
    announceBlast(match, effect, middle, radius);
  const touched = isAura ? inside.filter((actor) => actor !== self) : inside;
  return effect.most === undefined ? touched : nearest(match, touched, middle, effect.most);
}

/** Of an effect's circle. */
export function middleOf({ around }: Aimed, { match, self, target, circle }: Context): Point | undefined {
  if (circle && around === "target") return circle;
  const actor = around === "self" ? self : (target ?? self);
  return actor && placeOf(match, actor);
}

function within(match: Match, { to, hits, families }: Aimed, middle: Point, radius: number): readonly Actor[] {
  if (to === "allies") return fightersWithin(match, middle, radius);
  if (to !== "towers") return creepsWithin(match, middle, radius, hits);
  const towers = towersWithin(match, middle, radius);
  return families ? towers.filter((tower) => families.includes(specOf(match, tower).kind)) : towers;
}

/** The sort is stable, so ties keep their order. */
function nearest(match: Match, actors: readonly Actor[], middle: Point, most: number): Actor[] {
  match.budget.spend((COST.locate + COST.listed) * actors.length);
  return actors
    .map((actor) => ({ actor, away: distanceSquared(middle, placeOf(match, actor)) }))
    .sort((a, b) => a.away - b.away)
    .slice(0, most)
    .map(({ actor }) => actor);
}

function announceBlast(match: Match, effect: Aimed, { x, y }: Point, radius: number): void {
  const circle = { x: Math.round(x), y: Math.round(y), radius: Math.round(radius) };
  announce(match, { type: "blast", tick: match.world.tick, ...circle, effect: EFFECTS.indexOf(effect.do) });
}
