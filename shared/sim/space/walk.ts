import { TICKS_PER_SECOND } from "../../content/units.ts";
import type { Point } from "../../math/geometry.ts";
import { type Path, pathThrough, pointAlong } from "./trajectory.ts";

/** A hero's or soldier's trajectory. Server and client both find one with the functions in this file. */

/** It set off along its path at tick `since`, at `speed` units a second, and slows as it arrives. */
export interface Walk extends Path {
  since: number;
  speed: number;
}

/** The last so many units, over which it slows evenly to a stop. */
const BRAKING = 16;

/** Nothing if it would go nowhere. Corners are whole units, so that they are short on the wire and exact. */
export function walkThrough(points: readonly Point[], since: number, speed: number): Walk | null {
  const rounded = points.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
  const corners = rounded.filter(({ x, y }, i) => x !== rounded[i - 1]?.x || y !== rounded[i - 1]?.y);
  return corners.length > 1 ? { ...pathThrough(corners), since, speed } : null;
}

/** The distance covered by a tick. From its arrival on, that is its length. */
export function walkedBy({ length, since, speed }: Walk, tick: number): number {
  const braking = Math.min(BRAKING, length / 2);
  const unbraked = (speed * Math.max(0, tick - since)) / TICKS_PER_SECOND;
  if (unbraked <= length - braking) return unbraked;
  const left = Math.max(0, (length + braking - unbraked) / (2 * braking));
  return length - braking * left * left;
}

export function placeOnWalk(walk: Walk, tick: number, out?: Point): Point {
  return pointAlong(walk, walkedBy(walk, tick), out);
}
