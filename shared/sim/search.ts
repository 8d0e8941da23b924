import { canHit } from "../content/defences.ts";
import type { Hits } from "../content/words.ts";
import { distanceSquared, type Point } from "./geometry.ts";
import { kindOf, type Match, positionOf } from "./match.ts";
import type { Creep, Tower } from "./world.ts";

const at: Point = { x: 0, y: 0 };

export function isWithin(match: Match, creep: Creep, centre: Point, radius: number): boolean {
  return distanceSquared(centre, positionOf(match, creep, at)) <= radius * radius;
}

/** The live creeps in a circle, in order of id. */
export function creepsWithin(match: Match, centre: Point, radius: number, hits: Hits): Creep[] {
  return match.world.creeps.filter(
    (creep) => !creep.gone && canHit(hits, kindOf(match, creep)) && isWithin(match, creep, centre, radius),
  );
}

export function towersWithin({ world }: Match, centre: Point, radius: number): Tower[] {
  return world.towers.filter((tower) => distanceSquared(centre, tower) <= radius * radius);
}
