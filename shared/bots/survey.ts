import type { TowerSpec } from "../content/tables.ts";
import { distanceSquared, type Point } from "../sim/geometry.ts";
import { isBuildable, type Layout } from "../sim/layout.ts";
import type { Match } from "../sim/match.ts";
import { planRerouting } from "../sim/rerouting.ts";
import { towerAt } from "../sim/towers.ts";
import { pointAlong, type Route } from "../sim/trajectory.ts";
import { CELL, centreOf } from "../sim/units.ts";

/** The routes as a point every cell's length, and which of those points a tower would cover. */
export class Survey {
  /** For each of the map's routes, its ground track and then its air track. */
  readonly tracks: Point[][];
  readonly #covers = new Map<number, number[][]>();

  constructor(routes: Route[]) {
    this.tracks = routes.map((route) =>
      Array.from({ length: Math.ceil(route.length / CELL) }, (_, i) => pointAlong(route, (i + 0.5) * CELL)),
    );
  }

  /** For each track, the indexes of the points in reach of a cell. */
  cover(cell: Point, spec: TowerSpec): number[][] {
    const upLane = spec.weapon?.reach === "lane";
    const key = ((Math.round(spec.range) * 2 + Number(upLane)) * 128 + cell.y) * 128 + cell.x;
    let cover = this.#covers.get(key);
    if (!cover) {
      const at = { x: centreOf(cell.x), y: centreOf(cell.y) };
      const reaches = (track: Point[], point: Point): boolean =>
        distanceSquared(at, point) <= spec.range * spec.range &&
        (!upLane || (point.y === at.y && distanceSquared(point, track[0]!) <= distanceSquared(at, track[0]!)));
      cover = this.tracks.map((track) => track.flatMap((point, i) => (reaches(track, point) ? [i] : [])));
      this.#covers.set(key, cover);
    }
    return cover;
  }
}

export function presentRoutes({ world, routes }: Match): Route[] {
  return world.entries.flatMap(({ ground, air }) => [routes.get(ground)!, routes.get(air)!]);
}

export function buildableCells(layout: Layout): Point[] {
  const cells = layout.cells.map((_, i) => ({ x: i % layout.width, y: Math.floor(i / layout.width) }));
  return cells.filter((cell) => isBuildable(layout, cell));
}

export function isFree(match: Match, cell: Point): boolean {
  return !towerAt(match, cell) && (match.layout.kind !== "maze" || planRerouting(match, cell) !== undefined);
}
