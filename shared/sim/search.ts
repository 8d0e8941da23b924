import { canHit } from "../content/defences.ts";
import type { Hits } from "../content/words.ts";
import { distanceSquared, type Point } from "./geometry.ts";
import { kindOf, type Match, positionOf } from "./match.ts";
import { type Stretch, stretchesIn } from "./traffic.ts";
import { distanceAt } from "./trajectory.ts";
import type { Creep, Tower } from "./world.ts";

const at: Point = { x: 0, y: 0 };
const NONE: readonly Creep[] = [];

export function isWithin(match: Match, creep: Creep, centre: Point, radius: number): boolean {
  return distanceSquared(centre, positionOf(match, creep, at)) <= radius * radius;
}

/** The live creeps in a circle, in order of id. */
export function creepsWithin(match: Match, centre: Point, radius: number, hits: Hits): readonly Creep[] {
  return gather(match, stretchesIn(match.traffic, centre, radius, true), centre, radius, hits);
}

/** The same for a tower's own range, whose stretches are kept from tick to tick. */
export function creepsInRange(match: Match, tower: Tower, hits: Hits): readonly Creep[] {
  return gather(match, match.traffic.watchedBy(tower), tower, tower.range, hits);
}

/** A creep's distance along its route says whether it is in a stretch, so only those at the very rim are located. */
function gather(match: Match, stretches: Stretch[], centre: Point, radius: number, hits: Hits): readonly Creep[] {
  const { tick } = match.world;
  let found: Creep[] | undefined;
  for (const { creeps, from, to, sureFrom, sureTo } of stretches) {
    for (const creep of creeps) {
      const along = distanceAt(creep, tick);
      if (along < from || along > to || creep.gone || !canHit(hits, kindOf(match, creep))) continue;
      if ((along >= sureFrom && along <= sureTo) || isWithin(match, creep, centre, radius))
        insert((found ??= []), creep);
    }
  }
  return found ?? NONE;
}

function insert(creeps: Creep[], creep: Creep): void {
  let i = creeps.length;
  while (i > 0 && creeps[i - 1]!.id > creep.id) i--;
  if (i > 0 && creeps[i - 1] === creep) return;
  if (i === creeps.length) creeps.push(creep);
  else creeps.splice(i, 0, creep);
}

export function towersWithin({ world }: Match, centre: Point, radius: number): Tower[] {
  return world.towers.filter((tower) => distanceSquared(centre, tower) <= radius * radius);
}
