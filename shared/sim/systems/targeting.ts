import type { Weapon } from "../../content/tables.ts";
import type { Targeting } from "../../content/words.ts";
import { distanceSquared, type Point } from "../geometry.ts";
import { type Match, positionOf, routeOf, specOf } from "../match.ts";
import { creepsWithin, isWithin } from "../search.ts";
import { distanceAt } from "../trajectory.ts";
import type { Creep, Tower } from "../world.ts";

type Score = (match: Match, creep: Creep, from: Point) => number;

/** The lowest score is the best target. */
const SCORES: Record<Targeting, Score> = {
  first: (match, creep) => distanceLeft(match, creep),
  last: (match, creep) => -distanceLeft(match, creep),
  nearest: (match, creep, from) => distanceSquared(from, positionOf(match, creep)),
  strongest: (_, creep) => -creep.hp,
  weakest: (_, creep) => creep.hp,
};

function distanceLeft(match: Match, creep: Creep): number {
  return routeOf(match, creep).length - distanceAt(creep, match.world.tick);
}

export function chooseTarget(match: Match, tower: Tower, weapon: Weapon): Creep | undefined {
  const { range } = specOf(match, tower);
  const held = tower.targeting === "nearest" ? match.creeps.get(tower.target) : undefined;
  if (held && isWithin(match, held, tower, range)) return held;
  return best(match, creepsWithin(match, tower, range, weapon.hits), tower.targeting, tower);
}

/** Ties go to the lowest id. */
export function best(match: Match, creeps: Creep[], targeting: Targeting, from: Point): Creep | undefined {
  let chosen: Creep | undefined;
  let lowest = Infinity;
  for (const creep of creeps) {
    const score = SCORES[targeting](match, creep, from);
    if (score < lowest) [chosen, lowest] = [creep, score];
  }
  return chosen;
}
