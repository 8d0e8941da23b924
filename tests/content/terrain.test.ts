import { expect, test } from "vitest";
import { playKeyOf } from "#shared/content/play-key.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { cookieWith, type Edit, faultsIn, read, warningsIn } from "./files.ts";

const BROOK = {
  name: "Brook",
  rows: ["##B##%##", "#.^....#", "########"],
  routes: [
    [
      [0, 0],
      [7, 0],
    ],
    [
      [0, 0],
      [0, 2],
      [7, 2],
      [7, 0],
    ],
  ],
  gates: [{ route: 2, wave: 2 }],
  floods: [2],
  waves: [[{ creep: "ant" }], [{ creep: "ant" }]],
};
const brook = (changes: object, ...edits: Edit[]) =>
  cookieWith(["maps/brook.yaml", "", JSON.stringify({ ...BROOK, ...changes })], ...edits);
const terrain = (fields: string): Edit => ["pack.yaml", /$/, `terrain: { ${fields} }\n`];
const bare = { gates: [], floods: [] };

test("a map may have all four, and a waypoint or a starting tower on them", () => {
  const routes = [
    [
      [0, 0],
      [2, 0],
      [5, 0],
      [7, 0],
    ],
    BROOK.routes[1],
  ];
  expect(warningsIn(brook({ routes, towers: [{ tower: "monster", at: [2, 1] }] }))).toEqual([]);
});

test.each<[string, object, RegExp]>([
  ["a gate on no route", { gates: [{ route: 3, wave: 2 }] }, /there is no route 3; the map has 2/],
  ["two gates on a route", { gates: [...BROOK.gates, ...BROOK.gates] }, /route 2 already has a gate/],
  ["a gate that is never shut", { gates: [{ route: 2, wave: 1 }] }, /gates\[1\].wave/],
  ["a gate on every route", { gates: [1, 2].map((route) => ({ route, wave: 2 })) }, /leave wave 1 no way in/],
  ["a gate on every route but a front", { fronts: [{ route: 1, seats: 2 }] }, /leave wave 1 no way in/],
  ["a flood listed twice", { floods: [2, 2] }, /wave 2 is already a flood/],
  [
    "a waypoint on high ground",
    {
      routes: [
        [
          [0, 0],
          [2, 1],
        ],
      ],
      gates: [],
    },
    /\[2, 1\] is "\^"/,
  ],
  ["a tower on a bridge", { towers: [{ tower: "monster", at: [2, 0] }] }, /\[2, 0\] is not buildable/],
  [
    "a bridge under a random road",
    { ...bare, kind: "random", routes: [], rows: ["...B....", ...Array(4).fill("........")] },
    /a random map has no bridges; take out the "B" at x = 3/,
  ],
])("%s is refused by name", (_, changes, cause) => {
  expect(faultsIn(brook(changes))).toEqual([expect.stringMatching(cause)]);
});

test("lanes have no high ground, and a flood's buff must exist", () => {
  const lanes = {
    ...bare,
    kind: "lanes",
    rows: ["====", "^..."],
    routes: [
      [
        [3, 0],
        [0, 0],
      ],
    ],
  };
  expect(faultsIn(brook(lanes))).toContainEqual(expect.stringMatching(/a lanes map has no high ground/));
  expect(faultsIn(brook({}, terrain("floodBuff: wet")))).toEqual([expect.stringMatching(/floodBuff: .*buff "wet"/)]);
});

test.each<[string, object, RegExp]>([
  ["a ford with no floods", { floods: [] }, /never flood/],
  ["floods with no ford", { rows: BROOK.rows.map((row) => row.replace("%", "#")) }, /has no ford/],
  ["a flood after the last wave", { floods: [3] }, /comes after the map's last wave, 2/],
  ["a gate that opens after it", { gates: [{ route: 2, wave: 3 }] }, /comes after the map's last wave, 2/],
  ["a group sent to a shut gate", { waves: Array(2).fill([{ creep: "ant", route: 2 }]) }, /shut until wave 2/],
])("%s is warned of", (_, changes, cause) => {
  expect(warningsIn(brook(changes))).toEqual([expect.stringMatching(cause)]);
});

const keyOf = (files, map = "brook") => playKeyOf((read(files) as { pack: Pack }).pack, map, "normal");
const swapped = (from: string, to: string) => brook({ rows: BROOK.rows.map((row) => row.replace(from, to)) });

test("each feature, and each of its numbers, gives a map's scores a table of their own", () => {
  const variants = [
    brook({}),
    swapped("B", "#"),
    swapped("^", "T"),
    brook({ floods: [1] }),
    brook({ gates: [] }),
    ...["highGround: 0.3", "bridgePace: 0.7", "floodPace: 0.7"].map((field) => brook({}, terrain(field))),
  ];
  expect(new Set(variants.map((files) => keyOf(files))).size).toBe(variants.length);
});

test("a map keeps its table through numbers that it has no use for, and through the order of its floods", () => {
  const changed = cookieWith(terrain("highGround: 1, bridgePace: 1, floodPace: 1"));
  expect(keyOf(changed, "picnic")).toBe(keyOf(cookieWith(), "picnic"));
  expect(keyOf(brook({ floods: [1, 2] }))).toBe(keyOf(brook({ floods: [2, 1] })));
});
