import { cellsAlong } from "#shared/content/map/flow.ts";
import { type Layout, type Terrain, terrainAt } from "#shared/content/map/layout.ts";
import { regionsOf } from "#shared/content/map/regions.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Point } from "#shared/math/geometry.ts";
import { opensAt } from "#shared/sim/terrain/gates.ts";

/** Where a map's gates stand, and where its other features lie. The rules know only routes and cells. */

export interface GateSite {
  cell: Point;
  /** One step along its road. */
  heading: Point;
  wave: number;
  /** The routes that pass through it. */
  entries: number[];
}

/** A gate stands just after its route has left those that open before it, or else at its lair. */
export function gateSites(
  { kind, width, routes }: Pick<Layout, "kind" | "width" | "routes">,
  map: Pick<MapRow, "gates">,
): GateSite[] {
  if (map.gates.length === 0) return [];
  const keyOf = ({ x, y }: Point): number => y * width + x;
  // In a maze only the lairs stay where they are.
  const ways = routes.map(cellsAlong);
  const trodden = ways.map((cells) => new Set((kind === "maze" ? cells.slice(0, 1) : cells).map(keyOf)));
  const passing = (cell: Point): number[] => trodden.flatMap((cells, entry) => (cells.has(keyOf(cell)) ? entry : []));
  const firstTrodden = new Map<number, number>();
  trodden.forEach((keys, entry) => {
    const wave = opensAt(map, entry);
    for (const key of keys) firstTrodden.set(key, Math.min(wave, firstTrodden.get(key) ?? wave));
  });
  const sites = new Map<number, GateSite>();
  for (const { route, wave } of map.gates) {
    const cells = ways[route - 1] ?? [];
    const isOwn = (cell?: Point): boolean =>
      !!cell && trodden[route - 1]!.has(keyOf(cell)) && firstTrodden.get(keyOf(cell)) === wave;
    const first = cells.findIndex(isOwn);
    if (first < 0) continue;
    const stepAt = (i: number): Point => {
      const [from, to] = cells.slice(Math.min(i, cells.length - 2)) as [Point, Point];
      return { x: to.x - from.x, y: to.y - from.y };
    };
    // One cell further on it is clear of the fork or the lair, if the road runs straight there.
    const hasRoom =
      isOwn(cells[first + 1]) && isOwn(cells[first + 2]) && keyOf(stepAt(first)) === keyOf(stepAt(first + 1));
    const at = first + Number(hasRoom);
    sites.set(keyOf(cells[at]!), { cell: cells[at]!, heading: stepAt(at), wave, entries: passing(cells[at]!) });
  }
  return [...sites.values()];
}

/** The cells of each patch of one terrain, the largest patch first. */
export function patchesOf(layout: Layout, terrain: Terrain): Point[][] {
  const { width, cells } = layout;
  const regionOf = regionsOf({ width, cells: Uint8Array.from(cells, (each) => Number(each === terrain)) });
  const patches: Point[][] = [];
  cells.forEach((_, i) => {
    const cell = { x: i % width, y: Math.floor(i / width) };
    if (terrainAt(layout, cell) === terrain) (patches[regionOf(cell.x, cell.y)] ??= []).push(cell);
  });
  return Object.values(patches).sort((a, b) => b.length - a.length);
}
