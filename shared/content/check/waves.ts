import type { Pack } from "../schema/pack.ts";
import type { Findings } from "./faults.ts";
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
    const routes = map.kind === "random" ? 1 : map.routes.length;
    for (const [wave, at] of itemsOf(map.waves, ...path, "waves")) {
      wave.forEach(({ route }, i) => {
        if (typeof route !== "number" || route <= routes || routes === 0) return;
        found.report([...at, i, "route"], `there is no route ${route}; the map has ${routes}`, [...path, "routes"]);
      });
    }
  }
}
