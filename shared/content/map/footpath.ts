import { distance, type Point } from "../../math/geometry.ts";
import { CELL, cellOf, centreOf } from "../units.ts";
import { cornersOf, flowTo, walk, type Walkable } from "./flow.ts";
import type { Layout, Terrain } from "./layout.ts";

/** Where heroes and soldiers can walk. Towers are not in their way. The page finds the same path, to show a move at once. */

export const IN_THE_WAY: readonly Terrain[] = ["water", "tree", "rock"];
/** In units: how far a straight stretch keeps from what is in the way, and how closely that is checked. */
const CLEARANCE = 5;
const PROBE = CELL / 3;
/** A short cut skips at most so many corners, which bounds the work. */
const LOOK_AHEAD = 12;

const footing = new WeakMap<Layout, Walkable>();

export function footingOf(layout: Layout): Walkable {
  if (!footing.has(layout)) {
    const cells = Uint8Array.from(layout.cells, (terrain) => Number(!IN_THE_WAY.includes(terrain)));
    footing.set(layout, { width: layout.width, cells });
  }
  return footing.get(layout)!;
}

/** `x` and `y` are a cell. */
export function hasFooting(layout: Layout, { x, y }: Point): boolean {
  return x >= 0 && x < layout.width && footingOf(layout).cells[y * layout.width + x] === 1;
}

/** The corners of a way between two points, all in units; nothing if there is none. */
export function footpath(layout: Layout, from: Point, to: Point): Point[] | undefined {
  const [start, goal] = [cellAt(from), cellAt(to)];
  if (!hasFooting(layout, goal)) return undefined;
  const cells = walk(flowTo(footingOf(layout), goal, start), start);
  if (!cells) return undefined;
  const corners = [from, ...cornersOf(cells).map(({ x, y }) => ({ x: centreOf(x), y: centreOf(y) })), to];
  const path = [from];
  for (let at = 0; at < corners.length - 1; path.push(corners[at]!)) {
    let next = Math.min(corners.length - 1, at + LOOK_AHEAD);
    while (next > at + 1 && !isClear(layout, corners[at]!, corners[next]!)) next--;
    at = next;
  }
  return path;
}

export function cellAt({ x, y }: Point): Point {
  return { x: cellOf(x), y: cellOf(y) };
}

/** Whether one can walk straight from one point to the other. */
export function isClear(layout: Layout, from: Point, to: Point): boolean {
  const probes = Math.max(1, Math.ceil(distance(from, to) / PROBE));
  for (let i = 1; i <= probes; i++) {
    const x = from.x + ((to.x - from.x) * i) / probes;
    const y = from.y + ((to.y - from.y) * i) / probes;
    for (const dx of [-CLEARANCE, CLEARANCE]) {
      for (const dy of [-CLEARANCE, CLEARANCE]) if (!hasFooting(layout, cellAt({ x: x + dx, y: y + dy }))) return false;
    }
  }
  return true;
}
