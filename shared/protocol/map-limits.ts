import type { Fault, Path } from "../content/check/faults.ts";
import { workToLayOut } from "../content/map/layout.ts";
import type { Group, MapRow } from "../content/schema/map.ts";

/** What a shared map may have. A pack's own maps may have more, since its host chose them. */
export const MAP_LIMITS = {
  /** Of its text, in UTF-8. */
  bytes: 64 * 1024,
  /** In cells. */
  width: 64,
  height: 64,
  routes: 16,
  /** In all its routes. Only the server counts them, as that takes a search. */
  corners: 2000,
  /** As `workToLayOut` counts it. */
  layout: 1_000_000,
  waves: 100,
  /** In all its waves. */
  groups: 500,
  /** They may all come in one tick, before their room is known to be heavy. */
  creepsInWave: 300,
  notes: 100,
  towers: 100,
} as const;

export const TOO_LONG: Fault = {
  path: [],
  cause: `a shared map's file is at most ${MAP_LIMITS.bytes / 1024} kB`,
};

export function isTooLong(text: string): boolean {
  return text.length > MAP_LIMITS.bytes || new TextEncoder().encode(text).length > MAP_LIMITS.bytes;
}

export function pastLimit(path: Path, what: string, count: number, most: number): Fault[] {
  return count > most ? [{ path, cause: `a shared map has at most ${most} ${what}, and this has ${count}` }] : [];
}

/** Where a map passes the limits, by paths from its top. It takes no search, and the map need not pass a pack's checks. */
export function beyondLimits(map: MapRow): Fault[] {
  const { rows, routes, waves, notes, towers } = map;
  const creepsIn = (wave: Group[]): number => wave.reduce((sum, { count, upTo = count }) => sum + upTo, 0);
  const faults = [
    ...pastLimit(["rows"], "columns", Math.max(...rows.map((row) => row.length)), MAP_LIMITS.width),
    ...pastLimit(["rows"], "rows", rows.length, MAP_LIMITS.height),
    ...pastLimit(["routes"], "routes", routes.length, MAP_LIMITS.routes),
    ...pastLimit(["waves"], "waves", waves.length, MAP_LIMITS.waves),
    ...pastLimit(["waves"], "groups in all its waves", waves.flat().length, MAP_LIMITS.groups),
    ...waves.flatMap((wave, i) => pastLimit(["waves", i], "creeps in a wave", creepsIn(wave), MAP_LIMITS.creepsInWave)),
    ...pastLimit(["notes"], "notes", notes.length, MAP_LIMITS.notes),
    ...pastLimit(["towers"], "towers at the start", towers.length, MAP_LIMITS.towers),
  ];
  if (workToLayOut(map) <= MAP_LIMITS.layout) return faults;
  const cause = "they take too long to lay out for a shared map; use fewer waypoints, fewer routes or less road";
  return [...faults, { path: ["routes"], cause }];
}
