import { canHit } from "../../content/defences.ts";
import type { Hits } from "../../content/words.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { kindOf, type Match, positionOf } from "../match.ts";
import type { Creep, Tower } from "../world.ts";
import { type Stretch, stretchesIn } from "./creep-index.ts";
import { distanceAt } from "./trajectory.ts";

const at: Point = { x: 0, y: 0 };

export function isWithin(match: Match, creep: Creep, centre: Point, radius: number): boolean {
  return distanceSquared(centre, positionOf(match, creep, at)) <= radius * radius;
}

/** Is shown each creep that a search finds, in no order and perhaps twice, with the distance that it has left to go. */
export interface Finder {
  found(creep: Creep, left: number): void;
}

/** The live creeps in a circle, in order of id. */
export function creepsWithin(match: Match, centre: Point, radius: number, hits: Hits): readonly Creep[] {
  const list = new List();
  search(match, stretchesIn(match.creepIndex, centre, radius, true), centre, radius, hits, list);
  return list.creeps;
}

/** The same for a tower's own range. */
export function creepsInRange(match: Match, tower: Tower, hits: Hits): readonly Creep[] {
  const list = new List();
  searchRange(match, tower, hits, list);
  return list.creeps;
}

/** A tower's stretches are kept from tick to tick, and it sleeps while they are empty. */
export function searchRange(match: Match, tower: Tower, hits: Hits, finder: Finder): void {
  const { creepIndex, world } = match;
  const watch = creepIndex.watchOf(tower, world.tick);
  if (watch && !search(match, watch.stretches, tower, tower.range, hits, finder)) creepIndex.rest(watch, world.tick);
}

/**
 * Returns whether it found any. A creep's distance along its route says whether it is in a stretch, so only those at
 * the very rim are located.
 */
function search(
  match: Match,
  stretches: Stretch[],
  centre: Point,
  radius: number,
  hits: Hits,
  finder: Finder,
): boolean {
  const { tick } = match.world;
  let hasFound = false;
  for (const { road, from, to, sureFrom, sureTo } of stretches) {
    const { creeps, seen, route } = road;
    if (creeps.length === 0) continue;
    const earliest = road.seenFrom(from, tick);
    for (let i = road.firstUpTo(to); i < creeps.length && seen[i]! >= earliest; i++) {
      const creep = creeps[i]!;
      const along = distanceAt(creep, tick);
      if (along < from || along > to || (hits !== "both" && !canHit(hits, kindOf(match, creep)))) continue;
      if ((along < sureFrom || along > sureTo) && !isWithin(match, creep, centre, radius)) continue;
      finder.found(creep, route.length - along);
      hasFound = true;
    }
  }
  return hasFound;
}

class List implements Finder {
  readonly creeps: Creep[] = [];

  found(creep: Creep): void {
    const { creeps } = this;
    let i = creeps.length;
    while (i > 0 && creeps[i - 1]!.id > creep.id) i--;
    if (i > 0 && creeps[i - 1] === creep) return;
    for (let j = creeps.length; j > i; j--) creeps[j] = creeps[j - 1]!;
    creeps[i] = creep;
  }
}

export function towersWithin({ world }: Match, centre: Point, radius: number): Tower[] {
  return world.towers.filter((tower) => distanceSquared(centre, tower) <= radius * radius);
}
