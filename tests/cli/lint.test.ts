import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support/cli.ts";

const BANNED = {
  "shared/sim/power.ts": "export const a = 2 ** 3;",
  "shared/sim/sine.ts": "export const a = Math.sin(1);",
  "shared/sim/chance.ts": "export const { random } = Math;",
  "shared/sim/clock.ts": "export const a = Date.now();",
  "shared/sim/timer.ts": "export const a = performance.now();",
  "shared/sim/files.ts": 'export * from "node:fs";',
  "shared/sim/upward.ts": 'export * from "../../server/server.ts";',
  "client/across.ts": 'export * from "../server/server.ts";',
  "server/across.ts": 'export * from "../client/main.tsx";',
};

test("the linter holds the import directions and the simulation's arithmetic", () => {
  const root = scratch();
  for (const [path, code] of Object.entries({ ...BANNED, "shared/sim/fine.ts": "export const a = Math.sqrt(2);" })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), code);
  }
  for (const path of [".oxlintrc.json", "scripts/lint-determinism.js"]) cpSync(path, join(root, path));
  const oxlint = resolve("node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [oxlint, "--format", "json"], { cwd: root, encoding: "utf8" });
  const flagged = JSON.parse(stdout).diagnostics.map(({ filename }) => filename);
  expect(new Set(flagged)).toEqual(new Set(Object.keys(BANNED)));
});
