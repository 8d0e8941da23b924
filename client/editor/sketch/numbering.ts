import type { Group, MapRow } from "#shared/content/schema/map.ts";
import type { Point } from "#shared/math/geometry.ts";
import { isSame, keyOf, toPair, toPoint } from "./grid.ts";

/**
 * A map with other routes. Waves, fronts and gates name routes by number, so each new route takes the place of the old one
 * that it is most like, and those numbers follow. What named a route that is gone lets go of it.
 */
export function withRoutes(map: MapRow, routes: readonly Point[][]): MapRow {
  const heirs = heirsOf(
    map.routes.map((route) => route.map(toPoint)),
    routes,
  );
  const ordered = [...new Set([...heirs.filter((heir) => heir !== undefined), ...routes])];
  const rerouted = { ...map, routes: ordered.map((route) => route.map(toPair)) };
  if (heirs.every((heir, i) => heir && heir === ordered[i])) return rerouted;

  const numberFor = (old: number): number => ordered.indexOf(heirs[old - 1]!) + 1;
  const followed = <T extends { route: number }>(rows: T[]): T[] =>
    rows.map((row) => ({ ...row, route: numberFor(row.route) })).filter(({ route }) => route > 0);
  const regrouped = (group: Group): Group =>
    typeof group.route === "number" ? { ...group, route: numberFor(group.route) || "each" } : group;
  return {
    ...rerouted,
    fronts: followed(map.fronts),
    gates: followed(map.gates),
    waves: map.waves.map((wave) => wave.map(regrouped)),
  };
}

function heirsOf(former: readonly Point[][], routes: readonly Point[][]): (Point[] | undefined)[] {
  const heirs: (Point[] | undefined)[] = former.map(() => undefined);
  const pairs = former.flatMap((old, index) => routes.map((route) => ({ index, route, like: likeness(old, route) })));
  for (const { index, route, like } of pairs.sort((a, b) => b.like - a.like)) {
    if (like > 0 && !heirs[index] && !heirs.includes(route)) heirs[index] = route;
  }
  return heirs;
}

/** The same lair counts for most, and then the share of waypoints in common. */
function likeness(a: readonly Point[], b: readonly Point[]): number {
  const all = new Set([...a, ...b].map(keyOf)).size;
  const common = new Set(a.map(keyOf)).size + new Set(b.map(keyOf)).size - all;
  return Number(isSame(a[0], b[0])) + common / all;
}
