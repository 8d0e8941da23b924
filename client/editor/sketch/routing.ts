import { cornersOf, flowTo, walk, type Walkable } from "#shared/content/map/flow.ts";
import { groundOf, type Layout, layoutOf, walkableOf } from "#shared/content/map/layout.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Point } from "#shared/math/geometry.ts";
import { withForks } from "./forks.ts";
import { isAmong, isSame, keyOf, toPair, toPoint } from "./grid.ts";
import { withRoutes } from "./numbering.ts";
import { cellsTo, explore, isRoad, repeatsAStretch } from "./roads.ts";
import { hasRoads, type Sketch } from "./sketch.ts";

/** The road that stands for all those of a map that draws its own. */
export const SAMPLE_SEED = 1;

export function walkableIn(map: MapRow): Walkable {
  return walkableOf(groundOf(map));
}

/** A map as a sketch. Its routes stay exactly as they are written, unless one of them cannot be walked. */
export function sketchOf(map: MapRow): Sketch {
  const roads = walkableIn(map);
  const routes = map.routes.map((route) => route.map(toPoint));
  const written = routes.map((waypoints) => ({ waypoints, length: wayThrough(roads, waypoints)?.length ?? 0 }));
  const endsAt = (index: number): Point[] => distinct(routes.map((route) => route.at(index)!));
  const sketch = { map, lairs: endsAt(0), keeps: endsAt(-1), written };
  return written.every(({ waypoints, length }) => length > 0 && isWellFormed(map.kind, waypoints))
    ? sketch
    : rerouted(sketch);
}

/** Works the routes out again, after a change to the ground, the lairs or the keeps. */
export function rerouted(sketch: Sketch): Sketch {
  const { map } = sketch;
  const roads = walkableIn(map);
  const standing = (ends: Point[]): Point[] => distinct(ends).filter((end) => isRoad(roads, end));
  const keeps = standing(sketch.keeps);
  const lairs = standing(sketch.lairs).filter((lair) => !isAmong(keeps, lair));
  const routes = traceRoutes({ ...sketch, lairs, keeps }, roads);

  // A lair that is cut off holds on to its routes, and so to their fronts, gates and waves, while the road is mended.
  for (const lair of lairs.filter((each) => !routes.some(([start]) => isSame(start, each)))) {
    const former = map.routes.map((route) => route.map(toPoint)).filter(([start]) => isSame(start, lair));
    routes.push(...(former.length > 0 ? former : [[lair, lair]]));
  }
  return { ...sketch, lairs, keeps, map: withRoutes(map, routes) };
}

/** The waypoints of each route: the written ones that fit, one from each other lair, the forks, and one to each keep left. */
function traceRoutes({ map: { kind }, lairs, keeps, written }: Sketch, roads: Walkable): Point[][] {
  const waypointsOf = new Map<Point[], Point[]>();
  let ways: Point[][] = [];
  for (const { waypoints, length } of written) {
    const way = isAmong(lairs, waypoints[0]) && isAmong(keeps, waypoints.at(-1)) && wayThrough(roads, waypoints);
    if (!way || !isWellFormed(kind, waypoints) || (way.length !== length && repeatsAStretch(way))) continue;
    ways.push(way);
    waypointsOf.set(way, waypoints);
  }

  function wayTo(goals: Point[], lair: Point): Point[][] {
    const reachable = goals.filter(({ y }) => kind !== "lanes" || y === lair.y);
    const shortest = reachable.map((goal) => wayThrough(roads, [lair, goal])).filter((way) => way !== undefined);
    if (shortest.length === 0) return [];
    return [(hasRoads(kind) && followRoad(roads, lair, goals)) || shortestOf(shortest)!];
  }
  for (const lair of lairs) if (!ways.some(([start]) => isSame(start, lair))) ways.push(...wayTo(keeps, lair));
  if (hasRoads(kind)) ways = withForks(roads, keeps, ways);
  for (const keep of keeps) {
    if (ways.some((way) => isSame(way.at(-1), keep))) continue;
    const way = shortestOf(lairs.flatMap((lair) => wayTo([keep], lair)));
    if (way) ways.push(way);
  }
  return ways.map((way) => waypointsOf.get(way) ?? (hasRoads(kind) ? cornersOf(way) : [way[0]!, way.at(-1)!]));
}

