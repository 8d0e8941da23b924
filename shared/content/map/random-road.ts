import type { Point } from "../../math/geometry.ts";
import { mix, randomBelow, randomItem, type Seeded } from "../../math/random.ts";
import { cellsAlong, STEPS } from "./flow.ts";

/** The road joins points this many cells apart, which leaves room for towers between any two stretches. */
const SPACING = 3;
const MARGIN = 2;
/** The share of those points that a good road visits. Every seed then gives a match of about the same difficulty. */
const COVERAGE = 0.72;
const TRIES = 200;

/** The cells of a winding road from the west edge to the east edge. It never touches itself. */
export function randomRoad(width: number, height: number, seed: number): Point[] {
  const state: Seeded = { random: mix(seed) };
  const columns = Math.floor((width - 1 - 2 * MARGIN) / SPACING) + 1;
  const rows = Math.floor((height - 1 - 2 * MARGIN) / SPACING) + 1;
  const miss = (walk: Point[]): number => Math.abs(walk.length - Math.round(columns * rows * COVERAGE));

  let best: Point[] = Array.from({ length: columns }, (_, x) => ({ x, y: 0 }));
  for (let i = 0; i < TRIES && miss(best) > 0; i++) {
    const walk = wander(state, columns, rows);
    if (walk && miss(walk) < miss(best)) best = walk;
  }

  const left = (width - 1 - (columns - 1) * SPACING) >> 1;
  const top = (height - 1 - (rows - 1) * SPACING) >> 1;
  const corners = best.map(({ x, y }) => ({ x: left + x * SPACING, y: top + y * SPACING }));
  return cellsAlong([{ x: 0, y: corners[0]!.y }, ...corners, { x: width - 1, y: corners.at(-1)!.y }]);
}

/** A walk that never revisits a point, from the first column to the last; nothing if it boxes itself in. */
function wander(state: Seeded, columns: number, rows: number): Point[] | undefined {
  const walk = [{ x: 0, y: randomBelow(state, rows) }];
  const seen = new Set<number>();
  for (let at = walk[0]; at; walk.push(at!)) {
    if (at.x === columns - 1 && randomBelow(state, 2) === 0) return walk;
    seen.add(at.y * columns + at.x);
    const { x, y } = at;
    const free = STEPS.map((step) => ({ x: x + step.x, y: y + step.y })).filter(
      (to) => to.x >= 0 && to.x < columns && to.y >= 0 && to.y < rows && !seen.has(to.y * columns + to.x),
    );
    at = randomItem(state, free);
  }
  return undefined;
}
