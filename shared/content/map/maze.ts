import type { Point } from "../../math/geometry.ts";
import { type Flow, flowTo, walk, type Walkable } from "./flow.ts";
import { type Layout, walkableOf } from "./layout.ts";

/** The way through a maze for each of its routes, with a given set of towers. */
export interface Ways {
  flows: Flow[];
  walks: Point[][];
}

const bare = new WeakMap<Layout, Walkable>();

/** Nothing if towers on these cells would shut an entry in. The client's preview and the bots ask here too. */
export function waysThrough(layout: Layout, built: Iterable<Point>): Ways | undefined {
  if (!bare.has(layout)) bare.set(layout, walkableOf(layout));
  const { width } = layout;
  const cells = bare.get(layout)!.cells.slice();
  for (const { x, y } of built) cells[y * width + x] = 0;

  const byExit = new Map<number, Flow>();
  const ways: Ways = { flows: [], walks: [] };
  for (const route of layout.routes) {
    const exit = route.at(-1)!;
    const key = exit.y * width + exit.x;
    if (!byExit.has(key)) byExit.set(key, flowTo({ width, cells }, exit));
    const way = walk(byExit.get(key)!, route[0]!);
    if (!way) return undefined;
    ways.flows.push(byExit.get(key)!);
    ways.walks.push(way);
  }
  return ways;
}
