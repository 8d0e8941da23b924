import { expect, test } from "vitest";
import { terrainAt } from "#shared/content/map/layout.ts";
import { button, clickCell, expectText, useBrowser } from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { allCells } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();
const play = usePlaying(server, browser);

test("a tower built on high ground says in its panel how much further it reaches", async () => {
  const { page, match } = await play({ pack: "frontier", map: "orchard" });
  const cell = allCells(match.layout).find((each) => terrainAt(match.layout, each) === "high")!;
  await button(page, /^Archers,/).click();
  await clickCell(page, cell);
  const tower = await until(() => match.world.towers[0]);
  expect(tower.range).toBe(match.tables.towers.get("archer")!.range * 1.25);
  await button(page, /^Undo/).waitFor();
  await clickCell(page, cell);
  await expectText(page.getByRole("region", { name: "Tower" }), /Range\s*\+25%[^]*High ground \+25% range/);
});

test("a flood is foretold among the waves ahead, and announced when it comes", async () => {
  const { page } = await play({ pack: "frontier", map: "causeway" });
  await button(page, "Waves ahead").click();
  await expectText(page.getByRole("dialog"), /Wave 1[^]*creeps wade at .50% speed, and are Soaked[^]*Wave 2/);
  await page.keyboard.press("Escape");
  await button(page, /^Call wave 1/).click();
  await page.getByRole("status").getByText("Wave 1. The fords flood!").waitFor({ state: "attached" });
});
