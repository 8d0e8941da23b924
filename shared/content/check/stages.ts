import type { Pack } from "../schema/pack.ts";
import type { StageRow } from "../schema/stage.ts";
import { variantOf } from "../variants/variant.ts";
import { adviseOnFronts } from "./advice/teams.ts";
import { adviseOnTerrain } from "./advice/terrain.ts";
import { type Fault, Findings, formatFault, type Path } from "./faults.ts";
import { inspect } from "./pack.ts";
import { rowsOf } from "./parts.ts";

/** Makes the variant of each stage and challenge of a sound pack, and tells at the stage what is wrong with it. */
export function checkStages(pack: Pack, found: Findings): void {
  for (const [stage, path] of rowsOf(pack.stages, "stages")) {
    const choice = { map: stage.map, mode: stage.mode, stage: path[1] as string };
    const plain = variantOf(pack, choice);
    const faults = faultsIn(plain);
    for (const fault of faults) found.add(...placed(stage, path, fault, "it cannot be played: "));
    if (faults.length > 0) continue;

    adviseOnStage(stage, path, plain, found);
    if (!stage.challenge) continue;
    for (const fault of faultsIn(variantOf(pack, { ...choice, challenge: true }))) {
      found.add([...path, "challenge"], `it cannot be played: ${formatFault(fault)}`);
    }
  }
}

function faultsIn(variant: Pack): Fault[] {
  if (Object.keys(variant.towers).length === 0) return [{ path: [], cause: "no tower is left" }];
  const found = new Findings();
  inspect(variant, found);
  return found.faults;
}

function adviseOnStage(stage: StageRow, path: Path, variant: Pack, found: Findings): void {
  const advice = new Findings();
  adviseOnTerrain(variant, advice);
  adviseOnFronts(variant, advice);
  // What the stage takes over from its map has been told there, unless the stage's own waves are the cause.
  const hasOwnWaves = !!stage.mapChanges?.waves;
  for (const warning of advice.warnings) {
    if (hasOwnWaves || isChanged(stage, warning.path)) found.warn(...placed(stage, path, warning, ""));
  }

  const { length } = variant.maps[stage.map]!.waves;
  if (stage.waveHp && stage.waveHp.length > length) {
    found.warn([...path, "waveHp"], `has ${stage.waveHp.length} numbers, and the stage lists ${length} waves`);
  }
}

function isChanged({ mapChanges = {} }: StageRow, [table, , field]: Path): boolean {
  return table === "maps" && Object.hasOwn(mapChanges, field ?? "");
}

/** A finding in the variant goes to the line of `mapChanges` that it came from, or else to the stage. */
function placed(stage: StageRow, path: Path, fault: Fault, opening: string): [Path, string] {
  if (isChanged(stage, fault.path)) return [[...path, "mapChanges", ...fault.path.slice(2)], fault.cause];
  return [path, opening + formatFault(fault)];
}
