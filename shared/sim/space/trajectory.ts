import { centreOf, TICKS_PER_SECOND } from "../../content/units.ts";
import { distance, type Point } from "../../math/geometry.ts";

/** Server and client both find a creep with the functions in this file. */

export interface Path {
  /** In units. */
  corners: Point[];
  /** The distance from the start to each corner. */
  marks: number[];
  length: number;
}

export interface Route extends Path {
  id: number;
}

/** A creep was `distance` along its route at tick `since`, and has moved at `speed` (units a second) from then on. */
export interface Trajectory {
  distance: number;
  since: number;
  speed: number;
}

export function routeThrough(id: number, cells: readonly Point[]): Route {
  return { id, ...pathThrough(cells.map((cell) => ({ x: centreOf(cell.x), y: centreOf(cell.y) }))) };
}

export function pathThrough(corners: Point[]): Path {
  let length = 0;
  const marks = corners.map((corner, i) => (length += distance(corners[i - 1] ?? corner, corner)));
  return { corners, marks, length };
}

export function distanceAt(trajectory: Trajectory, tick: number): number {
  return trajectory.distance + (trajectory.speed * (tick - trajectory.since)) / TICKS_PER_SECOND;
}

/** The index of the corner that begins the stretch at a distance along a route. */
export function stretchAt({ marks }: Path, along: number): number {
  let low = 0;
  let high = marks.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (marks[middle]! <= along) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The point at a distance along a route, held to its ends. Hot loops pass `out` to save an allocation. */
export function pointAlong(route: Path, along: number, out: Point = { x: 0, y: 0 }): Point {
  const held = Math.max(0, Math.min(along, route.length));
  const i = stretchAt(route, held);
  const from = route.corners[i]!;
  const to = route.corners[i + 1]!;
  const share = (held - route.marks[i]!) / (route.marks[i + 1]! - route.marks[i]!);
  out.x = from.x + (to.x - from.x) * share;
  out.y = from.y + (to.y - from.y) * share;
  return out;
}

export function positionAt(route: Route, trajectory: Trajectory, tick: number, out?: Point): Point {
  return pointAlong(route, distanceAt(trajectory, tick), out);
}

const ahead: Point = { x: 0, y: 0 };

/** The whole ticks that a shot at `speed`, leaving `from` at `tick`, needs to meet a creep that keeps its trajectory. */
export function ticksToMeet(from: Point, speed: number, route: Route, trajectory: Trajectory, tick: number): number {
  let ticks = 0;
  // Each round cuts the error by the ratio of the two speeds.
  for (let round = 0; round < 3; round++) {
    ticks = (distance(from, positionAt(route, trajectory, tick + ticks, ahead)) * TICKS_PER_SECOND) / speed;
  }
  return Math.max(1, Math.round(ticks));
}
