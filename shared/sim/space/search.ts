import { canHit } from "../../content/defences.ts";
import { cellOf } from "../../content/units.ts";
import type { Hits } from "../../content/words.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { COST } from "../costs.ts";
import { kindOf, type Match, positionOf } from "../match.ts";
import type { Actor, Creep, Defender, Fighter, Tower } from "../world.ts";
import { Stretches } from "./stretches.ts";
import { distanceAt } from "./trajectory.ts";

const at: Point = { x: 0, y: 0 };

export function isWithin(match: Match, creep: Creep, centre: Point, radius: number): boolean {
  return distanceSquared(centre, positionOf(match, creep, at)) <= radius * radius;
}

/** What a search has found, in no order. It holds until the next search. */
export interface Finds {
  count: number;
  readonly creeps: Creep[];
  /** For each, the distance that it has left to go. */
  readonly left: number[];
}

const finds: Finds = { count: 0, creeps: [], left: [] };
const passing = new Stretches();

/** The live creeps in a circle, in order of id. */
export function creepsWithin(match: Match, centre: Point, radius: number, hits: Hits): readonly Creep[] {
  return listOf(searchCircle(match, centre, radius, hits, COST.found + COST.listed));
}

/** The same for a defender's own range. */
export function creepsInRange(match: Match, defender: Defender, hits: Hits): readonly Creep[] {
  return listOf(searchAgain(match, defender, defender.range, hits, COST.found + COST.listed));
}

/** `cost` is the work that each creep found is to the caller. */
export function searchCircle(match: Match, centre: Point, radius: number, hits: Hits, cost: number): Finds {
  search(match, match.creepIndex.finder.fill(passing, centre, radius, true), centre, radius, hits);
  return charged(match, cost);
}

/** For a `centre` that lasts, such as a tower or a post. Its stretches are kept, and not searched while they are quiet. */
export function searchAgain(match: Match, centre: Point, radius: number, hits: Hits, cost: number): Finds {
  const { creepIndex, world } = match;
  const watch = creepIndex.watchOf(centre);
  creepIndex.focus(watch, centre, radius);
  if (creepIndex.isQuiet(watch, world.tick)) finds.count = 0;
  else if (search(match, watch.stretches, centre, radius, hits) === 0) creepIndex.rest(watch, world.tick);
  return charged(match, cost);
}

/** As if every corner were looked at, whatever the index made of it. */
export function costOfEmptySearch({ creepIndex }: Match): number {
  return COST.glance * creepIndex.corners;
}

function charged(match: Match, cost: number): Finds {
  match.budget.spend(costOfEmptySearch(match) + cost * finds.count);
  return finds;
}

/** Returns how many it found. */
function search(match: Match, stretches: Stretches, centre: Point, radius: number, hits: Hits): number {
  const { tick } = match.world;
  finds.count = 0;
  for (let nth = 0; nth < stretches.count; nth++) {
    const index = stretches.routeIndex(nth);
    // A route is either walked or flown, so its first creep speaks for all.
    if (index.creeps.length === 0 || (hits !== "both" && !canHit(hits, kindOf(match, index.creeps[0]!)))) continue;
    const earliest = index.seenFrom(stretches.from(nth), tick);
    const start = index.firstUpTo(stretches.to(nth));
    let end = start;
    while (end < index.seen.length && index.seen[end]! >= earliest) end++;
    if (start < end) sift(match, stretches, nth, start, end, centre, radius);
  }
  return finds.count;
}

/**
 * Adds those of a route's creeps, from `start` to before `end`, that are in the `nth` stretch. A creep's distance along
 * its route says whether it is, so only those at the very rim are located.
 */
function sift(
  match: Match,
  stretches: Stretches,
  nth: number,
  start: number,
  end: number,
  centre: Point,
  radius: number,
): void {
  const { tick } = match.world;
  const index = stretches.routeIndex(nth);
  const { creeps, route } = index;
  const after = stretches.after(nth);
  const from = stretches.from(nth);
  const to = stretches.to(nth);
  const sureFrom = stretches.sureFrom(nth);
  const sureTo = stretches.sureTo(nth);
  for (let i = start; i < end; i++) {
    const creep = creeps[i]!;
    const along = distanceAt(creep, tick);
    if (creep.gone || along < from || along <= after || along > to) index.misses++;
    else if ((along >= sureFrom && along <= sureTo) || isWithin(match, creep, centre, radius)) {
      finds.creeps[finds.count] = creep;
      finds.left[finds.count++] = route.length - along;
    }
  }
}

const NONE: readonly Creep[] = [];

function listOf({ creeps, count }: Finds): readonly Creep[] {
  return count === 0 ? NONE : inOrderOfId(creeps.slice(0, count));
}

/** They mostly are already, and looking costs far less than a call to sort. */
export function inOrderOfId<T extends Actor>(actors: T[]): T[] {
  for (let i = 1; i < actors.length; i++) {
    if (actors[i - 1]!.id > actors[i]!.id) return actors.sort((a, b) => a.id - b.id);
  }
  return actors;
}

/** The towers that stand in a circle, in order of id. It looks at the circle's cells, or at the towers if they are fewer. */
export function towersWithin({ world, built, layout, budget }: Match, centre: Point, radius: number): Tower[] {
  const left = Math.max(0, cellOf(centre.x - radius));
  const right = Math.min(layout.width - 1, cellOf(centre.x + radius));
  const top = Math.max(0, cellOf(centre.y - radius));
  const bottom = Math.min(layout.height - 1, cellOf(centre.y + radius));
  const cells = (right - left + 1) * (bottom - top + 1);
  const isInside = (tower: Tower): boolean => !tower.gone && distanceSquared(centre, tower) <= radius * radius;
  budget.spend(COST.found * Math.min(cells, world.towers.length));
  if (world.towers.length <= cells) return world.towers.filter(isInside);

  const inside: Tower[] = [];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const tower = built.get(y * layout.width + x);
      if (tower && isInside(tower)) inside.push(tower);
    }
  }
  return inOrderOfId(inside);
}

/** The heroes and soldiers who stand in a circle. */
export function fightersWithin({ world: { fighters = [] }, budget }: Match, centre: Point, radius: number): Fighter[] {
  budget.spend(COST.found * fighters.length);
  return fighters.filter((fighter) => !fighter.gone && distanceSquared(centre, fighter) <= radius * radius);
}
