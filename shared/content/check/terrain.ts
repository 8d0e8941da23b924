import { LEGEND, MARKS_OF } from "../map/layout.ts";
import type { MapRow } from "../schema/map.ts";
import type { Pack } from "../schema/pack.ts";
import { type Findings, type Path, quote } from "./faults.ts";
import { itemsOf, rowsOf } from "./parts.ts";
import { checkRoute, routesOf } from "./waves.ts";

/** The other marks are mere scenery where they have no use, as they always were. */
const FEATURES = { high: "high ground", bridge: "bridges", ford: "fords" } as const;

export function checkTerrain(pack: Pack, found: Findings): void {
  for (const [map, path] of rowsOf(pack.maps, "maps")) {
    if (!found.isRead([...path, "kind"])) continue;
    checkFeatures(map, path, found);
    checkGates(map, path, found);
    checkFloods(map, path, found);
  }
}

function checkFeatures({ kind, rows }: MapRow, path: Path, found: Findings): void {
  for (const [mark, terrain] of Object.entries(LEGEND)) {
    if (!(terrain in FEATURES) || MARKS_OF[kind].includes(mark)) continue;
    const what = FEATURES[terrain as keyof typeof FEATURES];
    for (const [row, at] of itemsOf(rows, ...path, "rows")) {
      if (found.isRead(at) && row.includes(mark))
        found.report(at, `a ${kind} map has no ${what}; take out the ${quote(mark)} at x = ${row.indexOf(mark)}`);
    }
  }
}

function checkGates(map: MapRow, path: Path, found: Findings): void {
  const [routes, gated] = [routesOf(map), new Set<number>()];
  for (const [{ route }, at] of itemsOf(map.gates, ...path, "gates")) {
    checkRoute(map, path, route, at, found);
    if (!found.isRead([...at, "route"]) || route > routes) continue;
    if (gated.has(route)) found.report([...at, "route"], `route ${route} already has a gate`);
    gated.add(route);
  }
  const shut = new Set([...gated, ...map.fronts.map(({ route }) => route).filter((route) => route <= routes)]);
  if (gated.size === 0 || shut.size < routes || !found.isSound([...path, "fronts"])) return;
  const cause = "they leave wave 1 no way in; one route must have no gate and be no front";
  found.report([...path, "gates"], cause, [...path, "routes"]);
}

function checkFloods({ floods }: MapRow, path: Path, found: Findings): void {
  const listed = new Set<number>();
  for (const [wave, at] of itemsOf(floods, ...path, "floods")) {
    if (!found.isRead(at)) continue;
    if (listed.has(wave)) found.report(at, `wave ${wave} is already a flood`);
    listed.add(wave);
  }
}