/** As a pack wants them. Two waypoints can come to share a cell when the map shrinks or a block moves. */
function isWellFormed(kind: MapRow["kind"], waypoints: readonly Point[]): boolean {
  const turnsBack = waypoints.some((cell, i) => isSame(cell, waypoints[i - 1]) || isSame(cell, waypoints[i - 2]));
  return !turnsBack && (hasRoads(kind) || waypoints.length === 2);
}

function followRoad(roads: Walkable, lair: Point, keeps: readonly Point[]): Point[] | undefined {
  for (const step of explore(roads, lair, (from) => !isAmong(keeps, from.cell))) {
    const way = isAmong(keeps, step.cell) && cellsTo(step);
    if (way && !repeatsAStretch(way)) return way;
  }
  return undefined;
}

function shortestOf(ways: Point[][]): Point[] | undefined {
  return ways.toSorted((a, b) => a.length - b.length)[0];
}

/** The cells that creeps take through these waypoints, as a match finds them; nothing if there is no way. */
function wayThrough(roads: Walkable, waypoints: readonly Point[]): Point[] | undefined {
  if (!waypoints.every((cell) => isRoad(roads, cell))) return undefined;
  const cells = [waypoints[0]!];
  for (const goal of waypoints.slice(1)) {
    const from = cells.at(-1)!;
    const leg = walk(flowTo(roads, goal, from), from);
    if (!leg) return undefined;
    cells.push(...leg.slice(1));
  }
  return cells.length > 1 ? cells : undefined;
}

function distinct(cells: readonly Point[]): Point[] {
  return [...new Map(cells.map((cell) => [keyOf(cell), cell])).values()];
}

/** By the list of routes, which `rerouted` makes anew whenever a way may have changed. */
const knownWays = new WeakMap<MapRow["routes"], (Point[] | undefined)[]>();

/** For each route, its cells from lair to keep, or nothing if it is cut off. */
export function waysOf({ map, keeps }: Sketch): (Point[] | undefined)[] {
  if (!knownWays.has(map.routes)) {
    const roads = walkableIn(map);
    const routes = map.routes.map((route) => route.map(toPoint));
    knownWays.set(
      map.routes,
      routes.map((route) => (isAmong(keeps, route.at(-1)) ? wayThrough(roads, route) : undefined)),
    );
  }
  return knownWays.get(map.routes)!;
}

/** The sketch as the terrain's art takes it, however unfinished it is. */
export function layoutOfSketch(sketch: Sketch): Layout {
  if (sketch.map.kind === "random") return layoutOf(sketch.map, SAMPLE_SEED);
  return { ...groundOf(sketch.map), routes: waysOf(sketch).flatMap((way) => (way ? [cornersOf(way)] : [])) };
}

/** Puts every place that a sketch names somewhere else. It leaves the ground and the rerouting to its caller. */
export function withPlacesMoved(sketch: Sketch, move: (cell: Point) => Point): Sketch {
  const { map, lairs, keeps, written } = sketch;
  const movePair = (pair: [number, number]): [number, number] => toPair(move(toPoint(pair)));
  return {
    ...sketch,
    lairs: lairs.map(move),
    keeps: keeps.map(move),
    written: written.map(({ waypoints, length }) => ({ waypoints: waypoints.map(move), length })),
    map: {
      ...map,
      routes: map.routes.map((route) => route.map(movePair)),
      towers: map.towers.map((start) => ({ ...start, at: movePair(start.at) })),
    },
  };
}
