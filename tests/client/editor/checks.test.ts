import { expect, test } from "vitest";
import { randomSketch } from "../../../client/editor/random/random-map.ts";
import { withSceneryScattered } from "../../../client/editor/random/scattering.ts";
import { resized } from "../../../client/editor/sketch/reshaping.ts";
import { sketchOf } from "../../../client/editor/sketch/routing.ts";
import { DRAWN_KINDS, finishedMap, withFields } from "../../../client/editor/sketch/sketch.ts";
import { blank, brush, drawn, frontier, problems } from "./drawing.ts";

const road = brush(blank(), "road", [0, 4], [11, 4]);
const meadow = sketchOf(frontier.maps.meadow);

test("an empty map says what to draw first, and one stroke makes it playable", () => {
  expect(problems(blank())).toMatchObject([{ isFault: true, text: expect.stringMatching(/^Draw a road/) }]);
  expect(problems(blank("maze"))).toMatchObject([{ isFault: true, text: expect.stringMatching(/^Place a lair/) }]);
  expect(problems(road)).toEqual([]);
  expect(problems(sketchOf(finishedMap(frontier, road)))).toEqual([]);
});

test("a cut road is told once, at its lair and where it stops", () => {
  expect(problems(brush(road, "rock", [5, 4]))).toMatchObject([
    {
      isFault: true,
      cells: [
        { x: 0, y: 4 },
        { x: 4, y: 4 },
      ],
    },
  ]);
});

test.each([
  ["a road that no route takes", brush(road, "road", [5, 4], [5, 6])],
  ["a keep that no creep comes to", drawn("L..T. ...TK K..T.", "maze")],
  ["a map of pads with none", brush(blank("pads"), "road", [0, 4], [11, 4])],
  ["a starting tower on the road", withFields(road, { towers: [{ tower: "archer", at: [3, 4] }] })],
  ["fords that never flood", withFields(brush(road, "ford", [5, 4]), { floods: [] })],
  ["floods with no ford", withFields(road, { floods: [3] })],
])("one press mends %s", (_, sketch) => {
  const found = problems(sketch);
  expect(found).toHaveLength(1);
  expect(problems(found[0].fix!.edit(sketch))).toEqual([]);
});

test("a pack's faults and the limits for sharing name the wave in plain words", () => {
  const withGroup = (changes) =>
    withFields(meadow, { waves: meadow.map.waves.with(2, [{ ...meadow.map.waves[2][0], ...changes }]) });
  expect(problems(withGroup({ route: 2 }))).toMatchObject([
    { text: "Wave 3, group 1, route: there is no route 2; the map has 1.", path: ["waves", 2, 0, "route"] },
  ]);
  expect(problems(withGroup({ count: 301 }))[0].text).toMatch(/^Wave 3: a shared map has at most 300 creeps/);
  expect(problems(resized(road, { x: 0, y: 0, width: 65, height: 9 }))[0].text).toMatch(
    /^A shared map has at most 64 columns/,
  );
  expect(problems(withFields(road, { name: " " }))).toMatchObject([{ text: "Give the map a name." }]);
});

test.each(DRAWN_KINDS)("random maps of kind %s differ, and have nothing wrong even with more scenery", (kind) => {
  const maps = Array.from({ length: 4 }, (_, seed) => randomSketch(kind, seed));
  expect(maps.flatMap(problems)).toEqual([]);
  expect(maps.map(withSceneryScattered).flatMap(problems)).toEqual([]);
  expect(new Set(maps.map(({ map }) => String(map.rows))).size).toBe(4);
});
