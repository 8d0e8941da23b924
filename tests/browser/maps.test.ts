import { expect, test } from "vitest";
import { button, clickCell, expectText, expectToast, figure, useBrowser } from "../support/browser.ts";
import { usePlaying } from "../support/playing.ts";
import { until, useServer } from "../support/server.ts";
import { must, roadside, runUntil } from "../support/sim.ts";

const server = useServer();
const browser = useBrowser();
const play = usePlaying(server, browser);

test.each([
  ["road", "frontier", "meadow", "Brazier", { x: 3, y: 5 }],
  ["random", "classic", "random", "Gun", undefined],
  ["pads", "cookie", "picnic", "Monster", { x: 12, y: 7 }],
  ["maze", "frontier", "pasture", "Brazier", { x: 3, y: 5 }],
  ["lanes", "garden", "lawn", "Snapdragon", { x: 1, y: 2 }],
])("on a map of kind %s, a tower is built by clicking and fights the wave", async (kind, pack, map, tower, cell) => {
  const { page, match } = await play({ pack, map });
  expect(match.layout.kind).toBe(kind);
  await button(page, new RegExp(`^${tower},`)).click();
  await clickCell(page, cell ?? roadside(match.layout)[2]);
  await until(() => match.world.towers.length === 1);
  await button(page, /^Call wave 1/).click();
  await until(() => match.world.wave === 1);
  runUntil(match, () => match.world.seats[0].damage > 0 && match.world.towers[0].target !== 0);
  await expectText(figure(page, "wave"), new RegExp(`^${match.world.wave}`));
  await clickCell(page, cell ?? roadside(match.layout)[2]);
  await expectText(page.getByRole("region", { name: "Tower" }), new RegExp(`${tower}[^]*Damage`));
});

test("the build that would close a maze is refused in words", async () => {
  const { page, match } = await play({ pack: "frontier", map: "pasture" });
  for (const y of [4, 6]) must(match, { type: "place", tower: "wall", x: 0, y });
  await expectText(figure(page, "gold"), String(match.world.seats[0].gold / 100));
  await button(page, /^Palisade,/).click();
  await clickCell(page, { x: 1, y: 5 });
  await expectToast(page, "That would shut the creeps in.");
  expect(match.world.towers).toHaveLength(2);
});

test("a wall stays picked, so that a row takes one click for each", async () => {
  const { page, match } = await play({ pack: "frontier", map: "pasture" });
  await button(page, /^Palisade,/).click();
  const row = [4, 5, 6].map((y) => ({ x: 3, y }));
  for (const cell of row) await clickCell(page, cell);
  await until(() => match.world.towers.length === row.length);
  expect(match.world.towers.map(({ spec }) => match.tables.specs[spec].kind)).toEqual(["wall", "wall", "wall"]);
});

test("the next wave is previewed with what counters it", async () => {
  const { page } = await play({ pack: "frontier" });
  await button(page, /× Kobold$/).hover();
  await expectText(page.getByRole("tooltip"), /Kobold[^]*Light armour[^]*Countered by[^]*Archers/);
});
