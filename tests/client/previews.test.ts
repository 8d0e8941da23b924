import { expect, test } from "vitest";
import { tablesOf } from "#shared/content/tables.ts";
import { CELL } from "#shared/content/units.ts";
import { asBuilt } from "../../client/view/kits.ts";
import { isStranded } from "../../client/view/soldiers.ts";
import { arena, gun, route } from "../support/arena.ts";
import { must } from "../support/sim.ts";

test("a tower in hand shows the range and damage that it will have, with its modifiers and the high ground", () => {
  const modifiers = [
    { stat: "range", amount: -0.2 },
    { stat: "damage", amount: 0.5 },
  ];
  const map = { rows: [".^.", "###"], routes: [route(0, 1, 2, 1)] };
  const match = arena({ towers: { bow: gun({ range: 100, damage: 10, modifiers }) }, map });
  const tables = tablesOf(match.pack);
  const [flat, high] = [0, 0.25].map((height) => asBuilt(tables, tables.towers.get("bow")!, height));
  expect([flat.damage, flat.range]).toEqual([15, 80]);
  expect(high.range).toBeCloseTo(105);
  for (const x of [0, 1]) must(match, { type: "place", tower: "bow", x, y: 0 });
  expect(match.world.towers.map(({ range }) => range)).toEqual([flat.range, high.range]);
});

test.each([
  ["beside the road", { x: 0, y: 3 }, false],
  ["behind water that its soldiers can walk round", { x: 5, y: 2 }, false],
  ["on an island", { x: 2, y: 2 }, true],
  ["with the road out of its range", { x: 6, y: 0 }, true],
])("a barracks %s is warned of only if its soldiers cannot get to the road", (_, cell, isWarned) => {
  const rows = [".......", ".~~~...", ".~.~...", ".~~~~~.", "#######"];
  const { layout } = arena({ map: { rows, routes: [route(0, 4, 6, 4)] } });
  expect(isStranded(layout, [], cell, 3 * CELL)).toBe(isWarned);
});
