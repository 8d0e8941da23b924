import { isBuildable, type Layout } from "../content/map/layout.ts";
import type { TowerSpec } from "../content/tables.ts";
import { CELL, cellOf, centreOf } from "../content/units.ts";
import { distanceSquared, type Point } from "../math/geometry.ts";
import { towerAt } from "../sim/actors/towers.ts";
import type { Budget } from "../sim/budget.ts";
import type { Match } from "../sim/match.ts";
import { keepsWaysOpen } from "../sim/space/rerouting.ts";
import { pointAlong, type Route } from "../sim/space/trajectory.ts";
import { EFFORT } from "./effort.ts";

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
/** The numbers that a survey remembers before it starts afresh, and how many of them a cover is beside its points. */
const MOST_REMEMBERED = 1_000_000;
const COVER_SIZE = 16;

/** The routes as a point every cell's length, and which of those points a tower would cover. */
export class Survey {
  /** For each of the map's routes, its ground track and then its air track. */
  readonly tracks: Point[][];
  readonly #covers = new Map<number, Cover[]>();
  #remembered = 0;
  readonly #budget: Budget;

  constructor(budget: Budget, routes: Route[]) {
    this.#budget = budget;
    budget.spend(EFFORT.trackPoint * routes.reduce((sum, { length }) => sum + Math.ceil(length / CELL), 0));
    this.tracks = routes.map((route) =>
      Array.from({ length: Math.ceil(route.length / CELL) }, (_, i) => pointAlong(route, (i + 0.5) * CELL)),
    );
  }

  /** The tracks in reach of a cell. */
  cover(cell: Point, { range, weapon }: TowerSpec): Cover[] {
    const upLane = weapon?.reach === "lane";
    const key = ((Math.round(range) * 2 + Number(upLane)) * 128 + cell.y) * 128 + cell.x;
    const covers = this.#covers.get(key) ?? this.#remember(key, this.#measure(middleOf(cell), range, upLane));
    // Here, on behalf of the callers, who all go over what they are given.
    let effort = EFFORT.cover;
    for (const { points } of covers) effort += EFFORT.cover + EFFORT.weighing * points.length;
    this.#budget.spend(effort);
    return covers;
  }

  #remember(key: number, covers: Cover[]): Cover[] {
    if (this.#remembered > MOST_REMEMBERED) {
      this.#covers.clear();
      this.#remembered = 0;
    }
    this.#remembered += covers.reduce((sum, { points }) => sum + COVER_SIZE + points.length, COVER_SIZE);
    this.#covers.set(key, covers);
    return covers;
  }

  #measure(at: Point, range: number, upLane: boolean): Cover[] {
    const covers: Cover[] = [];
    this.tracks.forEach((line, track) => {
      this.#budget.spend(EFFORT.cover + EFFORT.glance * line.length);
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
    for (const level of [0, 1]) {
      const rivals = covers.filter(({ track }) => track % 2 === level);
      const lengths = rivals.map(({ points }) => points.length);
      const share = Math.max(...lengths) / lengths.reduce((sum, length) => sum + length, 0);
      for (const cover of rivals) cover.share = share;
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

const buildable = new WeakMap<Layout, Point[]>();

export function buildableCells(layout: Layout): Point[] {
  if (!buildable.has(layout)) {
    const cells = layout.cells.map((_, i) => ({ x: i % layout.width, y: Math.floor(i / layout.width) }));
    buildable.set(
      layout,
      cells.filter((cell) => isBuildable(layout, cell)),
    );
  }
  return buildable.get(layout)!;
}

export function isFree(match: Match, cell: Point): boolean {
  return !towerAt(match, cell) && (match.layout.kind !== "maze" || keepsWaysOpen(match, cell));
}
