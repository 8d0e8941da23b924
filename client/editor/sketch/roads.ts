import type { Walkable } from "#shared/content/map/flow.ts";
import type { Point } from "#shared/math/geometry.ts";
import { keyOf, minus, neighboursOf, plus } from "./grid.ts";

/** How a drawn road reads as a network: where it is wide, where it crosses itself, and where it leads. */

/** The end of a walk, linked back to its start. */
export interface Step {
  cell: Point;
  before?: Step;
}

const DIAGONALS = [
  { x: 1, y: 1 },
  { x: 1, y: -1 },
  { x: -1, y: 1 },
  { x: -1, y: -1 },
];

export function isRoad({ width, cells }: Walkable, { x, y }: Point): boolean {
  return x >= 0 && x < width && cells[y * width + x] === 1;
}

export function roadsFrom(roads: Walkable, cell: Point): Point[] {
  return neighboursOf(cell).filter((next) => isRoad(roads, next));
}

/** Whether it is one of a square of four cells of road. */
export function isWide(roads: Walkable, cell: Point): boolean {
  const leads = (x: number, y: number): boolean => isRoad(roads, plus(cell, { x, y }));
  return DIAGONALS.some(({ x, y }) => leads(x, 0) && leads(0, y) && leads(x, y));
}

export function isCrossing(roads: Walkable, cell: Point): boolean {
  return !isWide(roads, cell) && roadsFrom(roads, cell).length === 4;
}

/** The same for both ways between two neighbours. */
export function stretchOf(a: Point, b: Point): number {
  return keyOf(plus(a, b));
}

export function stretchesOf(cells: readonly Point[]): number[] {
  return cells.slice(1).map((cell, i) => stretchOf(cells[i]!, cell));
}

export function repeatsAStretch(cells: readonly Point[]): boolean {
  return new Set(stretchesOf(cells)).size < cells.length - 1;
}

export function cellsTo(step: Step): Point[] {
  const cells: Point[] = [];
  for (let at: Step | undefined = step; at; at = at.before) cells.push(at.cell);
  return cells.reverse();
}

/**
 * All the ways on from `start`, shortest first. They never turn round, and those that turn at a crossing come after all
 * that go straight over it.
 */
export function* explore(
  roads: Walkable,
  start: Point,
  mayGo: (from: Step, to: Point) => boolean,
): Generator<Step, void, undefined> {
  const seen = new Set<number>();
  for (let round: Step[] = [{ cell: start }]; round.length > 0;) {
    const afterATurn: Step[] = [];
    for (const step of round) {
      const { cell, before } = step;
      const heading = before ? minus(cell, before.cell) : { x: 0, y: 0 };
      const key = keyOf(cell) * 9 + heading.y * 3 + heading.x;
      if (seen.has(key)) continue;
      seen.add(key);
      if (before) yield step;
      const along = (next: Point): number => (next.x - cell.x) * heading.x + (next.y - cell.y) * heading.y;
      const keepsStraight = before && isCrossing(roads, cell);
      for (const next of roadsFrom(roads, cell).sort((a, b) => along(b) - along(a))) {
        if (along(next) < 0 || !mayGo(step, next)) continue;
        (keepsStraight && along(next) === 0 ? afterATurn : round).push({ cell: next, before: step });
      }
    }
    round = afterATurn;
  }
}
