import { describe, expect, test } from "vitest";
import type { Skill } from "#shared/bots/bot.ts";
import { botMatch } from "#shared/bots/play.ts";
import { resultOf } from "#shared/record/record.ts";
import { begin } from "../support/arena.ts";
import { heavyPack, playToEnd, replayed, restored, watchShares } from "../support/budget.ts";
import { newMatch } from "../support/sim.ts";

test.each([
  ["trigger-queue-oom", "triggers"],
  ["creep-aura", "work"],
  ["shots-in-flight", "shots"],
  ["waves-pile-up", "waves"],
  ["spawn-periodic", "work"],
])("%s is ended by the limit on %s, and a replay and a restore say the same", (name, limit) => {
  const checkpoints = [];
  const match = playToEnd(begin(newMatch(heavyPack(name))), checkpoints);
  const result = resultOf(match);
  expect(result).toMatchObject({ outcome: "ended", limit });
  expect(replayed(match, checkpoints)).toEqual({ result });
  expect(restored(match).budget.exceeded).toBe(limit);
});

describe.each(["maze-128", "road-128", "maze-128-exits"])("on %s", (name) => {
  function playToFirstWave(skill: Skill) {
    const { match, tick } = botMatch(heavyPack(name), { map: "m", mode: "normal", seed: 1, seats: 1 }, skill);
    const shares = watchShares(match);
    while (match.world.wave === 0 && match.world.tick < 1000) tick();
    expect(match.world).toMatchObject({ phase: "playing", wave: 1 });
    return { towers: match.world.towers.length, wasCutOff: shares.thought > 1 };
  }

  test("the expert's thinking is cut off, and it still spends its gold and calls a wave", () => {
    expect(playToFirstWave("expert")).toEqual({ towers: 10, wasCutOff: true });
  });

  test("the novice finishes each thought, and calls a wave", () => {
    expect(playToFirstWave("novice").wasCutOff).toBe(false);
  });
});
