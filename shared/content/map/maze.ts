import type { Point } from "../../math/geometry.ts";
import { type Flow, flowTo, stepsFrom, UNREACHABLE, walk, type Walkable } from "./flow.ts";
import { type Layout, walkableOf } from "./layout.ts";

/** The way through a maze for each of its routes, with a given set of towers. */
export interface Ways {
  flows: Flow[];
  walks: Point[][];
}

const bare = new WeakMap<Layout, Walkable>();

function openCells(layout: Layout, built: Iterable<Point>): Walkable {
  if (!bare.has(layout)) bare.set(layout, walkableOf(layout));
  const { width } = layout;
  const cells = bare.get(layout)!.cells.slice();
  for (const { x, y } of built) cells[y * width + x] = 0;
  return { width, cells };
}

export function countExits({ width, routes }: Layout): number {
  return new Set(routes.map((route) => route.at(-1)!).map(({ x, y }) => y * width + x)).size;
}

/**
 * For each route, a flow that reaches the cells from which its exit can be reached; nothing if an entry is shut in.
 * Exits that are joined share one, so its steps say nothing of the way. It visits each cell at most once.
 */
export function floodsThrough(layout: Layout, built: Iterable<Point>): Flow[] | undefined {
  const open = openCells(layout, built);
  const reaches = (flood: Flow, { x, y }: Point): boolean => stepsFrom(flood, x, y) !== UNREACHABLE;
  const floods: Flow[] = [];
  for (const route of layout.routes) {
    const exit = route.at(-1)!;
    const flood = floods.find((known) => reaches(known, exit)) ?? flowTo(open, exit);
    if (!reaches(flood, route[0]!)) return undefined;
    floods.push(flood);
  }
  return floods;
}

/** Nothing if towers on these cells would shut an entry in. The client's preview and the bots ask here too. */
export function waysThrough(layout: Layout, built: Iterable<Point>): Ways | undefined {
  const open = openCells(layout, built);
  const byExit = new Map<number, Flow>();
  return waysBy(layout, (exit) => {
    const key = exit.y * layout.width + exit.x;
    if (!byExit.has(key)) byExit.set(key, flowTo(open, exit));
    return byExit.get(key)!;
  });
}

export function waysBy(layout: Layout, flowToExit: (exit: Point) => Flow): Ways | undefined {
  const ways: Ways = { flows: [], walks: [] };
  for (const route of layout.routes) {
    const flow = flowToExit(route.at(-1)!);
    const way = walk(flow, route[0]!);
    if (!way) return undefined;
    ways.flows.push(flow);
    ways.walks.push(way);
  }
  return ways;
}
