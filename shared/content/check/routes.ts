import { GROUND, isWalked, type Layout, LEGEND, type Terrain, terrainAt, walkableOf } from "../map/layout.ts";
import { type Regions, regionsOf } from "../map/regions.ts";
import type { MapRow } from "../schema/map.ts";
import type { Findings, Path } from "./faults.ts";
import { itemsOf } from "./parts.ts";

type Cell = [x: number, y: number];
/** A cause, and the waypoint to blame if there is one. */
type Flaw = [cause: string, waypoint?: number];

export function markOf(terrain: Terrain): string {
  return Object.keys(LEGEND).find((mark) => LEGEND[mark] === terrain)!;
}

/** Returns whether creeps can walk every route. */
export function checkRoutes(map: MapRow, ground: Layout, path: Path, found: Findings): boolean {
  const regionOf = regionsOf(walkableOf(ground));
  let hasWays = found.isSound(path);
  for (const [route, at] of itemsOf(map.routes, ...path)) {
    if (!found.isSound(at)) continue;
    const strays = strayWaypoints(route, ground);
    const flaws = [...strays, ...turnsBack(route), ...unfitFor(ground, route)];
    if (strays.length === 0) flaws.push(...cutOff(route, ground, regionOf));
    for (const [cause, waypoint] of flaws) found.report(waypoint === undefined ? at : [...at, waypoint], cause);
    if (flaws.length > 0) hasWays = false;
  }
  return hasWays;
}

function strayWaypoints(route: Cell[], ground: Layout): Flaw[] {
  const { walked } = GROUND[ground.kind];
  return route.flatMap(([x, y], i): Flaw[] => {
    const terrain = terrainAt(ground, { x, y });
    if (isWalked(ground.kind, terrain)) return [];
    const cause = terrain
      ? `is "${markOf(terrain)}" (${terrain}), but on a ${ground.kind} map creeps walk on "${markOf(walked)}"`
      : `is off the map, where x runs from 0 to ${ground.width - 1} and y from 0 to ${ground.height - 1}`;
    return [[`[${x}, ${y}] ${cause}`, i]];
  });
}

function turnsBack(route: Cell[]): Flaw[] {
  return route.flatMap(([x, y], i): Flaw[] => {
    const repeats = (other?: Cell): boolean => other?.[0] === x && other[1] === y;
    if (repeats(route[i - 1])) return [["repeats the waypoint before it, which makes a stretch of no length", i]];
    if (i === route.length - 1 && repeats(route[0])) return [["the exit must be another cell than the entry", i]];
    return repeats(route[i - 2]) ? [["goes straight back to the waypoint that it came from", i]] : [];
  });
}

function unfitFor({ kind }: Layout, route: Cell[]): Flaw[] {
  if (kind === "maze" && route.length > 2) return [["a route through a maze has only an entry and an exit"]];
  const isBent = route.length > 2 || route[0]![1] !== route[1]![1];
  return kind === "lanes" && isBent ? [["a lane is one straight row: an entry and an exit with the same y"]] : [];
}

function cutOff(route: Cell[], ground: Layout, regionOf: Regions): Flaw[] {
  const [x, y] = route[0]!;
  const { walked } = GROUND[ground.kind];
  const mark = markOf(walked);
  const i = route.findIndex((cell) => regionOf(...cell) !== regionOf(x, y));
  if (i > 0) {
    const goal = `the ${i === route.length - 1 ? "exit" : "waypoint"} [${route[i]!.join(", ")}]`;
    return [
      [`${goal} cannot be reached from [${route[i - 1]!.join(", ")}]; "${mark}" cells must join side to side`, i],
    ];
  }
  const exit = route.at(-1)!;
  const [from, to] = [Math.min(x, exit[0]), Math.max(x, exit[0])].map((end) => y * ground.width + end);
  const detours =
    ground.kind === "lanes" && exit[1] === y && ground.cells.slice(from, to).some((terrain) => terrain !== walked);
  return detours ? [[`a lane is one straight row of "${mark}", and this one has a gap`]] : [];
}
