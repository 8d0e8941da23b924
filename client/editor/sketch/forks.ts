import type { Walkable } from "#shared/content/map/flow.ts";
import type { Point } from "#shared/math/geometry.ts";
import { isAmong, keyOf } from "./grid.ts";
import { cellsTo, explore, isCrossing, isWide, repeatsAStretch, type Step, stretchesOf, stretchOf } from "./roads.ts";

/** Forks add routes up to this many in all. */
const MOST_ROUTES = 12;
/** The cells that a search for forks may look at, so that a map scribbled full of road never stalls the page. */
const MOST_WORK = 60_000;
/** A branch that can pass over a crossing does not end there, however much longer that makes it. */
const AT_A_CROSSING = 1e6;

interface Branching {
  roads: Walkable;
  keeps: readonly Point[];
  /** For each walked cell, the ways on from it to a keep. */
  onward: Map<number, { way: Point[]; index: number }[]>;
  walked: Set<number>;
  work: { left: number };
}

/** The given ways, and one more for each branch that leaves them and leads on to a keep. */
export function withForks(roads: Walkable, keeps: readonly Point[], given: readonly Point[][]): Point[][] {
  const branching: Branching = { roads, keeps, onward: new Map(), walked: new Set(), work: { left: MOST_WORK } };
  const ways: Point[][] = [];
  function add(way: Point[]): void {
    ways.push(way);
    for (const stretch of stretchesOf(way)) branching.walked.add(stretch);
    for (const [index, key] of way.map(keyOf).entries())
      branching.onward.set(key, [...(branching.onward.get(key) ?? []), { way, index }]);
  }

  given.forEach(add);
  while (ways.length < MOST_ROUTES) {
    const found = ways.flatMap((way) => way.slice(0, -1).flatMap((_, index) => branchesFrom(branching, way, index)));
    const [best] = found.sort((a, b) => a.cost - b.cost);
    if (!best) break;
    add(best.way);
  }
  return ways;
}

function branchesFrom(branching: Branching, trunk: Point[], index: number): { way: Point[]; cost: number }[] {
  const { roads, keeps, onward, walked, work } = branching;
  const goesOn = ({ cell, before }: Step): boolean =>
    !before || (!isAmong(keeps, cell) && (!onward.has(keyOf(cell)) || isCrossing(roads, cell)));
  const mayGo = (from: Step, to: Point): boolean => goesOn(from) && !walked.has(stretchOf(from.cell, to));

  const found = [];
  for (const step of explore(roads, trunk[index]!, mayGo)) {
    if (--work.left < 0) break;
    const rests = isAmong(keeps, step.cell) ? [{ way: [step.cell], index: 0 }] : onward.get(keyOf(step.cell));
    if (!rests) continue;
    const branch = cellsTo(step);
    work.left -= branch.length;
    // The far side of a wide road is the same road.
    if (branch.every((cell) => onward.has(keyOf(cell)) || isWide(roads, cell))) continue;
    const crossings = [branch[0]!, step.cell].filter((end) => isCrossing(roads, end)).length;
    for (const rest of rests) {
      const way = [...trunk.slice(0, index), ...branch, ...rest.way.slice(rest.index + 1)];
      if (!repeatsAStretch(way)) found.push({ way, cost: crossings * AT_A_CROSSING + way.length });
    }
  }
  return found;
}
