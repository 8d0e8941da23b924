import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { heroSummaryOf } from "../../server/balance/hero-summary.ts";
import { runTrial } from "../../server/balance/trial.ts";
import { arena, post } from "../support/arena.ts";
import { holdline, scratch } from "../support/cli.ts";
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

test("`simulate --team` seats each bot, of which an idle one that is not first does nothing, and counts the towers", async () => {
  const out = join(scratch(), "record.json");
  const { stdout } = await holdline(["simulate", "--pack", "cookie", "--team", "expert,idle", "--json", "--out", out]);
  expect(JSON.parse(stdout)).toMatchObject({ outcome: "won", earners: 0, cells: 12 });
  expect(JSON.parse(stdout).towers).toBeGreaterThan(0);
  const { log } = JSON.parse(readFileSync(out, "utf8"));
  expect(new Set(log.map(({ seat }) => seat))).toEqual(new Set([0]));
});

test.each([
  [["simulate", "--team", "expert,wizard"], "Choose from: idle, novice, expert."],
  [["simulate", "--team", "expert", "--players", "2"], "cannot be used with"],
  [["balance", "--hero", "wizard"], "knight, falconer"],
])("%j is a wrong call that says why", async (call, reason) => {
  const { code, stderr } = await holdline([...call, "--pack", "frontier"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(reason)]);
});

test("a trial tells a hero's damage from its power's, and counts boons and combinations", () => {
  const burst = { name: "Burst", on: "struck", combination: true, effects: [{ do: "damage", amount: 300 }] };
  const { pack } = arena({
    towers: { gun: post() },
    heroes: { ada: { powers: ["soak"], range: 1000, damage: 100, weapon: { kind: "laser", look: "laser" } } },
    creeps: { grunt: { size: "boss" } },
    powers: { soak: { cooldown: 600, effects: [{ do: "buff", buff: "wet" }] } },
    buffs: { wet: { seconds: 60, abilities: [burst] } },
    boons: { only: {} },
    boonOffers: 1,
    waves: [[{ creep: "grunt" }], [{ creep: "grunt" }]],
  });
  const finding = runTrial(pack, { map: "field", mode: "normal", seed: 1, seats: 1, bot: "expert" });
  expect([finding.fromHeroes, finding.fromPowers]).toEqual([0.85, 0.15]);
  expect(heroSummaryOf(pack, [finding])).toEqual({
    heroes: [{ hero: "ada", matches: 1, won: 1, damage: 1 }],
    boons: [{ boon: "only", offered: 1, taken: 1, won: 1 }],
    combinations: [{ combination: "Burst", perMatch: 1 }],
  });
});
