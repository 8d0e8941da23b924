import type { Hits } from "../content/words.ts";
import { distanceSquared, type Point } from "./geometry.ts";
import { kindOf, type Match, positionOf } from "./match.ts";
import type { Creep } from "./world.ts";

const at: Point = { x: 0, y: 0 };

export function canHit(hits: Hits, flies: boolean): boolean {
  return hits === "both" || flies === (hits === "air");
}

export function isWithin(match: Match, creep: Creep, centre: Point, radius: number): boolean {
  return distanceSquared(centre, positionOf(match, creep, at)) <= radius * radius;
}

/** The live creeps in a circle, in order of id. */
export function creepsWithin(match: Match, centre: Point, radius: number, hits: Hits): Creep[] {
  return match.world.creeps.filter(
    (creep) => !creep.gone && canHit(hits, kindOf(match, creep).flies) && isWithin(match, creep, centre, radius),
  );
}
