import { once } from "node:events";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Finding, Trial } from "./trial.ts";
import { runOnVariant } from "./variants.ts";

/** Plays trials on all cores. Each worker runs this same file. The findings come back in the trials' order. */
export async function runTrials(
  pack: Pack,
  trials: Trial[],
  findsMargin: boolean,
  progress: (done: number) => void,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  let [next, done] = [0, 0];

  async function work(): Promise<void> {
    const worker = new Worker(new URL(import.meta.url), { workerData: { balancing: pack, findsMargin } });
    try {
      for (let i = next++; i < trials.length; i = next++) {
        worker.postMessage(trials[i]);
        [findings[i]] = await once(worker, "message");
        progress(++done);
      }
    } finally {
      await worker.terminate();
    }
  }

  await Promise.all(Array.from({ length: Math.min(availableParallelism(), trials.length) }, work));
  return findings;
}

if (!isMainThread && workerData?.balancing) {
  const { balancing: pack, findsMargin } = workerData;
  parentPort!.on("message", (trial: Trial) => parentPort!.postMessage(runOnVariant(pack, trial, findsMargin)));
}
