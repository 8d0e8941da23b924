import type { Biome } from "../content/looks.ts";
import type { MapRow } from "../content/schema/map.ts";
import type { Point } from "./geometry.ts";
import { randomRoad } from "./map/random-road.ts";

export type Terrain = "open" | "road" | "lane" | "pad" | "water" | "tree" | "rock";

export const LEGEND: Record<string, Terrain> = { ".": "open", "~": "water", T: "tree", R: "rock" };

/** The ground of one match. It follows from the map and the seed, and never changes. */
export interface Layout {
  kind: "road" | "random" | "pads" | "maze" | "lanes";
  biome: Biome;
  /** In cells. */
  width: number;
  height: number;
  /** Row by row. */
  cells: Terrain[];
  /** The corners of each route from entry to exit, in cells. On a maze, the routes before anything is built. */
  routes: Point[][];
}

export function layoutOf(map: MapRow, seed: number): Layout {
  const width = map.rows[0]!.length;
  const height = map.rows.length;
  const cells = map.rows.flatMap((row) => Array.from(row, (mark) => LEGEND[mark]!));
  const road = randomRoad(width, height, seed);
  for (const { x, y } of road) cells[y * width + x] = "road";
  return { kind: map.kind, biome: map.biome, width, height, cells, routes: [cornersOf(road)] };
}

export function terrainAt(layout: Layout, { x, y }: Point): Terrain | undefined {
  return x >= 0 && x < layout.width ? layout.cells[y * layout.width + x] : undefined;
}

export function isBuildable(layout: Layout, cell: Point): boolean {
  return terrainAt(layout, cell) === "open";
}

/** The ends of a walk from cell to cell, and the cells where it turns. */
export function cornersOf(walk: readonly Point[]): Point[] {
  return walk.filter((cell, i) => {
    const before = walk[i - 1];
    const after = walk[i + 1];
    return !before || !after || cell.x - before.x !== after.x - cell.x || cell.y - before.y !== after.y - cell.y;
  });
}
