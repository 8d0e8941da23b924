import { describe, expect, test } from "vitest";
import { layoutOf } from "#shared/content/map/layout.ts";
import { moved } from "../../../client/editor/sketch/clips.ts";
import { withEndMoved, withEndToggled } from "../../../client/editor/sketch/ends.ts";
import { frameWith, mirrored, resized, withKind } from "../../../client/editor/sketch/reshaping.ts";
import { rerouted, sketchOf } from "../../../client/editor/sketch/routing.ts";
import { withFields } from "../../../client/editor/sketch/sketch.ts";
import { blank, brush, drawn, frontier, problems, routesOf } from "./drawing.ts";

describe("routes follow from the drawing", () => {
  test("creeps go straight over a crossing, and so round a loop", () => {
    const loop = drawn(`
      ..###
      ..#.#
      L####
      ..#..
      ..K..`);
    expect(routesOf(loop)).toEqual(["0,2 4,2 4,0 2,0 2,4"]);
  });

  test("two roads that cross stay two roads", () => {
    expect(routesOf(drawn(".L... L###K .#... .K..."))).toEqual(["1,0 1,3", "0,1 4,1"]);
  });

  test("creeps turn at a crossing where straight on leads to no keep", () => {
    expect(routesOf(drawn("..L.. ..#.. L###K ..#.. ..L.."))).toEqual(["2,0 2,2 4,2", "0,2 4,2", "2,4 2,2 4,2"]);
  });

  test("each arm of a fork is a route, the shortest first", () => {
    const fork = drawn(`
      .###.
      .#.#.
      L###K`);
    expect(routesOf(fork)).toEqual(["0,2 4,2", "0,2 1,2 1,0 3,0 3,2 4,2"]);
    const trident = drawn(`
      .####.
      .#..#.
      L####K
      .#..#.
      .#..#.
      .####.`);
    expect(routesOf(trident)).toEqual(["0,2 5,2", "0,2 1,2 1,0 4,0 4,2 5,2", "0,2 1,2 1,5 4,5 4,2 5,2"]);
  });

  test("a fork to a second keep is a route", () => {
    expect(routesOf(drawn("L##K .#.. .#.. .##K"))).toEqual(["0,0 3,0", "0,0 1,0 1,3 3,3"]);
  });

  test("a wide road and a dead end add no route", () => {
    expect(routesOf(drawn("L####K ###### ######"))).toEqual(["0,0 5,0"]);
    expect(routesOf(drawn("L####K ..#... ..##.."))).toEqual(["0,0 5,0"]);
  });

  test("in a maze each lair makes for its nearest keep", () => {
    expect(routesOf(drawn("L...K ..... ..... L...K", "maze"))).toEqual(["0,0 4,0", "0,3 4,3"]);
  });

  test.each(["meadow", "oasis", "fen", "pass", "caldera"])(
    "the drawing of %s gives the routes written for it",
    (id) => {
      const map = frontier.maps[id];
      const traced = rerouted({ ...sketchOf(map), written: [] });
      expect(layoutOf(traced.map, 1).routes).toEqual(layoutOf(map, 1).routes);
    },
  );
});

describe("a stroke of road", () => {
  const road = brush(blank(), "road", [0, 4], [6, 4]);

  test("gets a lair where it starts and a keep where it ends, which it takes along as it is drawn on", () => {
    expect(routesOf(road)).toEqual(["0,4 6,4"]);
    expect(routesOf(brush(road, "road", [6, 4], [6, 7], [11, 7]))).toEqual(["0,4 6,4 6,7 11,7"]);
  });

  test("can be laid a cell at a time", () => {
    expect(routesOf([0, 1, 2, 3].reduce((sketch, x) => brush(sketch, "road", [x, 4]), blank()))).toEqual(["0,4 3,4"]);
  });

  test("in from the edge gets a lair, even if it ends at the keep", () => {
    expect(routesOf(brush(road, "road", [3, 0], [3, 4]))).toEqual(["0,4 6,4", "3,0 3,4 6,4"]);
    expect(routesOf(brush(road, "road", [11, 4], [6, 4]))).toEqual(["0,4 6,4", "11,4 6,4"]);
  });

  test("forgives a step too far and a wobble", () => {
    expect(routesOf(brush(blank(), "road", [0, 4], [5, 4], [4, 4], [4, 8]))).toEqual(["0,4 4,4 4,8"]);
    expect(routesOf(brush(blank(), "road", [0, 4], [3, 4], [3, 5], [4, 5], [4, 4], [8, 4]))).toEqual(["0,4 8,4"]);
  });

  test("is bridged where it meets a river, whichever came first", () => {
    expect(brush(road, "water", [2, 0], [2, 8]).map.rows[4]).toBe("##B####.....");
    expect(brush(brush(blank(), "water", [2, 0], [2, 8]), "road", [0, 4], [6, 4]).map.rows[4]).toBe("##B####.....");
  });
});

