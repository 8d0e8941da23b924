import { cornersOf } from "../content/map/flow.ts";
import { isBuildable, type Layout } from "../content/map/layout.ts";
import { waysThrough } from "../content/map/maze.ts";
import type { Point } from "../math/geometry.ts";
import { type Route, routeThrough } from "../sim/space/trajectory.ts";

/** A line of towers across a maze with a gap at one end, and the routes once it and those before it stand. */
export interface Fence {
  cells: Point[];
  routes: Route[];
}

const MAX_FENCES = 8;
const plans = new WeakMap<Layout, Fence[]>();

/** A serpentine, from the middle of the map outwards. Every bot on a team finds the same one. */
export function fencesFor(layout: Layout): Fence[] {
  if (!plans.has(layout)) plans.set(layout, layout.kind === "maze" ? plan(layout) : []);
  return plans.get(layout)!;
}

function plan(layout: Layout): Fence[] {
  const entry = layout.routes[0]![0]!;
  const exit = layout.routes[0]!.at(-1)!;
  const upright = Math.abs(exit.x - entry.x) >= Math.abs(exit.y - entry.y);
  const [depth, breadth] = upright ? [layout.width, layout.height] : [layout.height, layout.width];
  const lengthOf = (cells: Point[]): number => waysThrough(layout, cells)!.walks.flat().length;

  const fences: Fence[] = [];
  let built: Point[] = [];
  for (let i = 0; i < MAX_FENCES; i++) {
    const at = (depth >> 1) + (i % 2 === 0 ? i : -i - 1);
    if (at < 1 || at > depth - 2) continue;
    const line = Array.from({ length: breadth }, (_, across) =>
      upright ? { x: at, y: across } : { x: across, y: at },
    );
    // Laid from either end, the cell that would close it is left as the gap.
    const [fence] = [line, [...line].reverse()]
      .map((cells) => layOpen(layout, built, cells))
      .sort((a, b) => lengthOf([...built, ...b]) - lengthOf([...built, ...a]));
    if (lengthOf([...built, ...fence!]) <= lengthOf(built)) continue;
    built = [...built, ...fence!];
    const routes = waysThrough(layout, built)!.walks.flatMap((cells) => [
      routeThrough(0, cornersOf(cells)),
      routeThrough(0, [cells[0]!, cells.at(-1)!]),
    ]);
    fences.push({ cells: fence!, routes });
  }
  return fences;
}

function layOpen(layout: Layout, built: Point[], line: Point[]): Point[] {
  const laid: Point[] = [];
  for (const cell of line)
    if (isBuildable(layout, cell) && waysThrough(layout, [...built, ...laid, cell])) laid.push(cell);
  return laid;
}
