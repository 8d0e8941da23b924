import { cellAt } from "../content/map/footpath.ts";
import type { Point } from "../math/geometry.ts";
import { type Route, routeThrough } from "../sim/space/trajectory.ts";

export function encodeRoute(route: Route): string {
  return encodePoints(route.corners.map(cellAt));
}

export function decodeRoute(id: number, text: string): Route {
  return routeThrough(id, decodePoints(text));
}

export function encodePoint({ x, y }: Point): string {
  return `${x},${y}`;
}

/** Points as "x,y x,y …". */
export function encodePoints(points: readonly Point[]): string {
  return points.map(encodePoint).join(" ");
}

export function decodePoints(text: string): Point[] {
  return text
    .split(" ")
    .map((point) => point.split(",").map(Number))
    .map(([x = 0, y = 0]) => ({ x, y }));
}
