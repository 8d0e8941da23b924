import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distance } from "#shared/math/geometry.ts";
import { apply } from "#shared/sim/apply.ts";
import { positionOf } from "#shared/sim/match.ts";
import { arena, begin, build, column, gun, lost, on, post, route } from "../support/arena.ts";
import { allCells, gold, must, refusal, run, runUntil } from "../support/sim.ts";

const place = (x, y, tower = "gun") => ({ type: "place", tower, x, y }) as const;

test.each([
  ["road", "#####", ".~TR.", ["0,1", "4,1"]],
  ["pads", "#####", ".o.o~", ["1,1", "3,1"]],
  ["lanes", "=====", ".~TR.", ["0,0", "1,0", "2,0", "3,0", "4,0"]],
])("on a %s map towers go only where the rules say", (kind, way, beside, cells) => {
  const match = arena({ map: { kind, rows: [way, beside], routes: [route(0, 0, 4, 0)] } });
  const built = allCells(match.layout).filter(({ x, y }) => refusal(match, place(x, y)) !== "not-buildable");
  expect(built.map(({ x, y }) => `${x},${y}`)).toEqual(cells);
  expect(match.towers.size).toBe(cells.length);
});

describe("maze", () => {
  const maze = (rows = [".......", ".......", "......."]) => ({
    map: { kind: "maze", rows, routes: [route(0, 1, 6, 1)] },
    towers: { gun: post() },
  });
  const steps = (match) => match.routes.get(match.world.entries[0].ground).length / 30;

  /** How deep a creep is in the nearest tower's cell, in units. */
  function depthOf(match, creep) {
    const { x, y } = positionOf(match, creep);
    return Math.max(0, ...match.world.towers.map((t) => 15 - Math.max(Math.abs(t.x - x), Math.abs(t.y - y))));
  }

  test("the shortest way round terrain and towers is found again at each build and sale", () => {
    const match = arena(maze([".R.....", ".~.....", "......."]));
    expect(steps(match)).toBe(8);
    build(match, "gun", 3, 2);
    const { id } = build(match, "gun", 3, 1);
    expect(steps(match)).toBe(10);
    must(match, { type: "sell", id });
    expect(steps(match)).toBe(8);
  });

  test("of two builds that each leave a way and together close it, the second is `blocks-route`", () => {
    const builds = [place(3, 0), place(3, 2)];
    for (const orders of [builds, builds.toReversed()]) {
      const match = arena(maze([".......", "...R...", "......."]), { seats: 2 });
      expect(orders.map((order, seat) => refusal(match, order, seat))).toEqual([undefined, "blocks-route"]);
      expect(gold(match)).toEqual([9900, 10_000]);
    }
  });

  test("a build may not shut in any entry", () => {
    const map = { kind: "maze", rows: ["....", "R...", "...."], routes: [route(0, 0, 3, 1), route(0, 2, 3, 1)] };
    expect([0, 2].map((y) => refusal(arena({ map }), place(1, y)))).toEqual(["blocks-route", "blocks-route"]);
  });

  test.each([
    ["normal", "blocks-route"],
    ["air", undefined],
  ])("a build may shut in or stand on a live creep only if it flies: %s", (size, reason) => {
    const { match } = column({ ...maze([".......", ".......", "...R...", "......."]), creeps: { grunt: { size } } });
    run(match, 90);
    for (const x of [2, 4]) build(match, "gun", x, 1);
    expect([refusal(match, place(3, 0)), refusal(match, place(3, 1))]).toEqual([reason, reason]);
  });

  test("creeps never jump or walk through a tower, however the route changes", () => {
    const moves = fc.array(fc.tuple(fc.nat(6), fc.nat(4), fc.nat(12)), { minLength: 60, maxLength: 60 });
    const property = fc.property(moves, fc.constantFrom(30, 45, 77), (list, speed) => {
      const waves = [[{ creep: "grunt", count: 12, interval: 0.7 }]];
      const match = begin(arena({ ...maze(Array(5).fill(".......")), waves, creeps: { grunt: { speed } } }));
      let [leap, depth] = [0, 0];
      function watch(act, stride) {
        const before = match.world.creeps.map((creep) => [creep, positionOf(match, creep)] as const);
        act();
        for (const [creep, at] of before.filter(([{ gone }]) => !gone)) {
          leap = Math.max(leap, distance(at, positionOf(match, creep)) - stride);
          depth = Math.max(depth, depthOf(match, creep));
        }
      }
      for (const [x, y, wait] of list) {
        const there = match.built.get(y * 7 + x);
        watch(() => apply(match, 0, there ? { type: "sell", id: there.id } : place(x, y)), 0);
        for (let i = 0; i < wait; i++) watch(() => run(match, 1), speed / 30);
      }
      runUntil(match, () => match.world.phase === "won", 3000);
      expect([leap, depth]).toEqual([expect.closeTo(0, 6), expect.closeTo(0, 6)]);
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  });

  /** The trap's kill leaves a child that has yet to appear when the next order comes. */
  function withUnborn() {
    const towers = { gun: post(), trap: post(on("create", { do: "kill", to: "creeps" })) };
    const creeps = { slime: on("death", { do: "spawn", creep: "grunt" }) };
    const { match } = column({ ...maze(), towers, creeps }, ["slime"]);
    run(match, 60);
    build(match, "trap", 0, 0);
    return match;
  }

  test("a child that has yet to appear goes round a new tower", () => {
    const match = withUnborn();
    build(match, "gun", 4, 1);
    run(match, 1);
    const [child] = match.world.creeps;
    expect(positionOf(match, child)).toEqual({ x: 75, y: 45 });
    runUntil(match, () => child.gone || depthOf(match, child) > 0);
    expect(child.gone).toBe(true);
  });

  test("a child that has yet to appear cannot be built on", () => {
    expect(refusal(withUnborn(), place(2, 1))).toBe("blocks-route");
  });
});

describe("lanes", () => {
  const map = { kind: "lanes", rows: ["==========", "=========="], routes: [route(9, 0, 0, 0), route(9, 1, 0, 1)] };
  const biter = { grunt: { bite: { damage: 10, cooldown: 30 } } };

  test("a creep stops to eat a unit in its way, and walks on once it is gone", () => {
    const { match, creeps } = column({ map, creeps: biter, towers: { gun: post({ hp: 30 }) } });
    const [beside, unit] = [build(match, "gun", 7, 1), build(match, "gun", 6, 0)];
    runUntil(match, () => unit.hp < 30);
    const stopped = positionOf(match, creeps[0]);
    run(match, 59);
    expect([unit.hp, positionOf(match, creeps[0])]).toEqual([10, stopped]);
    run(match, 11);
    expect([unit.gone, beside.hp, ...gold(match)]).toEqual([true, 30, 9800]);
    expect(positionOf(match, creeps[0]).x).toBeLessThan(stopped.x);
  });

  test.each([
    ["hits a creep ahead in its own lane", 2, 0, 10],
    ["spares a creep in another lane", 2, 1, 0],
    ["spares a creep that has got past it", 8, 0, 0],
  ])("a lane weapon %s", (_, x, y, damage) => {
    const { match, creeps } = column({ map, towers: { gun: gun({ weapon: { reach: "lane" } }) } });
    run(match, 90);
    build(match, "gun", x, y);
    run(match, 5);
    expect(lost(creeps)).toEqual([damage]);
  });

  test("the first creep to reach a mower sets it off, and it kills all in that lane, once", () => {
    const wave = [
      { creep: "grunt", count: 4, interval: 2, route: 1 },
      { creep: "grunt", delay: 5, route: 2 },
      { creep: "grunt", delay: 20, route: 1 },
    ];
    const match = begin(arena({ map: { ...map, mowers: true }, waves: [wave] }));
    run(match, 270);
    expect(match.creeps.size).toBe(5);
    run(match, 90);
    expect([match.world.lives, match.world.creeps.map((creep) => creep.entry)]).toEqual([100, [1]]);
    runUntil(match, () => match.world.phase === "won");
    expect(match.world).toMatchObject({ lives: 99, mowers: [] });
  });
});
