import type { Point } from "../../math/geometry.ts";
import type { Biome } from "../looks.ts";
import type { MapRow } from "../schema/map.ts";
import type { MapKind } from "../words.ts";
import { cornersOf, flowTo, walk, type Walkable } from "./flow.ts";
import { randomRoad } from "./random-road.ts";

export type Terrain = "open" | "road" | "lane" | "pad" | "water" | "tree" | "rock";

export const LEGEND: Record<string, Terrain> = {
  ".": "open",
  "#": "road",
  "=": "lane",
  o: "pad",
  "~": "water",
  T: "tree",
  R: "rock",
};

/** On each kind of map, where creeps walk and where towers go. */
export const GROUND: Record<MapKind, { walked: Terrain; built: Terrain }> = {
  road: { walked: "road", built: "open" },
  random: { walked: "road", built: "open" },
  pads: { walked: "road", built: "pad" },
  maze: { walked: "open", built: "open" },
  lanes: { walked: "lane", built: "lane" },
};

/** The ground of one match. It follows from the map and the seed, and never changes. */
export interface Layout {
  kind: MapKind;
  biome: Biome;
  /** In cells. */
  width: number;
  height: number;
  /** Row by row. */
  cells: Terrain[];
  /** The corners of each route from entry to exit, in cells. On a maze, the routes before anything is built. */
  routes: Point[][];
}

/** A map's cells, without its routes. */
export function groundOf({ kind, biome, rows }: MapRow): Layout {
  const cells = rows.flatMap((row) => Array.from(row, (mark) => LEGEND[mark]!));
  return { kind, biome, width: rows[0]!.length, height: rows.length, cells, routes: [] };
}

/** The map has been checked, so every route has a way. */
export function layoutOf(map: MapRow, seed: number): Layout {
  const layout = groundOf(map);
  if (map.kind === "random") {
    const road = randomRoad(layout.width, layout.height, seed);
    for (const { x, y } of road) layout.cells[y * layout.width + x] = "road";
    layout.routes = [cornersOf(road)];
  } else {
    const walkable = walkableOf(layout);
    layout.routes = map.routes.map((waypoints) => cornersOf(walkThrough(walkable, waypoints)));
  }
  return layout;
}

function walkThrough(walkable: Walkable, waypoints: [number, number][]): Point[] {
  const [start, ...goals] = waypoints.map(([x, y]) => ({ x, y }));
  const cells = [start!];
  for (const goal of goals) cells.push(...walk(flowTo(walkable, goal), cells.at(-1)!)!.slice(1));
  return cells;
}

export function walkableOf({ kind, width, cells }: Layout): Walkable {
  const { walked } = GROUND[kind];
  return { width, cells: Uint8Array.from(cells, (terrain) => Number(terrain === walked)) };
}

export function terrainAt(layout: Layout, { x, y }: Point): Terrain | undefined {
  return x >= 0 && x < layout.width ? layout.cells[y * layout.width + x] : undefined;
}

export function isBuildable(layout: Layout, cell: Point): boolean {
  if (terrainAt(layout, cell) !== GROUND[layout.kind].built) return false;
  const isHere = (end?: Point): boolean => end?.x === cell.x && end.y === cell.y;
  return layout.kind !== "maze" || !layout.routes.some((route) => isHere(route[0]) || isHere(route.at(-1)));
}
