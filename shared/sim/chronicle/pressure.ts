import type { TowerSpec } from "../../content/tables.ts";
import { CELL } from "../../content/units.ts";
import { distanceSquared, type Point } from "../../math/geometry.ts";
import { type Match, specOf } from "../match.ts";
import { pointAlong, type Route } from "../space/trajectory.ts";
import type { Tower } from "../world.ts";
import { type Approach, chapterOf, type Chronicle } from "./chronicle.ts";

/**
 * How hard a wave pressed: the share of the defence that its furthest creep got past, where each weapon counts by the
 * gold in it and the road that it covers. A share of the route would mostly tell where the towers stand. A leak is 1.
 */

/**
 * The pairs of a tower and a cell of road that one tick weighs. No budget counts them, so a board too large for this
 * is sampled. A full board of a built-in map is well within it.
 */
const MOST_PAIRS = 200_000;

/** A creep has died with `left` units to go. */
export function noteApproach(chronicle: Chronicle, wave: number, track: number, left: number): void {
  const closest = (chronicle.closest[wave] ??= {});
  if (left >= (closest[track] ?? Infinity)) return;
  closest[track] = left;
  chronicle.approaches.push({ wave, track, left });
}

/** Once a tick or order, so that a blast which kills a hundred creeps is weighed once. */
export function measurePressure(match: Match): void {
  const { chronicle } = match;
  if (chronicle.approaches.length === 0) return;
  const furthest = chronicle.approaches.filter(({ wave, track, left }) => chronicle.closest[wave]?.[track] === left);
  chronicle.approaches = [];
  const armed = match.world.towers.filter((tower) => specOf(match, tower).weapon);
  for (const approach of furthest) {
    const chapter = chapterOf(chronicle, approach.wave);
    if (chapter.pressure === 1) continue;
    const share = sharePassed(match, armed, approach, MOST_PAIRS / furthest.length);
    chapter.pressure = Math.max(chapter.pressure ?? 0, share);
  }
}

function sharePassed(match: Match, armed: Tower[], { track, left }: Approach, mostPairs: number): number {
  const flies = track % 2 === 1;
  const route = match.routes.get(match.world.entries[track >> 1]![flies ? "air" : "ground"])!;
  const cells = Math.ceil(route.length / CELL);
  const towerStep = Math.max(1, Math.ceil(armed.length / Math.max(Math.sqrt(mostPairs), mostPairs / cells)));
  const cellStep = Math.ceil((cells * Math.max(1, armed.length / towerStep)) / mostPairs);
  const points = pointsOn(route, cells, cellStep);
  const reached = (route.length - left) / CELL;

  let [passed, whole] = [0, 0];
  for (let i = 0; i < armed.length; i += towerStep) {
    const tower = armed[i]!;
    const spec = specOf(match, tower);
    if (spec.weapon!.hits === (flies ? "ground" : "air")) continue;
    // One more, so that a tower which came with the map counts too.
    const gold = tower.paid.reduce((sum, part) => sum + part, 1);
    for (let j = 0; j < points.length; j++) {
      if (!covers(tower, spec, points[j]!, points[0]!)) continue;
      whole += gold;
      if (j * cellStep + 1 <= reached) passed += gold;
    }
  }
  // A mower catches a creep just past the end of its lane.
  return whole > 0 ? passed / whole : Math.max(0, Math.min(1, 1 - left / route.length));
}

/** The middle of every `step`th cell's length. */
function pointsOn(route: Route, cells: number, step: number): Point[] {
  return Array.from({ length: Math.ceil(cells / step) }, (_, i) => pointAlong(route, (i * step + 0.5) * CELL));
}

function covers(tower: Point, { range, weapon }: TowerSpec, point: Point, entry: Point): boolean {
  const away = distanceSquared(tower, point);
  if (away > range * range || away < weapon!.minRange * weapon!.minRange) return false;
  if (weapon!.reach !== "lane") return true;
  return point.y === tower.y && distanceSquared(point, entry) <= distanceSquared(tower, entry);
}
