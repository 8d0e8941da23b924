import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { heroSummaryOf } from "../../server/balance/hero-summary.ts";
import { sharesOf } from "../../server/balance/summary.ts";
import { runTrial } from "../../server/balance/trial.ts";
import { runOnVariant } from "../../server/balance/variants.ts";
import { balanceCommand } from "../../server/cli/balance.ts";
import { arena, gun, post } from "../support/arena.ts";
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

test.each([
  ["cookie", ["--stage", "last-light"], 'There is no stage "last-light".'],
  ["cookie", ["--stage", "each"], "The pack cookie has no stages."],
  ["cookie", ["--stage", "each", "--map", "picnic"], "cannot be used with"],
  ["cookie", ["--challenge"], "A challenge belongs to a stage."],
  ["frontier", ["--stage", "first-light", "--twist", "siege-train,spellcraft"], "cannot be played: no tower is left"],
])("`balance` of %s with %j is a wrong call that says why", async (pack, flags, reason) => {
  const command = balanceCommand()
    .exitOverride()
    .configureOutput({ writeErr() {} });
  await expect(command.parseAsync(["--pack", pack, ...flags], { from: "user" })).rejects.toThrow(reason);
});

test("a stage's gold counts for the families that it has, at their places in the whole pack", () => {
  const frontier = PACKS.get("frontier")!;
  const trial = { map: "meadow", mode: "easy", stage: "first-light", seed: 1, seats: 1, bot: "novice" } as const;
  const finding = runOnVariant(frontier, { ...trial, family: "cannon" }, false);
  const bought = sharesOf(frontier, [finding]).filter(({ gold }) => gold > 0);
  expect(bought).toMatchObject([{ family: "cannon", gold: 1, damage: 1 }]);
});

test.each([
  [100, 3],
  [600, 0.5],
])("a gun that deals 300 in all has, against %i hit points, a margin of %f", (hp, margin) => {
  const { pack } = arena({
    towers: { gun: gun({ damage: 300 }) },
    creeps: { grunt: { hp, speed: 600 } },
    map: { towers: [{ tower: "gun", at: [0, 0] }] },
    lives: 1,
  });
  const trial = { map: "field", mode: "normal", seed: 1, seats: 1, bot: "idle" } as const;
  expect(Math.abs(runOnVariant(pack, trial, true).margin! / margin - 1)).toBeLessThan(0.06);
});
