import { CELL } from "../../content/units.ts";
import type { Size } from "../../content/words.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { resists, setCourse } from "../actors/creeps.ts";
import { COST } from "../costs.ts";
import { kindOf, type Match, routeOf } from "../match.ts";
import type { Creep } from "../world.ts";
import { distanceAt, pointAlong } from "./trajectory.ts";

/** A creep that is pushed or pulled stays on its route. */

/** The share of the way that the heavy go. */
const GIVE: Partial<Record<Size, number>> = { champion: 0.5, boss: 0.2 };
/** A pull tries so many places on each side of a creep, for the one nearest to its middle. */
const TRIES = 8;

export function giveOf(size: Size): number {
  return GIVE[size] ?? 1;
}

/** By so many units: forwards or, below 0, back. Never out at either end. */
export function shove(match: Match, creep: Creep, by: number): void {
  match.budget.spend(COST.shove);
  if (by === 0 || resists(match, creep, "push")) return;
  const along = distanceAt(creep, match.world.tick);
  const furthest = Math.max(along, routeOf(match, creep).length - 1);
  // A route through a maze may start in a cell that has since been built on.
  const hindmost = match.layout.kind === "maze" ? Math.min(along, CELL / 2) : 0;
  const to = Math.max(hindmost, Math.min(furthest, along + by * giveOf(kindOf(match, creep).size)));
  setCourse(match, creep, creep.route, to, creep.speed);
  match.creepIndex.shoved(creep);
}

export function drawTowards(match: Match, creep: Creep, middle: Point, most: number): void {
  match.budget.spend(COST.locate * 2 * TRIES);
  const [route, along] = [routeOf(match, creep), distanceAt(creep, match.world.tick)];
  const awayAfter = (by: number): number => distanceSquared(middle, pointAlong(route, along + by));
  let best = 0;
  for (let i = -TRIES; i <= TRIES; i++) if (awayAfter((most * i) / TRIES) < awayAfter(best)) best = (most * i) / TRIES;
  shove(match, creep, best);
}
