import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { step } from "#shared/sim/step.ts";
import { Baseline } from "../baseline.ts";
import { type Figure, rounded } from "../figure.ts";
import { play } from "../pipeline.ts";
import { startScene } from "../scenes.ts";

/** The scene is watched from when it should be full to the end of its tenth minute. */
const [FROM, TO] = [25, 600];

/** Checks that the heavy scene is what it is said to be, and that the baseline plays the same one. */
export function measure(): Figure[] {
  const match = startScene("heavy");
  const { world } = match;
  while (world.tick < FROM * TICKS_PER_SECOND) step(match);

  const shots = new Map(world.towers.map(({ id }) => [id, 0]));
  const alive: number[] = [];
  let [deaths, leaks] = [0, 0];
  match.observer.happened = (event) => {
    if (event.type === "shot") shots.set(event.tower, shots.get(event.tower)! + 1);
    if (event.type === "death") deaths++;
    if (event.type === "leak") leaks++;
  };
  for (let tick = world.tick; tick < TO * TICKS_PER_SECOND; tick++) {
    step(match);
    alive.push(world.creeps.length);
  }

  const baseline = new Baseline();
  const before = { ...baseline.tally };
  play(baseline, 60);
  const usual = (what: keyof typeof before): number => (baseline.tally[what] - before[what]) / 60;
  const seconds = TO - FROM;
  const figures = [
    {
      name: "Heavy scene: creeps alive",
      value: alive.reduce((sum, count) => sum + count) / alive.length,
      unit: "",
      least: 475,
      most: 525,
      note: `from ${Math.min(...alive)} to ${Math.max(...alive)}; baseline ${baseline.creeps.length}`,
    },
    {
      name: "Heavy scene: shots of the least busy tower",
      value: Math.min(...shots.values()) / seconds,
      unit: "/s",
      least: 1.3,
      most: 1.5,
      note: `${shots.size} towers; baseline's mean ${rounded(usual("shots") / shots.size)}`,
    },
    {
      name: "Heavy scene: deaths",
      value: deaths / seconds,
      unit: "/s",
      least: 1,
      note: `baseline ${rounded(usual("deaths"))}`,
    },
    {
      name: "Heavy scene: leaks",
      value: leaks / seconds,
      unit: "/s",
      least: 1,
      note: `baseline ${rounded(usual("leaks"))}`,
    },
  ];
  return figures.map((figure) => ({ ...figure, isCount: true }));
}
