import { resolve } from "node:path";
import { build, type Rolldown } from "vite";
import { expect, test } from "vitest";
import { CELL } from "#shared/content/units.ts";
import { addCreep } from "#shared/sim/actors/creeps.ts";
import { PHONE, seriousFindings, useBrowser } from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { useServer } from "../support/server.ts";
import { must } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();
const play = usePlaying(server, browser);

test("every tower of every look and tier keeps to its cell wherever it aims, and fills most of it", async () => {
  const lib = { entry: resolve("tests/support/tower-extents.ts"), name: "art", formats: ["iife" as const] };
  const built = await build({ configFile: false, logLevel: "warn", build: { write: false, lib } });
  const page = await browser.open("about:blank");
  await page.addScriptTag({ content: (built as Rolldown.RolldownOutput[])[0].output[0].code });
  const towers = await page.evaluate(() => window["art"].towerExtents());
  expect(towers.length).toBeGreaterThan(100);
  // An outline may lie on the cell's edge.
  expect(towers.filter(({ reach }) => reach > CELL / 2 + 0.5)).toEqual([]);
  expect(towers.filter(({ size }) => size < (CELL * 2) / 3)).toEqual([]);
});

test("on a phone, five bosses share one slim bar that shows their health and phases", async () => {
  const { page, match } = await play({ pack: "frontier" }, PHONE);
  must(match, { type: "next-wave", wave: 1 });
  for (const kind of ["colossus", "giant", "giant", "lich", "treant"]) {
    const birth = { spec: match.tables.creeps.get(kind)!.index, entry: 0, route: 0, strength: 100, distance: 0 };
    addCreep(match, match.world.waves[0], birth);
  }
  const bar = page.getByRole("group", { name: "Bosses" });
  await expect.poll(() => bar.getByRole("progressbar").count()).toBe(3);
  expect(await bar.locator(".phase").count()).toBe(2);
  expect(await bar.innerText()).toMatch(/×2[^]*×2/);
  const { x, width, height } = (await bar.boundingBox())!;
  expect(height).toBeLessThan(36);
  expect(Math.min(x, PHONE.viewport.width - x - width)).toBeGreaterThanOrEqual(0);
  expect(await seriousFindings(page, "bosses")).toEqual([]);
});
