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
  "shared/content/check/sim.ts": 'export type { World } from "../../sim/world.ts";',
  "shared/content/files.ts": 'export * from "node:fs";',
  "shared/math/sim.ts": 'export * from "#shared/sim/step.ts";',
  "client/input/screen.ts": 'export * from "../ui/app.tsx";',
  "client/input/across.ts": 'export * from "../../server/server.ts";',
  "shared/sim/newer.ts": "export const a = match.rules.version >= 2;",
  "shared/sim/switched.ts": "switch (rules.version) {\n  case 1:\n    play();\n}",
  "shared/sim/taken-out.ts": "export const { version } = match.rules;",
  "server/stored.ts": "export const a = record.rules === 1;",
  "client/current.ts": "export const a = saved !== CURRENT_RULES.version;",
};

const ALLOWED = {
  "shared/sim/root.ts": "export const a = Math.sqrt(2);",
  "shared/sim/content.ts": 'export * from "../content/tables.ts";',
  "shared/sim/rules.ts": "export const a = rules.version === 1;",
  "shared/sim/policy.ts": "export const a = match.rules.limits.shots > 1;",
  "server/stamp.ts": "export const a = { rules: match.rules.version, isNewer: record.version > 1 };",
  "client/ui/screen.ts": 'export * from "../input/controls.ts";',
};

test("the linter holds the import directions, the simulation's arithmetic and the one place for versions", () => {
  const root = scratch();
  for (const [path, code] of Object.entries({ ...BANNED, ...ALLOWED })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), code);
  }
  for (const path of [".oxlintrc.json", "scripts"]) cpSync(path, join(root, path), { recursive: true });
  const oxlint = resolve("node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [oxlint, "--format", "json", "client", "server", "shared"], {
    cwd: root,
    encoding: "utf8",
  });
  const flagged = JSON.parse(stdout).diagnostics.map(({ filename }) => filename);
  expect(new Set(flagged)).toEqual(new Set(Object.keys(BANNED)));
});
