import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratch } from "../support/cli.ts";

test("npm start builds only when the sources or the last build have changed", async () => {
  const cwd = scratch();
  for (const folder of ["client", "node_modules", "dist/client"]) mkdirSync(join(cwd, folder), { recursive: true });
  const build = "cp client/page.txt dist/client && echo built >> builds.txt";
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ scripts: { build } }));
  async function start() {
    await promisify(execFile)(process.execPath, [resolve("scripts/build-if-changed.js")], { cwd });
    const read = (file: string) => readFileSync(join(cwd, file), "utf8");
    return { page: read("dist/client/page.txt"), builds: read("builds.txt").match(/built/g)!.length };
  }

  writeFileSync(join(cwd, "client/page.txt"), "old");
  expect(await start()).toEqual({ page: "old", builds: 1 });
  expect(await start()).toEqual({ page: "old", builds: 1 });
  writeFileSync(join(cwd, "client/page.txt"), "new");
  expect(await start()).toEqual({ page: "new", builds: 2 });
  rmSync(join(cwd, "dist/client/page.txt"));
  expect(await start()).toEqual({ page: "new", builds: 3 });
});
