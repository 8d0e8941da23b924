import type { CreepRow } from "#shared/content/schema/creep.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { StageRow } from "#shared/content/schema/stage.ts";
import type { Stage } from "../../progress/campaign.ts";

/** The stages in runs of one region each. */
export function byRegion(stages: Stage[]): Stage[][] {
  const runs: Stage[][] = [];
  for (const stage of stages) {
    if (runs.at(-1)?.[0]!.row.region === stage.row.region) runs.at(-1)!.push(stage);
    else runs.push([stage]);
  }
  return runs;
}

export function wavesOf({ maps }: Pack, { map, mapChanges, lastWave }: StageRow): MapRow["waves"] {
  return (mapChanges?.waves ?? maps[map]!.waves).slice(0, lastWave);
}

/** The last boss to come in a stage, if any does. */
export function bossOf(pack: Pack, stage: StageRow): CreepRow | undefined {
  const creeps = wavesOf(pack, stage).flatMap((wave) => wave.map(({ creep }) => pack.creeps[creep]!));
  return creeps.findLast(({ size }) => size === "boss");
}
