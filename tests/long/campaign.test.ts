import { expect, test } from "vitest";
import type { Skill } from "#shared/bots/bot.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { chooseVariant } from "../../server/variants.ts";
import { play } from "../support/bots.ts";
import { PACKS } from "../support/sim.ts";

const { stages } = PACKS.get("frontier")!;
const ids = Object.keys(stages);
const finales = ids.filter((id) => stages[id].ending);
/** The stages were fitted on seeds under 200. */
const SEEDS = [401, 402, 403, 404];

function playStage(stage: string, skill: Skill, seats: number, seed: number, challenge = false) {
  const { pack, map, mode } = chooseVariant(PACKS, { stage, challenge });
  return play(pack, skill, { map, mode, seats, seed });
}

test.each(ids.slice(0, 4).flatMap((id) => [1, 4].map((seats) => [id, seats] as const)))(
  "novices win %s with %i seats",
  (id, seats) => {
    expect(playStage(id, "novice", seats, SEEDS[0]).world.phase).toBe("won");
  },
);

test("the first stage takes a novice four to six minutes with its countdowns, and gives one boon", () => {
  const { world, pack } = playStage(ids[0], "novice", 1, SEEDS[0]);
  const minutes = (world.tick / TICKS_PER_SECOND + (world.wave - 1) * pack.pacing.seconds) / 60;
  expect(minutes).toBeGreaterThan(4);
  expect(minutes).toBeLessThan(6);
  expect(world.seats[0].hero!.boons).toHaveLength(1);
});

test.each(finales)("an expert wins %s and its challenge on some seed, and an idle player loses", (id) => {
  for (const challenge of [false, true])
    expect(SEEDS.some((seed) => playStage(id, "expert", 1, seed, challenge).world.phase === "won")).toBe(true);
  expect(playStage(id, "idle", 1, SEEDS[0]).world.phase).toBe("lost");
});
