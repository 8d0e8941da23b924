import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { apply } from "#shared/sim/apply.ts";
import { cpuOf, type Figure, median, rounded } from "../figure.ts";
import { Pipeline, play, TICKS_PER_PATCH } from "../pipeline.ts";
import { wallInTheWay } from "../scenes.ts";
import { ROUND } from "./cpu.ts";

/** They come a second apart. */
export const BUILDS = 40;
const WARM_UP = 3;

/** In milliseconds of CPU: all that a build adds up to its patch, and the part of that in the mirror and the encoder. */
function costOfBuilds(): { build: number; sync: number } {
  const maze = new Pipeline("maze");
  function patch(first: () => void): { ticks: number; sync: number } {
    const ticks = cpuOf(() => {
      first();
      for (let i = 0; i < TICKS_PER_PATCH; i++) maze.tick();
    });
    return { ticks, sync: cpuOf(() => maze.publish()) };
  }

  const costs: { build: number; sync: number }[] = [];
  for (let nth = 1; nth <= BUILDS; nth++) {
    play(maze, 1);
    const usual = patch(() => {});
    const wall = wallInTheWay(maze.match, nth);
    let isBuilt = false;
    const { ticks, sync } = patch(() => (isBuilt = apply(maze.match, 0, wall).ok));
    if (isBuilt) costs.push({ build: ticks + sync - usual.ticks - usual.sync, sync: sync - usual.sync });
  }
  return { build: median(costs.map(({ build }) => build)), sync: median(costs.map(({ sync }) => sync)) };
}

export function measure(brief: boolean): Figure[] {
  const rounds = Array.from({ length: WARM_UP + (brief ? 1 : 9) }, () => {
    const heavy = new Pipeline("heavy");
    return { tick: cpuOf(() => play(heavy, ROUND)) / ROUND / TICKS_PER_SECOND, ...costOfBuilds() };
  }).slice(WARM_UP);
  const of = (key: "tick" | "build" | "sync"): number => median(rounds.map((round) => round[key]));
  return [
    {
      name: "A build on the maze: CPU",
      value: of("build") / of("tick"),
      unit: "heavy ticks",
      most: 12,
      note: `${rounded(of("build"))} ms; mirror and encoder alone are ${rounded(of("sync") / of("tick"))} ticks`,
    },
  ];
}
