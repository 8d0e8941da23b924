import { cellOf } from "../content/units.ts";
import { type Route, routeThrough } from "../sim/space/trajectory.ts";

export function encodeRoute(route: Route): string {
  return route.corners.map(({ x, y }) => `${cellOf(x)},${cellOf(y)}`).join(" ");
}

export function decodeRoute(id: number, text: string): Route {
  const cells = text.split(" ").map((corner) => corner.split(",").map(Number));
  return routeThrough(
    id,
    cells.map(([x = 0, y = 0]) => ({ x, y })),
  );
}
