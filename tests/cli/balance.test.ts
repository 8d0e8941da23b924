import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runTrial } from "../../server/balance/trial.ts";
import { holdline, scratch } from "../support/cli.ts";
import { classic, PACKS } from "../support/sim.ts";

test("a run prints a row for each bot and team size, shows its progress, and writes a page with a plot", async () => {
  const out = join(scratch(), "page.html");
  const narrow = ["--bot", "idle,expert", "--players", "1,2", "--seeds", "2", "--out", out];
  const { code, stdout, stderr } = await holdline(["balance", "--pack", "cookie", ...narrow]);
  const rows = stdout.split("\n").map((line) => line.replace(/[ |]+/g, " ").trim());
  expect(rows[0]).toBe("Map Mode Bot Seats Won Wave Lives First leak Minutes");
  expect(rows.filter((row) => row.startsWith("picnic"))).toEqual([
    expect.stringMatching(/^picnic normal idle 1 0% 1.0 0.0 1.0 /),
    expect.stringMatching(/^picnic normal idle 2 0% 1.0 0.0 1.0 /),
    expect.stringMatching(/^picnic normal expert 1 100% 6.0 /),
    expect.stringMatching(/^picnic normal expert 2 100% 6.0 /),
  ]);
  expect(rows).toContainEqual(expect.stringMatching(/^monster \d+% \d+%$/));
  expect([code, stderr]).toEqual([0, expect.stringContaining("8/8 matches")]);

  const page = readFileSync(out, "utf8");
  expect(page.match(/<polyline/g)).toHaveLength(4);
  expect(page).not.toMatch(/NaN|undefined/);
});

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
