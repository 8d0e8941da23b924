import { type Pack, pack as packSchema } from "../schema/pack.ts";
import { checkAbilities } from "./abilities.ts";
import { type Fault, Findings } from "./faults.ts";
import { checkMaps } from "./maps.ts";
import { checkNames } from "./names.ts";
import { mend } from "./shape.ts";
import { checkSpawning } from "./spawning.ts";
import { checkTowers } from "./towers.ts";
import { checkWaves } from "./waves.ts";

export type Checked = { pack: Pack } | { faults: Fault[] };

const CHECKS = [checkNames, checkTowers, checkAbilities, checkSpawning, checkMaps, checkWaves];

/** Checks the shape and the meaning of a parsed pack, such as the copy in a record. */
export function checkPack(value: unknown): Checked {
  const found = new Findings();
  const pack = inspect(value, found);
  return found.faults.length > 0 ? { faults: found.faults } : { pack };
}

/** What it returns is fit to play only if nothing was found. */
export function inspect(value: unknown, found: Findings): Pack {
  const pack = mend(packSchema, value, [], found);
  for (const check of CHECKS) if (!found.isFull) check(pack, found);
  return pack;
}
