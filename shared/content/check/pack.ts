import { type Pack, pack as packSchema } from "../schema/pack.ts";
import { checkAbilities } from "./abilities.ts";
import { checkCampaign } from "./campaign.ts";
import { type Fault, Findings } from "./faults.ts";
import { checkHeroes } from "./heroes.ts";
import { checkLevels } from "./levels.ts";
import { checkMaps } from "./maps.ts";
import { checkNames } from "./names.ts";
import { checkPhases } from "./phases.ts";
import { mend } from "./shape.ts";
import { checkSpawning } from "./spawning.ts";
import { checkTerrain } from "./terrain.ts";
import { cleanPackText } from "./text.ts";
import { checkTowers } from "./towers.ts";
import { checkWaves } from "./waves.ts";

export type Checked = { pack: Pack } | { faults: Fault[] };

/**
 * What the simulation relies on. Every record's pack must pass these, so none may refuse what a release has accepted:
 * anything stricter is a warning, in advice/.
 */
const CHECKS = [
  checkNames,
  checkTowers,
  checkHeroes,
  checkLevels,
  checkAbilities,
  checkPhases,
  checkSpawning,
  checkMaps,
  checkWaves,
  checkTerrain,
  checkCampaign,
];

/** Checks the shape and the meaning of a parsed pack, such as the copy in a record. */
export function checkPack(value: unknown): Checked {
  const found = new Findings();
  const pack = inspect(value, found);
  return found.faults.length > 0 ? { faults: found.faults } : { pack };
}

/** What it returns is fit to play only if nothing was found. */
export function inspect(value: unknown, found: Findings): Pack {
  const pack = readFormat(value, found);
  for (const check of CHECKS) if (!found.isFull) check(pack, found);
  return pack;
}

/** The step that files, records and the store share: the schema's limits and defaults, and text that is fit to show. */
export function readFormat(value: unknown, found: Findings): Pack {
  const pack = mend(packSchema, value, [], found);
  if (found.faults.length === 0 && found.isSound([])) cleanPackText(pack, found);
  return pack;
}
