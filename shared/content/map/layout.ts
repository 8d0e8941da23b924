import type { Point } from "../../math/geometry.ts";
import type { Biome } from "../looks.ts";
import type { MapRow } from "../schema/map.ts";
import type { MapKind } from "../words.ts";
import { cornersOf, flowTo, walk, type Walkable } from "./flow.ts";
import { randomRoad } from "./random-road.ts";

export type Terrain = "open" | "road" | "lane" | "pad" | "water" | "tree" | "rock" | "high" | "bridge" | "ford";

export const LEGEND: Record<string, Terrain> = {
  ".": "open",
  "#": "road",
  "=": "lane",
  o: "pad",
  "~": "water",
  T: "tree",
  R: "rock",
  "^": "high",
  B: "bridge",
  "%": "ford",
};

/** The marks that have a use on each kind of map. */
export const MARKS_OF: Record<MapKind, readonly string[]> = {
  road: [".", "#", "B", "%", "^", "~", "T", "R"],
  pads: [".", "#", "o", "B", "%", "^", "~", "T", "R"],
  maze: [".", "B", "%", "^", "~", "T", "R"],
  random: [".", "^", "~", "T", "R"],
  lanes: [".", "=", "~", "T", "R"],
};

/** On each kind of map, the plain ground where creeps walk and where towers go. */
export const GROUND: Record<MapKind, { walked: Terrain; built: Terrain }> = {
  road: { walked: "road", built: "open" },
  random: { walked: "road", built: "open" },
  pads: { walked: "road", built: "pad" },
  maze: { walked: "open", built: "open" },
  lanes: { walked: "lane", built: "lane" },
};

export function isCrossing(terrain: Terrain | undefined): terrain is "bridge" | "ford" {
  return terrain === "bridge" || terrain === "ford";
}

export function isWalked(kind: MapKind, terrain: Terrain | undefined): boolean {
  return terrain === GROUND[kind].walked || isCrossing(terrain);
}

export function isBuiltOn(kind: MapKind, terrain: Terrain | undefined): boolean {
  return terrain === GROUND[kind].built || terrain === "high";
}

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

const laidOut = new WeakMap<MapRow, Layout>();

/** The map has been checked, so every route has a way. Unless its road is random, all its matches share one layout. */
export function layoutOf(map: MapRow, seed: number): Layout {
  const known = laidOut.get(map);
  if (known) return known;
  const layout = groundOf(map);
  if (map.kind === "random") {
    const road = randomRoad(layout.width, layout.height, seed);
    for (const { x, y } of road) layout.cells[y * layout.width + x] = "road";
    layout.routes = [cornersOf(road)];
  } else {
    const walkable = walkableOf(layout);
    layout.routes = map.routes.map((waypoints) => cornersThrough(walkable, waypoints));
    laidOut.set(map, layout);
  }
  return layout;
}

function cornersThrough(walkable: Walkable, waypoints: [number, number][]): Point[] {
  const [start, ...goals] = waypoints.map(([x, y]) => ({ x, y }));
  const corners = [start!];
  // The end of the walk so far: whether a waypoint is a corner shows only with the next step.
  let tail = [start!];
  for (const goal of goals) {
    const from = tail.pop()!;
    const cells = tail.concat(walk(flowTo(walkable, goal, from), from)!);
    for (const corner of cornersOf(cells).slice(1, -1)) corners.push(corner);
    tail = cells.slice(-2);
  }
  return [...corners, tail.at(-1)!];
}

/** Clearing this many cells for a search takes about as long as searching one. */
const CLEARED_PER_VISIT = 32;

/** The most cells that `layoutOf` may visit: from each waypoint to the next, it searches the ground that creeps walk. */
export function workToLayOut(map: MapRow): number {
  const { cells } = groundOf(map);
  const walked = cells.filter((terrain) => isWalked(map.kind, terrain)).length;
  const legs = map.routes.reduce((sum, waypoints) => sum + waypoints.length - 1, 0);
  return legs * (walked + Math.ceil(cells.length / CLEARED_PER_VISIT));
}

/** The work of laying a map out, and the corners of its routes. */
type Sizes = Record<"layout" | "routes", number>;

/** A map that is beyond the limits gets only an outline, which is enough for a match that ends as it starts. */
export function layOutWithin(map: MapRow, seed: number, limits: Sizes): { layout: Layout; sizes: Sizes } {
  const work = workToLayOut(map);
  const full = work <= limits.layout ? layoutOf(map, seed) : undefined;
  const corners = full?.routes.reduce((sum, route) => sum + route.length, 0) ?? 0;
  const layout = full && corners <= limits.routes ? full : outlineOf(map);
  return { layout, sizes: { layout: work, routes: corners } };
}

/** A map's cells, with each route as a straight line from its entry to its exit. It takes no search. */
export function outlineOf(map: MapRow): Layout {
  const routes = map.routes.map((waypoints) => [waypoints[0]!, waypoints.at(-1)!].map(([x, y]) => ({ x, y })));
  return { ...groundOf(map), routes };
}

export function walkableOf({ kind, width, cells }: Layout): Walkable {
  return { width, cells: Uint8Array.from(cells, (terrain) => Number(isWalked(kind, terrain))) };
}

const crossed = new WeakMap<Layout, boolean>();

export function hasCrossings(layout: Layout): boolean {
  if (!crossed.has(layout)) crossed.set(layout, layout.cells.some(isCrossing));
  return crossed.get(layout)!;
}

export function terrainAt(layout: Layout, { x, y }: Point): Terrain | undefined {
  return x >= 0 && x < layout.width ? layout.cells[y * layout.width + x] : undefined;
}

export function isBuildable(layout: Layout, cell: Point): boolean {
  if (!isBuiltOn(layout.kind, terrainAt(layout, cell))) return false;
  const isHere = (end?: Point): boolean => end?.x === cell.x && end.y === cell.y;
  return layout.kind !== "maze" || !layout.routes.some((route) => isHere(route[0]) || isHere(route.at(-1)));
}
