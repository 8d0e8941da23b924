import { Baseline } from "../baseline.ts";
import { cpuOf, type Figure, median, rounded } from "../figure.ts";
import { type Design, Pipeline, play } from "../pipeline.ts";

/** Seconds of play in a round. They hold two checkpoints. */
export const ROUND = 60;
const WARM_UP = 4;

/** For each design, the milliseconds of CPU and the bytes for a second of play: medians of rounds taken in turn. */
export function compare(designs: (() => Design)[], rounds: number): { cpu: number; bytes: number }[] {
  const results = designs.map(() => ({ cpu: [] as number[], bytes: 0 }));
  for (let round = -Math.min(WARM_UP, rounds); round < rounds; round++) {
    designs.forEach((make, i) => {
      const design = make();
      const cpu = cpuOf(() => (results[i]!.bytes = play(design, ROUND) / ROUND));
      if (round >= 0) results[i]!.cpu.push(cpu / ROUND);
    });
  }
  return results.map(({ cpu, bytes }) => ({ cpu: median(cpu), bytes }));
}

function simulationAlone(): Design {
  const pipeline = new Pipeline("heavy");
  pipeline.match.observer = {};
  return { tick: () => pipeline.tick(), publish: () => 0 };
}

export function measure(brief: boolean): Figure[] {
  const designs = [() => new Pipeline("heavy"), () => new Baseline(), simulationAlone];
  const [ours, usual, alone] = compare(designs, brief ? 3 : 15);
  return [
    {
      name: "CPU for the heavy scene",
      value: ours!.cpu / usual!.cpu,
      unit: "× baseline",
      most: 0.2,
      note: `${rounded(ours!.cpu)} ms a second against ${rounded(usual!.cpu)}; the simulation alone is ${rounded(alone!.cpu)}`,
    },
    { name: "The baseline's bytes", value: usual!.bytes / 1000, unit: "kB/s", note: "before framing" },
  ];
}
