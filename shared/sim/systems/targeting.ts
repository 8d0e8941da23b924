import type { Weapon } from "../../content/tables.ts";
import type { Targeting } from "../../content/words.ts";
import { distanceSquared, type Point } from "../geometry.ts";
import { type Match, positionOf, routeOf } from "../match.ts";
import { creepsInRange, isWithin } from "../search.ts";
import { distanceAt } from "../trajectory.ts";
import { CELL } from "../units.ts";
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

/** The creeps that a tower would attack now, the best first. A beam and `nearest` keep a target while they can. */
export function chooseTargets(match: Match, tower: Tower, weapon: Weapon): Creep[] {
  const last = weapon.kind === "beam" || tower.targeting === "nearest" ? match.creeps.get(tower.target) : undefined;
  const held = last && isWithin(match, last, tower, tower.range) && inReach(match, tower, weapon, last);
  const targets = held ? [last] : [];
  if (targets.length === weapon.targets) return targets;

  let others = creepsInRange(match, tower, weapon.hits);
  if (weapon.reach === "lane") others = others.filter((creep) => inReach(match, tower, weapon, creep));
  while (targets.length < weapon.targets) {
    const taken = targets.at(-1);
    if (taken) others = others.filter((creep) => creep !== taken);
    const next = best(match, others, tower.targeting, tower);
    if (!next) break;
    targets.push(next);
  }
  return targets;
}

/** A weapon that fires up its lane reaches the creeps in its own row that have not got past it. */
function inReach(match: Match, tower: Tower, weapon: Weapon, creep: Creep): boolean {
  if (weapon.reach === "circle") return true;
  const entry = routeOf(match, creep).corners[0]!;
  return entry.y === tower.y && distanceAt(creep, match.world.tick) <= Math.abs(tower.x - entry.x) + CELL / 2;
}

/** Ties go to the lowest id. */
export function best(match: Match, creeps: readonly Creep[], targeting: Targeting, from: Point): Creep | undefined {
  let chosen: Creep | undefined;
  let lowest = Infinity;
  for (const creep of creeps) {
    const score = SCORES[targeting](match, creep, from);
    if (score < lowest) [chosen, lowest] = [creep, score];
  }
  return chosen;
}
