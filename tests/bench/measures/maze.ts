import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";
import { apply } from "#shared/sim/apply.ts";
import { TICKS_PER_SECOND } from "#shared/sim/units.ts";
import { cpuOf, type Figure, median, rounded } from "../figure.ts";
import { Pipeline, play } from "../pipeline.ts";
import { wallInTheWay } from "../scenes.ts";
import { ROUND } from "./cpu.ts";

/** They come a second apart. */
export const BUILDS = 40;
const WARM_UP = 3;

/** A build counts with all that it adds to the next patch: the mirror, the encoder, and towers finding their stretches. */
function cpuOfBuilds(): number {
  const maze = new Pipeline("maze");
  const patch = (): number => play(maze, 1 / PATCHES_PER_SECOND);
  const costs: number[] = [];
  for (let nth = 1; nth <= BUILDS; nth++) {
    play(maze, 1);
    const wall = wallInTheWay(maze.match, nth);
    let isBuilt = false;
    const without = cpuOf(patch);
    const cpu = cpuOf(() => {
      isBuilt = apply(maze.match, 0, wall).ok;
      patch();
    });
    if (isBuilt) costs.push(cpu - without);
  }
  return median(costs);
}

export function measure(brief: boolean): Figure[] {
  const rounds = Array.from({ length: WARM_UP + (brief ? 1 : 9) }, () => {
    const heavy = new Pipeline("heavy");
    return { tick: cpuOf(() => play(heavy, ROUND)) / ROUND / TICKS_PER_SECOND, build: cpuOfBuilds() };
  }).slice(WARM_UP);
  const build = median(rounds.map((round) => round.build));
  const tick = median(rounds.map((round) => round.tick));
  return [
    {
      name: "A build on the maze: CPU",
      value: build / tick,
      unit: "heavy ticks",
      most: 10,
      note: `${rounded(build)} ms`,
    },
  ];
}
