import { expect, test } from "vitest";
import { terrainAt } from "#shared/content/map/layout.ts";
import { button, chooseMap, clickCell, expectText, hostRoom, useBrowser } from "../support/browser.ts";
import { boardOf } from "../support/heroes.ts";
import { until, useServer } from "../support/server.ts";
import { allCells } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();

async function start(map: string) {
  const page = await browser.open(server.url);
  const room = await hostRoom(page);
  await chooseMap(page, "Frontier", map);
  await button(page, "Start").click();
  await boardOf(page).waitFor();
  return { page, match: server.matchOf(room) };
}

test("a tower built on high ground says in its panel how much further it reaches", async () => {
  const { page, match } = await start("Orchard");
  const cell = allCells(match.layout).find((each) => terrainAt(match.layout, each) === "high")!;
  await button(page, /^Archers,/).click();
  await clickCell(page, cell);
  const tower = await until(() => match.world.towers[0]);
  expect(tower.range).toBe(match.tables.towers.get("archer")!.range * 1.25);
  await clickCell(page, cell);
  await expectText(page.getByRole("region", { name: "Tower" }), /Range\s*\+25%[^]*High ground \+25% range/);
});

test("a flood is foretold among the waves ahead, and announced when it comes", async () => {
  const { page } = await start("Causeway");
  await button(page, "Waves ahead").click();
  await expectText(page.getByRole("dialog"), /Wave 1[^]*creeps wade at .50% speed, and are Soaked[^]*Wave 2/);
  await page.keyboard.press("Escape");
  await button(page, /^Call wave 1/).click();
  await page.getByRole("status").getByText("Wave 1. The fords flood!").waitFor({ state: "attached" });
});