describe("a copy's written waypoints", () => {
  // It turns at the crossing, which a drawing alone would not.
  const turning = sketchOf({
    ...drawn("..### ..#.# L#### ..#.. ..K..").map,
    routes: [
      [
        [0, 2],
        [2, 0],
        [4, 1],
        [2, 2],
        [2, 4],
      ],
    ],
  });

  test("stay while they fit, and come back when they fit again", () => {
    expect(routesOf(brush(turning, "tree", [0, 0]))).toEqual(routesOf(turning));
    const cut = brush(turning, "grass", [3, 0]);
    expect(routesOf(cut)).toEqual(["0,2 2,2 2,4"]);
    expect(routesOf(brush(cut, "road", [3, 0]))).toEqual(routesOf(turning));
  });

  test("give way when two of them come to share a cell", () => {
    const bend = sketchOf(drawn("L##.... ..#.... ..####. .....#. .....#K").map);
    expect(routesOf(resized(bend, frameWith(bend, { x: 1, y: 0 }, -1)!))).toEqual(["0,0 2,0 2,2 5,2 5,4"]);
  });

  test("are mirrored and moved with the map", () => {
    expect(routesOf(mirrored(turning, "x"))).toEqual(["4,2 2,0 0,1 2,2 2,4"]);
    expect(routesOf(resized(turning, frameWith(turning, { x: 0, y: -1 }, 1)!))).toEqual(["0,3 2,1 4,2 2,3 2,5"]);
  });
});

describe("waves, fronts and gates stay with their route", () => {
  const group = (route) => ({ creep: "orc", count: 1, interval: 1, delay: 0, hp: 1, route });
  const three = withFields(drawn("L##.. ..#.. L###K ..#.. L##.."), {
    fronts: [{ route: 3, seats: 4 }],
    gates: [{ route: 1, wave: 2 }],
    waves: [[group(2)], [group(1), group(3)]],
  });
  const named = ({ map }) => [map.fronts, map.gates, map.waves.flat().map(({ route }) => route)];

  test("when an earlier lair goes", () => {
    expect(named(withEndToggled(three, "lairs", { x: 0, y: 0 }))).toEqual([
      [{ route: 2, seats: 4 }],
      [],
      [1, "each", 2],
    ]);
  });

  test("when a lair moves, and while the road is cut", () => {
    expect(named(withEndMoved(three, "lairs", { x: 0, y: 0 }, { x: 1, y: 0 }))).toEqual(named(three));
    expect(brush(brush(three, "grass", [3, 2]), "road", [3, 2]).map).toEqual(three.map);
  });
});

describe("reshaping", () => {
  const road = brush(blank(), "road", [0, 4], [11, 4]);

  test("a lair and a keep at the edge stay there as it moves", () => {
    expect(routesOf(resized(road, frameWith(road, { x: -1, y: 0 }, 1)!))).toEqual(["0,4 12,4"]);
    expect(routesOf(resized(road, frameWith(road, { x: 1, y: 0 }, -1)!))).toEqual(["0,4 10,4"]);
  });

  test("a moved block takes its lairs and keeps along, and leaves open ground", () => {
    const lower = moved(road, { x: 0, y: 3, width: 12, height: 2 }, { x: 0, y: 2 });
    expect([routesOf(lower), lower.map.rows[4]]).toEqual([["0,6 11,6"], "............"]);
  });

  test("a map of any kind can become a road or a maze that plays", () => {
    for (const id of ["meadow", "pass", "pasture", "dunes"]) {
      for (const kind of ["road", "maze"] as const)
        expect(problems(withKind(sketchOf(frontier.maps[id]), kind))).toEqual([]);
    }
  });
});
