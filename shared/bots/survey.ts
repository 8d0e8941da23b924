import { isBuildable, type Layout } from "../content/map/layout.ts";
import type { TowerSpec } from "../content/tables.ts";
import { CELL, cellOf, centreOf } from "../content/units.ts";
import { distanceSquared, type Point } from "../math/geometry.ts";
import { towerAt } from "../sim/actors/towers.ts";
import type { Match } from "../sim/match.ts";
import { planRerouting } from "../sim/space/rerouting.ts";
import { pointAlong, type Route } from "../sim/space/trajectory.ts";

/** What a tower on some cell reaches of one track. */
export interface Cover {
  track: number;
  /** Indexes into the track. */
  points: number[];
  /** How many times a whole wave files past it. A road that comes back long after counts again. */
  passes: number;
  /** The share of its time that it has for this track, when creeps come by all of them. */
  share: number;
}

/** Cells of road that a wave usually takes up. */
const WAVE_LENGTH = 22;

/** The routes as a point every cell's length, and which of those points a tower would cover. */
export class Survey {
  /** For each of the map's routes, its ground track and then its air track. */
  readonly tracks: Point[][];
  readonly #covers = new Map<number, Cover[]>();

  constructor(routes: Route[]) {
    this.tracks = routes.map((route) =>
      Array.from({ length: Math.ceil(route.length / CELL) }, (_, i) => pointAlong(route, (i + 0.5) * CELL)),
    );
  }

  /** The tracks in reach of a cell. */
  cover(cell: Point, { range, weapon }: TowerSpec): Cover[] {
    const upLane = weapon?.reach === "lane";
    const key = ((Math.round(range) * 2 + Number(upLane)) * 128 + cell.y) * 128 + cell.x;
    let cover = this.#covers.get(key);
    if (!cover) this.#covers.set(key, (cover = this.#measure(middleOf(cell), range, upLane)));
    return cover;
  }

  #measure(at: Point, range: number, upLane: boolean): Cover[] {
    const covers: Cover[] = [];
    this.tracks.forEach((line, track) => {
      const points: number[] = [];
      let passes = 1;
      for (let i = 0; i < line.length; i++) {
        const point = line[i]!;
        if (distanceSquared(at, point) > range * range) continue;
        if (upLane && (point.y !== at.y || distanceSquared(point, line[0]!) > distanceSquared(at, line[0]!))) continue;
        if (points.length > 0) passes += Math.min(1, (i - points.at(-1)! - 1) / WAVE_LENGTH);
        points.push(i);
      }
      // A tower that barely touches a track stands idle between one creep and the next.
      if (points.length > 0) covers.push({ track, points, passes: passes / (1 + passes / points.length), share: 1 });
    });
    for (const cover of covers) {
      const rivals = covers.filter(({ track }) => track % 2 === cover.track % 2).map(({ points }) => points.length);
      cover.share = Math.max(...rivals) / rivals.reduce((sum, length) => sum + length);
    }
    return covers;
  }
}

export function middleOf({ x, y }: Point): Point {
  return { x: centreOf(x), y: centreOf(y) };
}

export function cellAt({ x, y }: Point): Point {
  return { x: cellOf(x), y: cellOf(y) };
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
