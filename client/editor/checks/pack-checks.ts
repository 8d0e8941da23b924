import { advise } from "#shared/content/check/advice/advise.ts";
import { type Fault, Findings } from "#shared/content/check/faults.ts";
import { checkMaps } from "#shared/content/check/maps.ts";
import { checkNames } from "#shared/content/check/names.ts";
import { mend } from "#shared/content/check/shape.ts";
import { checkTerrain } from "#shared/content/check/terrain.ts";
import { checkWaves } from "#shared/content/check/waves.ts";
import { type MapRow, map as mapSchema } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";

/** Where the map stands in the pack while it is checked. */
export const MAP_PLACE = ["maps", "draft"] as const;

/** With paths from the top of the map. */
export interface Verdict {
  faults: Fault[];
  warnings: Fault[];
}

/** What a pack's checks say of a map, were it the pack's only one. */
export function checkMap(pack: Pack, map: MapRow): Verdict {
  const found = new Findings();
  return checkMapIn(pack, mend(mapSchema, map, MAP_PLACE, found), found);
}

/** For a map whose shape has been checked into `found`. */
export function checkMapIn(pack: Pack, map: MapRow, found: Findings): Verdict {
  // A mode without end would excuse a message for a wave that the other modes never reach.
  const modes = Object.fromEntries(Object.entries(pack.modes).filter(([, { endless }]) => !endless));
  const alone = { ...pack, modes, maps: { [MAP_PLACE[1]]: map }, stages: {} };
  for (const check of [checkNames, checkMaps, checkWaves, checkTerrain]) check(alone, found);
  if (found.faults.length === 0) advise(alone, found);
  const ofMap = (faults: Fault[]): Fault[] =>
    faults.filter(({ path }) => path[0] === MAP_PLACE[0]).map(({ path, cause }) => ({ path: path.slice(2), cause }));
  return { faults: ofMap(found.faults), warnings: ofMap(found.warnings) };
}
