import { canHit } from "../../content/defences.ts";
import { cellOf } from "../../content/units.ts";
import type { Hits } from "../../content/words.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { COST } from "../costs.ts";
import { kindOf, type Match, positionOf } from "../match.ts";
import type { Actor, Creep, Defender, Fighter, Tower } from "../world.ts";
import type { Stretch } from "./stretches.ts";
import { distanceAt } from "./trajectory.ts";

const at: Point = { x: 0, y: 0 };

export function isWithin(match: Match, creep: Creep, centre: Point, radius: number): boolean {
  return distanceSquared(centre, positionOf(match, creep, at)) <= radius * radius;
}

/** Is shown each creep that a search finds, once and in no order, with the distance that it has left to go. */
export interface Finder {
  /** The work that each creep is to it. */
  readonly cost: number;
  found(creep: Creep, left: number): void;
}

/** The live creeps in a circle, in order of id. */
export function creepsWithin(match: Match, centre: Point, radius: number, hits: Hits): readonly Creep[] {
  const list = new List();
  searchCircle(match, centre, radius, hits, list);
  return inOrderOfId(list.creeps);
}

/** The same for a defender's own range. */
export function creepsInRange(match: Match, defender: Defender, hits: Hits): readonly Creep[] {
  const list = new List();
  searchAgain(match, defender, defender.range, hits, list);
  return inOrderOfId(list.creeps);
}

export function searchCircle(match: Match, centre: Point, radius: number, hits: Hits, finder: Finder): void {
  const stretches = match.creepIndex.finder.within(centre, radius, true);
  charge(match, finder, search(match, stretches, centre, radius, hits, finder));
}

/** For a `centre` that lasts, such as a tower or a post. Its stretches are kept, and not searched while they are quiet. */
export function searchAgain(match: Match, centre: Point, radius: number, hits: Hits, finder: Finder): void {
  const { creepIndex, world } = match;
  const watch = creepIndex.watchOf(centre);
  creepIndex.focus(watch, centre, radius);
  if (creepIndex.isQuiet(watch, world.tick)) return charge(match, finder, 0);
  const count = search(match, watch.stretches, centre, radius, hits, finder);
  if (count === 0) creepIndex.rest(watch, world.tick);
  charge(match, finder, count);
}

/** As if every corner were looked at, whatever the index made of it. */
export function costOfEmptySearch({ creepIndex }: Match): number {
  return COST.glance * creepIndex.corners;
}

function charge(match: Match, finder: Finder, count: number): void {
  match.budget.spend(costOfEmptySearch(match) + finder.cost * count);
}

/**
 * Returns how many it found. A creep's distance along its route says whether it is in a stretch, so only those at the
 * very rim are located.
 */
function search(match: Match, stretches: Stretch[], centre: Point, radius: number, hits: Hits, finder: Finder): number {
  const { tick } = match.world;
  let count = 0;
  for (const { index, after, from, to, sureFrom, sureTo } of stretches) {
    const { creeps, seen, route } = index;
    // A route is either walked or flown, so its first creep speaks for all.
    if (creeps.length === 0 || (hits !== "both" && !canHit(hits, kindOf(match, creeps[0]!)))) continue;
    const earliest = index.seenFrom(from, tick);
    for (let i = index.firstUpTo(to); i < creeps.length && seen[i]! >= earliest; i++) {
      const creep = creeps[i]!;
      const along = distanceAt(creep, tick);
      if (creep.gone || along < from || along <= after || along > to) index.misses++;
      else if ((along >= sureFrom && along <= sureTo) || isWithin(match, creep, centre, radius)) {
        finder.found(creep, route.length - along);
        count++;
      }
    }
  }
  return count;
}

class List implements Finder {
  readonly cost = COST.found + COST.listed;
  readonly creeps: Creep[] = [];

  found(creep: Creep): void {
    this.creeps.push(creep);
  }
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
