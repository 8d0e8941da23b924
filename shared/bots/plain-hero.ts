import { cellAt } from "../content/map/footpath.ts";
import { distanceSquared } from "../math/geometry.ts";
import { randomItem, rolls, type Seeded } from "../math/random.ts";
import { type Match, positionOf, specOf } from "../sim/match.ts";
import type { Command } from "../sim/orders/order.ts";
import { readyPowers } from "./casting.ts";
import { EFFORT } from "./effort.ts";
import { openTracks, presentRoutes, Survey } from "./survey.ts";

/** Waves between one move of its hero and the next. */
const WAVES_A_POST = 5;
/** The chance, at a look, that it notices a power that is ready. */
const NOTICING = 0.3;

/** A new player's hero: any boon, a post on the road by one of its towers, and powers aimed at where a hurt creep is. */
export function plainHero(seat: number, random: Seeded): (match: Match) => Command | undefined {
  let movesAt = 1;

  function move(match: Match): Command | undefined {
    const { towers, wave } = match.world;
    const own = towers.filter((tower) => tower.seat === seat && specOf(match, tower).weapon);
    const tower = randomItem(random, own);
    if (!tower) return undefined;
    movesAt = wave + WAVES_A_POST;
    const { tracks } = new Survey(match, presentRoutes(match), openTracks(match));
    const way = tracks.filter((_, track) => track % 2 === 0).flat();
    const nearest = way.reduce((a, b) => (distanceSquared(b, tower) < distanceSquared(a, tower) ? b : a));
    return { type: "place", hero: true, ...cellAt(nearest) };
  }

  function cast(match: Match): Command | undefined {
    const ready = randomItem(random, readyPowers(match, seat));
    if (!ready || !rolls(random, NOTICING)) return undefined;
    match.budget.spend(EFFORT.glance * match.world.creeps.length);
    const hurt = match.world.creeps.filter(({ hp, maxHp, isHidden }) => hp < maxHp && !isHidden);
    const creep = randomItem(random, hurt);
    return creep && { type: "place", power: ready.power.kind, ...cellAt(positionOf(match, creep)) };
  }

  return (match) => {
    const { seats, wave } = match.world;
    const { hero } = seats[seat]!;
    if (!hero) return undefined;
    const boon = randomItem(random, hero.offer);
    if (boon) return { type: "upgrade", boon };
    return (wave >= movesAt ? move(match) : undefined) ?? cast(match);
  };
}
