import { cellAt } from "../content/map/footpath.ts";
import { isBuildable, type Layout, terrainAt } from "../content/map/layout.ts";
import type { TowerSpec } from "../content/tables.ts";
import { CELL, centreOf } from "../content/units.ts";
import { distanceSquared, type Point } from "../math/geometry.ts";
import { towerAt } from "../sim/actors/towers.ts";
import type { Match } from "../sim/match.ts";
import { waysLeftBy } from "../sim/space/rerouting.ts";
import { pointAlong, type Route } from "../sim/space/trajectory.ts";
import { openEntries } from "../sim/team/fronts.ts";
import { teamSize } from "../sim/team/income.ts";
import { heightBonus } from "../sim/terrain/high-ground.ts";
import { EFFORT } from "./effort.ts";

/** What a tower on some cell reaches of one track. */
export interface Cover {
  track: number;
  /** Indexes into the track. */
  points: number[];
  /** How many points of plain road they are worth, as creeps linger on crossings. */
  length: number;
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
/** More than any minimum range, so that it and the range make one key. */
const BLIND_SPAN = 4096;

/** The routes as a point every cell's length, and which of those points a tower would cover. */
export class Survey {
  /** For each of the map's routes, its ground track and then its air track. */
  readonly tracks: Point[][];
  /** For each of their points, how many times longer than on plain road a creep takes to pass it. */
  readonly lingering: number[][];
  /** By a tower's reach, and then by its cell. */
  readonly #covers = new Map<number, Cover[][][]>();
  #remembered = 0;
  readonly #match: Match;

  /** A track that is not `open` has no points. */
  constructor(match: Match, routes: Route[], open?: readonly boolean[]) {
    this.#match = match;
    match.budget.spend(EFFORT.trackPoint * routes.reduce((sum, { length }) => sum + Math.ceil(length / CELL), 0));
    this.tracks = routes.map((route, track) =>
      Array.from({ length: open?.[track] === false ? 0 : Math.ceil(route.length / CELL) }, (_, i) =>
        pointAlong(route, (i + 0.5) * CELL),
      ),
    );
    this.lingering = this.tracks.map((line, track) => line.map((at) => (track % 2 === 0 ? lingeringAt(match, at) : 1)));
  }

  /** The tracks in reach of a cell. */
  cover(cell: Point, { range, weapon }: TowerSpec): Cover[] {
    const upLane = weapon?.reach === "lane";
    const blind = weapon?.minRange ?? 0;
    const reach = (Math.round(range) * BLIND_SPAN + Math.round(blind)) * 2 + Number(upLane);
    const covers =
      this.#covers.get(reach)?.[cell.y]?.[cell.x] ??
      this.#remember(reach, cell, this.#measure(middleOf(cell), rangeOn(this.#match, cell, range), blind, upLane));
    // Here, on behalf of the callers, who all go over what they are given.
    let effort = EFFORT.cover;
    for (const cover of covers) effort += EFFORT.cover + EFFORT.weighing * cover.points.length;
    this.#match.budget.spend(effort);
    return covers;
  }

  #remember(reach: number, { x, y }: Point, covers: Cover[]): Cover[] {
    if (this.#remembered > MOST_REMEMBERED) {
      this.#covers.clear();
      this.#remembered = 0;
    }
    this.#remembered += covers.reduce((sum, { points }) => sum + COVER_SIZE + points.length, COVER_SIZE);
    const rows = this.#covers.get(reach) ?? [];
    (rows[y] ??= [])[x] = covers;
    this.#covers.set(reach, rows);
    return covers;
  }

  #measure(at: Point, range: number, blind: number, upLane: boolean): Cover[] {
    const covers: Cover[] = [];
    this.tracks.forEach((line, track) => {
      this.#match.budget.spend(EFFORT.cover + EFFORT.glance * line.length);
      const points: number[] = [];
      let passes = 1;
      for (let i = 0; i < line.length; i++) {
        const point = line[i]!;
        const away = distanceSquared(at, point);
        if (away > range * range || away < blind * blind) continue;
        if (upLane && (point.y !== at.y || distanceSquared(point, line[0]!) > distanceSquared(at, line[0]!))) continue;
        if (points.length > 0) passes += Math.min(1, (i - points.at(-1)! - 1) / WAVE_LENGTH);
        points.push(i);
      }
      const length = points.reduce((sum, i) => sum + this.lingering[track]![i]!, 0);
      // A tower that barely touches a track stands idle between one creep and the next.
      if (points.length > 0)
        covers.push({ track, points, length, passes: passes / (1 + passes / points.length), share: 1 });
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

/** A ford counts by the share of the waves that flood it. */
function lingeringAt({ layout, pack, map }: Match, at: Point): number {
  const terrain = terrainAt(layout, cellAt(at));
  if (terrain === "bridge") return 1 / pack.terrain.bridgePace;
  if (terrain !== "ford") return 1;
  const flooded = map.floods.length / Math.max(1, map.waves.length, ...map.floods);
  return 1 + flooded * (1 / pack.terrain.floodPace - 1);
}

/** What a range in the tables comes to on a cell. */
export function rangeOn({ pack, layout }: Match, cell: Point, range: number): number {
  return range * (1 + heightBonus(pack, layout, cell));
}

export function middleOf({ x, y }: Point): Point {
  return { x: centreOf(x), y: centreOf(y) };
}

export function presentRoutes({ world, routes }: Match): Route[] {
  return world.entries.flatMap(({ ground, air }) => [routes.get(ground)!, routes.get(air)!]);
}

/** The entries that are open to the team as it is, in the next wave or in another. */
export function openLairs({ map, world }: Match, wave = world.wave + 1): number[] {
  return openEntries(map, world.entries.length, teamSize(world), wave);
}

/** For each of `presentRoutes`, whether creeps come by it then. */
export function openTracks(match: Match, wave?: number): boolean[] {
  const open = new Set(openLairs(match, wave));
  return match.world.entries.flatMap((_, entry) => [open.has(entry), open.has(entry)]);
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
  return !towerAt(match, cell) && (match.layout.kind !== "maze" || !!waysLeftBy(match, cell));
}
