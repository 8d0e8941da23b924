import type { Pack } from "../../schema/pack.ts";
import type { Findings } from "../faults.ts";
import { adviseOnAims, adviseOnBuffs } from "./aims.ts";
import { adviseOnBoons } from "./boons.ts";
import { adviseOnConditions, adviseOnCreeps } from "./conditions.ts";
import { adviseOnIdleValues, adviseOnStages, adviseOnWeapons } from "./idle.ts";
import { adviseOnFronts, adviseOnTeams } from "./teams.ts";
import { adviseOnTerrain } from "./terrain.ts";
import { adviseOnLengths, adviseOnShares } from "./units.ts";

const ADVICE = [
  adviseOnShares,
  adviseOnLengths,
  adviseOnStages,
  adviseOnIdleValues,
  adviseOnWeapons,
  adviseOnBuffs,
  adviseOnAims,
  adviseOnConditions,
  adviseOnCreeps,
  adviseOnBoons,
  adviseOnTeams,
  adviseOnFronts,
  adviseOnTerrain,
];

/**
 * Warns the author of a sound pack of what can hardly be meant. Stored packs and records never meet it, so this is
 * the place for a new check or a tighter limit.
 */
export function advise(pack: Pack, found: Findings): void {
  for (const advice of ADVICE) advice(pack, found);
}
