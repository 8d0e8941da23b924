import { amountOf } from "../content/amounts.ts";
import type { Arms } from "../content/arms.ts";
import { deedsOf, isAimed } from "../content/effects.ts";
import { cellAt } from "../content/map/footpath.ts";
import { CELL } from "../content/units.ts";
import { distanceSquared, type Point } from "../math/geometry.ts";
import { heroOf } from "../sim/heroes/heroes.ts";
import { armsOf, type Match, specOf } from "../sim/match.ts";
import type { Command } from "../sim/orders/order.ts";
import type { Fighter, Tower } from "../sim/world.ts";
import { EFFORT } from "./effort.ts";
import { boostOf, goldIn } from "./support.ts";
import { middleOf, type Survey } from "./survey.ts";

/** Where a hero and soldiers stand: on the creeps' way, under the fire of the towers, and near those that they favour. */

/** What a hero's own fighting is taken to be worth at its best, as a share of all the towers. */
const FIGHTING = 0.15;
/** What is left of that beside a hero who stands there already. */
const CROWDED = 0.6;
/** It moves only for a place that is this much better, since no one fights on the march. */
const WORTH_MOVING = 1.1;
/** How many cells of the way it weighs. */
const MOST_PLACES = 150;

/** An aura for towers. */
export interface Favour {
  buff: string;
  radius: number;
  boost: number;
  families?: string[];
}

export function favoursOf({ tables }: Match, { abilities, range }: Arms): Favour[] {
  const grade = { level: 1, rank: 0 };
  return abilities
    .flatMap(({ on, effects }) => (on === "aura" ? effects : []))
    .flatMap((effect) => {
      const { buff, strength = 1 } = deedsOf(effect);
      if (!buff || !isAimed(effect) || effect.to !== "towers") return [];
      const boost = boostOf(tables.buffs.get(buff)!.modifiers, 1) * amountOf(strength, grade);
      return [{ buff, boost, radius: amountOf(effect.radius ?? range, grade), families: effect.families }];
    });
}

/** The moves that would put a seat's hero and soldiers in better places. */
export function betterPosts(match: Match, seat: number, survey: Survey): Command[] {
  const hero = heroOf(match, seat);
  const armed = match.world.towers.filter((tower) => specOf(match, tower).weapon);
  const barracks = armed.filter((tower) => tower.seat === seat && tower.rally);
  if (armed.length === 0 || (!hero && barracks.length === 0)) return [];
  const way = survey.tracks.filter((_, track) => track % 2 === 0).flat();
  const places = way.filter((_, i) => i % Math.ceil(way.length / MOST_PLACES) === 0).map((at) => middleOf(cellAt(at)));
  const total = armed.reduce((sum, tower) => sum + goldIn(tower), 0);

  /** The share of the team's weapons, by their gold, that fit. */
  function shareOf(fits: (tower: Tower) => boolean): number {
    match.budget.spend(EFFORT.weighing * armed.length);
    return armed.reduce((sum, tower) => (fits(tower) ? sum + goldIn(tower) : sum), 0) / total;
  }
  const fireAt = (place: Point): number => shareOf((tower) => isNear(tower, place, tower.range));

  const moves: Command[] = [];
  const post = hero && better(places, hero.post, heroWorth(match, hero, fireAt, shareOf));
  if (post) moves.push({ type: "place", hero: true, ...post });
  for (const tower of barracks) {
    const inRange = places.filter((place) => isNear(tower, place, tower.range));
    const now = middleOf(tower.rally!);
    const rally = better(inRange, now, fireAt);
    if (rally) moves.push({ type: "place", rally: tower.id, ...rally });
  }
  return moves;
}

function heroWorth(
  match: Match,
  hero: Fighter,
  fireAt: (place: Point) => number,
  shareOf: (fits: (tower: Tower) => boolean) => number,
): (place: Point) => number {
  const favours = favoursOf(match, armsOf(match, hero));
  const mates = match.world.fighters!.filter((other) => other !== hero && other.barracks === 0 && !other.gone);
  const gains = (tower: Tower, { buff, families }: Favour): boolean =>
    (!families || families.includes(specOf(match, tower).kind)) &&
    !tower.buffs.some(({ kind, source }) => kind === buff && source?.tower !== hero.id);
  return (place) => {
    const isCrowded = mates.some(({ post }) => isNear(post, place, 0));
    return favours.reduce(
      (sum, favour) =>
        sum + favour.boost * shareOf((tower) => isNear(tower, place, favour.radius) && gains(tower, favour)),
      FIGHTING * fireAt(place) * (isCrowded ? CROWDED : 1),
    );
  };
}

/** The cell of the best place, if that is worth leaving the present one for. One that is off the way is worth nothing. */
function better(places: Point[], now: Point, worthOf: (place: Point) => number): Point | undefined {
  const isOnTheWay = places.some((place) => isNear(place, now, CELL));
  let [best, most]: [Point | undefined, number] = [undefined, isOnTheWay ? worthOf(now) * WORTH_MOVING : 0];
  for (const place of places) {
    const worth = worthOf(place);
    if (worth > most) [best, most] = [place, worth];
  }
  return best && cellAt(best);
}

function isNear(a: Point, b: Point, radius: number): boolean {
  return distanceSquared(a, b) <= radius * radius;
}
