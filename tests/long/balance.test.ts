import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { holdline, scratch } from "../support/cli.ts";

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

test("`balance` and `simulate` name the limit that ended a match", async () => {
  const pack = ["--pack", "tests/cases/heavy/shots-in-flight", "--bot", "idle"];
  const narrow = [...pack, "--players", "1", "--seeds", "1", "--out", join(scratch(), "page.html")];
  const calls = [
    ["balance", ...narrow],
    ["simulate", ...pack],
  ].flatMap((call) => [call, [...call, "--json"]]);
  const [table, figures, line, result] = await Promise.all(calls.map(async (call) => (await holdline(call)).stdout));
  for (const text of [table, line]) expect(text).toContain("ended because it passed the limit on shots in flight.");
  expect(JSON.parse(figures).rows[0].limits).toEqual(["shots"]);
  expect(JSON.parse(result)).toMatchObject({ outcome: "ended", limit: "shots" });
});

test("`--team` can be given more than once, and `--first-seed` plays the match that `simulate` does with that seed", async () => {
  const teams = ["--team", "novice,idle", "--team", "idle"];
  const narrow = ["--first-seed", "7", "--seeds", "1", "--json", "--out", join(scratch(), "page.html")];
  const { rows } = JSON.parse((await holdline(["balance", "--pack", "cookie", ...teams, ...narrow])).stdout);
  expect(rows).toMatchObject([
    { team: ["novice", "idle"], seats: 2 },
    { team: ["idle"], seats: 1, won: 0 },
  ]);
  const { stdout } = await holdline(["simulate", "--pack", "cookie", "--team", "novice,idle", "--seed", "7", "--json"]);
  expect(rows[0].minutes).toBeCloseTo(JSON.parse(stdout).ticks / 1800, 6);
});

test("`--stage` plays the challenge and twists that `simulate` does, and `--margin` adds a column", async () => {
  const match = ["--pack", "frontier", "--stage", "first-light", "--challenge", "--twist", "swarm", "--players", "1"];
  const narrow = ["--seeds", "1", "--margin", "--out", join(scratch(), "page.html")];
  const [run, one] = await Promise.all([holdline(["balance", ...match, ...narrow]), holdline(["simulate", ...match])]);
  const [heading, ...rows] = run.stdout.split("\n").map((line) => line.replace(/[ |]+/g, " ").trim());
  const minutes = /after ([\d.]+) minutes/.exec(one.stdout)![1];
  expect(heading).toMatch(/^Stage Mode .* Minutes Margin$/);
  expect(rows).toContainEqual(
    expect.stringMatching(`^first-light, challenge \\+ swarm easy expert 1 100% .* ${minutes} \\d+\\.\\d\\d$`),
  );
});
