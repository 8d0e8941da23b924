import { suitsHero } from "../../content/boons.ts";
import type { Tables } from "../../content/tables.ts";
import { CELL } from "../../content/units.ts";
import { HERO_RANKS_A_GROWTH, TOP_HERO_RANK } from "../../content/words.ts";
import type { Point } from "../../math/geometry.ts";
import { addFighter, heroSpecOf, march, middleOfCell, removeFighter, standAside } from "../actors/fighters.ts";
import { restat } from "../combat/buffs.ts";
import { trigger } from "../combat/triggers.ts";
import type { Match } from "../match.ts";
import { type Answer, DONE, refuse } from "../orders/order.ts";
import { counts } from "../orders/wallets.ts";
import { pointAlong, routeThrough } from "../space/trajectory.ts";
import { openEntries } from "../team/fronts.ts";
import { growthOf } from "../team/strength.ts";
import type { Fighter } from "../world.ts";

/** Each seat's hero. It is on the board while the seat is taken, and fights while the seat counts. */

/** Units before the keep at which the first hero starts, and between one hero and the next. */
const FIRST_POST = 1.5 * CELL;
const POST_SPACING = 0.75 * CELL;

export function heroOf({ fighters }: Match, seat: number): Fighter | undefined {
  return fighters.get(-1 - seat);
}

/** The first of the heroes that fewest have. Nothing in a pack without heroes. */
export function leastPicked({ heroes }: Tables, picked: readonly (string | null | undefined)[]): string | undefined {
  const times = (kind: string): number => picked.filter((other) => other === kind).length;
  return [...heroes.keys()].sort((a, b) => times(a) - times(b))[0];
}

/** For one who takes a seat and has picked none: the seat's own, or else one that no one else has. */
export function heroFor({ world, tables }: Match, seat: number): string | undefined {
  const others = world.seats.flatMap(({ taken, hero }) => (taken ? [hero?.kind] : []));
  return world.seats[seat]!.hero?.kind ?? leastPicked(tables, others);
}

export function raiseFirstHeroes(match: Match): void {
  const { world, tables, settings } = match;
  const picked = world.seats
    .map((_, seat) => settings.heroes?.[seat])
    .map((kind) => (kind && tables.heroes.has(kind) ? kind : undefined));
  picked.forEach((kind, seat) => raiseHero(match, seat, (picked[seat] = kind ?? leastPicked(tables, picked))));
}

/** A new hero in an old seat waits for the old one's return and powers, and keeps the boons that suit it. */
export function raiseHero(match: Match, seat: number, kind: string | undefined): void {
  const spec = match.tables.heroes.get(kind ?? "");
  if (!spec) return;
  const owner = match.world.seats[seat]!;
  const { readyAt = [], boons = [], offer = [], backAt = 0, kind: before } = owner.hero ?? {};
  owner.hero = {
    kind: spec.kind,
    readyAt: spec.powers.map((_, i) => readyAt[i] ?? 0),
    backAt,
    boons: boons.filter((id) => suitsHero(match.pack.boons[id]!, spec)),
    offer: before === kind ? offer : [],
  };
  const hero = addFighter(match, { id: -1 - seat, spec: spec.index, seat, barracks: 0 }, keepOf(match, seat));
  hero.targeting = spec.targeting;
  hero.rank = rankNow(match);
  if (backAt > match.world.tick) Object.assign(hero, { hp: 0, backAt });
  hero.gone = true;
  setOnDuty(match, seat);
}

/** It is as a fall, or leaving and coming back would heal a hero. */
export function dismissHero(match: Match, seat: number): void {
  const hero = heroOf(match, seat);
  if (!hero) return;
  const { seats, wave, tick } = match.world;
  const wasFighting = !hero.gone && wave > 0;
  seats[seat]!.hero!.backAt = wasFighting ? tick + heroSpecOf(match, hero)!.returns : hero.backAt;
  removeFighter(match, hero);
}

/** After it has come back, or its seat has begun or ceased to count. Each time that it takes the field sets off `create`. */
export function setOnDuty(match: Match, seat: number): void {
  const hero = heroOf(match, seat);
  if (!hero || hero.backAt > 0) return;
  if (!counts(match.world.seats[seat]!)) return standAside(match, hero);
  hero.gone = false;
  hero.wakeAt = match.world.tick;
  restat(match, hero);
  trigger(match, "create", hero);
}

/** Where a hero starts and comes back: on the creeps' way before the keep, each seat a little further out. */
export function keepOf({ layout, map }: Match, seat: number): Point {
  const open = openEntries(map, layout.routes.length, 1, 1);
  const corners = layout.routes[open[seat % open.length]!]!;
  const route = routeThrough(0, corners);
  const { x, y } = pointAlong(route, route.length - FIRST_POST - seat * POST_SPACING);
  return { x: Math.round(x), y: Math.round(y) };
}

export function sendHero(match: Match, seat: number, cell: Point): Answer {
  const hero = heroOf(match, seat);
  if (!hero) return refuse("invalid");
  return march(match, hero, middleOfCell(cell)) ? DONE : refuse("not-buildable");
}

/** Heroes grow with the creeps and not with kills, so that a healer or a latecomer is never behind. */
export function promoteHeroes(match: Match): void {
  if (match.tables.heroes.size === 0) return;
  const rank = rankNow(match);
  for (const seat of match.world.seats.keys()) {
    const hero = heroOf(match, seat);
    if (!hero || hero.rank === rank) continue;
    hero.rank = rank;
    restat(match, hero);
    trigger(match, "rank", hero);
  }
}

/** On any map, so that an amount whose `perRank` is a quarter of its `base` keeps pace with the creeps. */
function rankNow(match: Match): number {
  const growth = growthOf(match, Math.max(1, match.world.wave));
  return Math.min(TOP_HERO_RANK, Math.round((growth - 1) * HERO_RANKS_A_GROWTH));
}
