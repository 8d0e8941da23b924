import type { Fault } from "#shared/content/check/faults.ts";
import { defaultMode } from "#shared/content/choices.ts";
import { layoutOf } from "#shared/content/map/layout.ts";
import { LONE_MAP, readMap } from "#shared/content/read-map.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { beyondLimits, MAP_LIMITS, pastLimit } from "#shared/protocol/map-limits.ts";
import { describeLimit } from "#shared/sim/budget.ts";
import { createMatch } from "#shared/sim/create.ts";

/** Checks a stranger's map against the pack that it is for. The pack comes as JSON, which is cheaper to send. */
export function checkMap({ packText, text }: { packText: string; text: string }): ReturnType<typeof readMap> {
  return readMap(JSON.parse(packText), new TextEncoder().encode(text), unfitToShare);
}

/** Each step costs more than the one before, which bounds it. */
function unfitToShare(map: MapRow, pack: Pack): Fault[] {
  const large = beyondLimits(map);
  if (large.length > 0) return large;
  const winding = pastLimit(["routes"], "corners in all", layoutOf(map, 1).routes.flat().length, MAP_LIMITS.corners);
  if (winding.length > 0) return winding;
  const settings = { map: LONE_MAP, mode: defaultMode(pack), seed: 1, seats: MAX_SEATS, firstTower: 1 };
  const { limit } = createMatch(pack, { ...settings, wallets: "separate" }).world;
  return limit ? [{ path: [], cause: `a match on it cannot start. ${describeLimit(limit)}` }] : [];
}
