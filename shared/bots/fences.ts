import { cornersOf } from "../content/map/flow.ts";
import { isBuildable, type Layout, terrainAt } from "../content/map/layout.ts";
import { countExits, floodsThrough, type Ways, waysThrough } from "../content/map/maze.ts";
import type { Point } from "../math/geometry.ts";
import type { Match } from "../sim/match.ts";
import { type Route, routeThrough } from "../sim/space/trajectory.ts";
import { EFFORT, think } from "./effort.ts";

/** A line of towers across a maze with a gap at one end, and the routes once it and those before it stand. */
export interface Fence {
  cells: Point[];
  routes: Route[];
}

const MAX_FENCES = 8;
/** On top of the turn in which a bot first sees the map. */
const PLANNING_EFFORT = 1_000_000;
const plans = new WeakMap<Layout, Fence[]>();

/**
 * A serpentine, from the middle of the map outwards. Every bot on a team finds the same one. It is a thought of its own,
 * so on a huge map it has only the fences that it could plan before it was cut off, or none.
 */
export function fencesFor(match: Match): Fence[] {
  const { layout } = match;
  if (!plans.has(layout)) {
    const fences: Fence[] = [];
    if (layout.kind === "maze") think(match, () => plan(match, fences), PLANNING_EFFORT);
    plans.set(layout, fences);
  }
  return plans.get(layout)!;
}

function plan(match: Match, fences: Fence[]): void {
  const { layout } = match;
  const entry = layout.routes[0]![0]!;
  const exit = layout.routes[0]!.at(-1)!;
  const upright = Math.abs(exit.x - entry.x) >= Math.abs(exit.y - entry.y);
  const [depth, breadth] = upright ? [layout.width, layout.height] : [layout.height, layout.width];
  const lengthOf = (cells: Point[]): number =>
    waysWith(match, cells).walks.reduce((sum, { length }) => sum + length, 0);

  let built: Point[] = [];
  for (let i = 0; i < MAX_FENCES; i++) {
    const at = (depth >> 1) + (i % 2 === 0 ? i : -i - 1);
    if (at < 1 || at > depth - 2) continue;
    const line = Array.from({ length: breadth }, (_, across) =>
      upright ? { x: at, y: across } : { x: across, y: at },
    );
    // Laid from either end, the cell that would close it is left as the gap.
    const [fence] = [line, [...line].reverse()]
      .map((cells) =>
        layOpen(
          match,
          built,
          cells.filter((cell) => isBuildable(layout, cell) && terrainAt(layout, cell) !== "high"),
        ),
      )
      .sort((a, b) => lengthOf([...built, ...b]) - lengthOf([...built, ...a]));
    if (lengthOf([...built, ...fence!]) <= lengthOf(built)) continue;
    built = [...built, ...fence!];
    const routes = waysWith(match, built).walks.flatMap((cells) => [
      routeThrough(0, cornersOf(cells)),
      routeThrough(0, [cells[0]!, cells.at(-1)!]),
    ]);
    fences.push({ cells: fence!, routes });
  }
}

function waysWith({ layout, budget }: Match, built: Point[]): Ways {
  budget.spend(EFFORT.glance * countExits(layout) * layout.cells.length);
  const ways = waysThrough(layout, built)!;
  for (const { length } of ways.walks) budget.spend(EFFORT.cover * length);
  return ways;
}

/** The cells of a line, laid in order, but for each that would close the maze. Most do not, so it tries halves. */
function layOpen(match: Match, built: Point[], line: Point[]): Point[] {
  match.budget.spend(EFFORT.glance * match.layout.cells.length);
  if (floodsThrough(match.layout, [...built, ...line])) return line;
  if (line.length <= 1) return [];
  const middle = line.length >> 1;
  const first = layOpen(match, built, line.slice(0, middle));
  return [...first, ...layOpen(match, [...built, ...first], line.slice(middle))];
}
