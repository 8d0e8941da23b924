import { type Balanced, balanceMap } from "#shared/authoring/balance.ts";
import { playTrial, type Trial, type TrialSettings } from "#shared/authoring/trial.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";

export type Task = { kind: "test"; settings: TrialSettings } | { kind: "balance"; seed: number };

export interface Progress {
  /** Both count from 1. */
  match: number;
  wave: number;
}

export type Report = { progress: Progress } | { trial: Trial } | { balanced: Balanced };

const tell = (report: Report): void => postMessage(report);

/** Does one task on a sound map. The page stops it by ending the worker. */
addEventListener("message", ({ data: { pack, map, task } }: MessageEvent<{ pack: Pack; map: MapRow; task: Task }>) => {
  const onWave = (match: number, wave: number): void => tell({ progress: { match, wave } });
  if (task.kind === "balance") tell({ balanced: balanceMap(pack, map, task.seed, onWave) });
  else tell({ trial: playTrial(pack, map, task.settings, (wave) => onWave(1, wave)) });
});
