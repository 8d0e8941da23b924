import type { Group, MapRow } from "../schema/map.ts";
import type { Pack } from "../schema/pack.ts";
import type { Findings, Path } from "./faults.ts";
import { itemsOf, rowsOf } from "./parts.ts";

export function checkWaves(pack: Pack, found: Findings): void {
  const creeps = rowsOf(pack.creeps, "creeps");
  // Weights never shrink, so a creep that can be drawn for wave 1 can be drawn for every wave.
  const canDraw = creeps.some(([{ endless }]) => endless && endless.weight + endless.growth > 0);
  const draws = creeps.map(([, path]) => [...path, "endless"]);
  const lacksDraw = !canDraw && found.isRead(["creeps"]) && found.isSound(...draws);
  const need = "no creep has an `endless` entry with a weight or growth above 0";

  for (const [{ endless }, path] of rowsOf(pack.modes, "modes")) {
    if (endless && lacksDraw) found.report([...path, "endless"], `waves cannot be drawn: ${need}`);
  }
  for (const [map, path] of rowsOf(pack.maps, "maps")) {
    if (map.waves.length === 0 && lacksDraw) {
      found.report([...path, "waves"], `the map has no waves, and none can be drawn: ${need}`);
    }
    checkGroups(map, path, found);
    checkFronts(map, path, found);
    checkNotes(pack, map, path, found);
  }
}

export function routesOf({ kind, routes }: MapRow): number {
  return kind === "random" ? 1 : routes.length;
}

export function checkRoute(map: MapRow, path: Path, route: Group["route"], at: Path, found: Findings): void {
  const routes = routesOf(map);
  if (typeof route !== "number" || route <= routes || routes === 0) return;
  found.report([...at, "route"], `there is no route ${route}; the map has ${routes}`, [...path, "routes"]);
}

function checkGroups(map: MapRow, path: Path, found: Findings): void {
  for (const [wave, wavePath] of itemsOf(map.waves, ...path, "waves")) {
    for (const [{ route, count, upTo = count }, at] of itemsOf(wave, ...wavePath)) {
      checkRoute(map, path, route, at, found);
      if (upTo < count)
        found.report([...at, "upTo"], `must be at least \`count\`, which is ${count}`, [...at, "count"]);
    }
  }
}

function checkFronts(map: MapRow, path: Path, found: Findings): void {
  const [routes, closed] = [routesOf(map), new Set<number>()];
  for (const [{ route }, at] of itemsOf(map.fronts, ...path, "fronts")) {
    checkRoute(map, path, route, at, found);
    if (!found.isRead([...at, "route"]) || route > routes) continue;
    if (closed.has(route)) found.report([...at, "route"], `route ${route} is already a front`);
    closed.add(route);
  }
  if (routes === 0 || closed.size < routes) return;
  found.report([...path, "fronts"], "they close every lair to a lone player; leave one route out", [...path, "routes"]);
}

function checkNotes(pack: Pack, { notes, waves }: MapRow, path: Path, found: Findings): void {
  const hasEnd = waves.length > 0 && !Object.values(pack.modes).some(({ endless }) => endless);
  const noted = new Set<number>();
  for (const [{ wave }, note] of itemsOf(notes, ...path, "notes")) {
    const at = [...note, "wave"];
    if (!found.isRead(at)) continue;
    if (hasEnd && wave > waves.length) {
      found.report(at, `there is no wave ${wave}; the map has ${waves.length}`, [...path, "waves"], ["modes"]);
    } else if (noted.has(wave)) found.report(at, `wave ${wave} already has a note`);
    noted.add(wave);
  }
}
