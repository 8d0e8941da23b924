import { isWalked, type Layout } from "#shared/content/map/layout.ts";
import { waysThrough } from "#shared/content/map/maze.ts";
import type { Point } from "#shared/math/geometry.ts";

export function cellsOf({ width, cells }: Layout): Point[] {
  return cells.map((_, i) => ({ x: i % width, y: Math.floor(i / width) }));
}

/** The cells that creeps walk: the road or, on a maze, the ways that its towers leave. */
export function roadCells(layout: Layout, towers: Iterable<Point>): Point[] {
  if (layout.kind === "maze") return waysThrough(layout, towers)?.walks.flat() ?? [];
  return cellsOf(layout).filter((_, i) => isWalked(layout.kind, layout.cells[i]));
}
