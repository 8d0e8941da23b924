import { expect, test } from "vitest";
import { runTrial } from "../../server/balance/trial.ts";
import { holdline } from "../support/cli.ts";
import { classic, PACKS } from "../support/sim.ts";

test("an unknown family is a wrong call that lists the families", async () => {
  const { code, stderr } = await holdline(["balance", "--pack", "classic", "--family", "catapult"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("Choose from: gun, mortar, aa, laser.")]);
});

test("a bot that is held to a family and a level buys nothing else", () => {
  const trial = {
    map: "random",
    mode: "normal",
    seed: 1,
    seats: 1,
    bot: "expert",
    family: "gun",
    maxLevel: 1,
  } as const;
  const { gold } = runTrial(classic, trial);
  expect(gold.flatMap((spent, spec) => (spent > 0 ? [spec] : []))).toEqual([0]);
});

test("a wave that leaks has a pressure of 1, and one that is stopped has less", () => {
  const trial = { map: "picnic", mode: "normal", seed: 1, seats: 1 };
  const [idle, expert] = (["idle", "expert"] as const).map((bot) => runTrial(PACKS.get("cookie")!, { ...trial, bot }));
  expect([idle.pressure, idle.firstLeak]).toEqual([[1], 1]);
  expect(expert.pressure[0]).toBeGreaterThan(0);
  expect(expert.pressure[0]).toBeLessThan(1);
});
