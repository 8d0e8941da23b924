import { expect, test } from "vitest";
import { layoutOf } from "#shared/content/map/layout.ts";
import { forecast } from "../../client/forecast.ts";
import { classic } from "../support/sim.ts";

const group = { creep: "rat", count: 4, upTo: 6, interval: 1, delay: 0, route: "each", hp: 1 };
const layout = { ...layoutOf(classic.maps.random, 1), routes: [[{ x: 0, y: 0 }], [{ x: 0, y: 2 }]] };
const map = { ...classic.maps.random, fronts: [{ route: 2, seats: 3 }], waves: Array(7).fill([group]) };
const pack = { ...classic, maps: { map } };
const ahead = (wave: number, teamSize: number) =>
  forecast(pack, layout, { map: "map", mode: "normal", wave, teamSize, upcoming: new Map([["rat", 5]]) as never })
    .waves;

test("five waves are foretold: the next as it was drawn, and the rest as ranges", () => {
  expect(ahead(0, 1).map(({ number, counts: [{ least, most }] }) => [number, least, most])).toEqual([
    [1, 5, 5],
    ...[2, 3, 4, 5].map((number) => [number, 4, 6]),
  ]);
  expect(ahead(5, 1).map(({ number }) => number)).toEqual([6, 7]);
});

test("a team that opens a second lair is told of twice the creeps", () => {
  expect(ahead(0, 2)[1]).toMatchObject({ lairs: 1, counts: [{ least: 4, most: 6 }] });
  expect(ahead(0, 3)[1]).toMatchObject({ lairs: 2, counts: [{ least: 8, most: 12 }] });
});
