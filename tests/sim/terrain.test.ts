import { describe, expect, test } from "vitest";
import { seatBot } from "#shared/bots/index.ts";
import { hashOf } from "#shared/math/hash.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import { positionOf } from "#shared/sim/match.ts";
import { arena, begin, build, gun, lost, on, route } from "../support/arena.ts";
import { must, recordEvents, refusal, run, runUntil } from "../support/sim.ts";

/** Along y = 1, from x = 15 to x = 285 in units. A grunt walks one unit a tick. */
function road(middle: string, map = {}) {
  return { rows: ["^.........", middle, ".........."], routes: [route(0, 1, 9, 1)], ...map };
}

function ticksToLeak(match) {
  const [from, lives] = [begin(match).world.tick, match.world.lives];
  runUntil(match, () => match.world.lives < lives);
  return match.world.tick - from;
}

const place = (x, y) => ({ type: "place", tower: "gun", x, y }) as const;
/** A creep appears on its wave's first tick, and has 270 units to go. */
const DRY = 271;

describe("high ground", () => {
  const towers = { gun: gun({ range: 100 }) };

  test("a tower on it reaches a quarter further, or as much as the pack says, on top of other bonuses", () => {
    const match = arena({ towers, map: road("##########") });
    expect([build(match, "gun", 0, 0).range, build(match, "gun", 1, 0).range]).toEqual([125, 100]);
    const keen = { gun: gun({ range: 100, modifiers: [{ stat: "range", amount: 0.25 }] }) };
    expect(build(arena({ towers: keen, map: road("##########"), terrain: { highGround: 0.5 } })).range).toBe(175);
  });

  test("it hits what the same tower below cannot", () => {
    const map = { rows: ["##########", ...Array(3).fill(".".repeat(10)), "....^....."], routes: [route(0, 0, 9, 0)] };
    const match = arena({ towers, map });
    const [high, low] = [build(match, "gun", 4, 4), build(match, "gun", 5, 4)];
    ticksToLeak(match);
    expect([high.dealt, low.dealt]).toEqual([10, 0]);
  });

  test("it takes a tower on a map of pads", () => {
    const match = arena({ map: road("##########", { kind: "pads" }) });
    expect([refusal(match, place(0, 0)), refusal(match, place(1, 0))]).toEqual([undefined, "not-buildable"]);
  });

  test("in a maze, creeps go round it", () => {
    expect(ticksToLeak(arena({ map: road("....^.....", { kind: "maze" }) }))).toBe(DRY + 60);
  });
});

describe("a bridge", () => {
  const map = road("###BBB####");

  test("a creep crosses it at the pack's pace, and then hurries on", () => {
    expect(ticksToLeak(arena({ map: road("##########") }))).toBe(DRY);
    expect(ticksToLeak(arena({ map, terrain: { bridgePace: 0.5 } }))).toBe(DRY + 90);
  });

  test("creeps bunch up on it", () => {
    const match = begin(arena({ map, waves: [[{ creep: "grunt", count: 2, interval: 1, delay: 1 }]] }));
    run(match, 180);
    const [first, second] = match.world.creeps.map((creep) => positionOf(match, creep).x);
    expect(first - second).toBeCloseTo(30 * 0.6);
  });

  test.each([{ size: "air" }, { immune: ["slow"] }])("it does not hold up a creep with %j", (grunt) => {
    expect(ticksToLeak(arena({ map, creeps: { grunt } }))).toBe(DRY);
  });

  test("a slow multiplies with it", () => {
    const towers = { gun: gun(on("damage", { do: "buff", buff: "chill" })) };
    const buffs = { chill: { seconds: 60, modifiers: [{ stat: "moveSpeed", amount: -0.5 }] } };
    const match = begin(arena({ map, towers, buffs }));
    build(match);
    runUntil(match, () => match.world.creeps[0]?.crossing);
    expect(match.world.creeps[0].speed).toBe(30 * 0.6 * 0.5);
  });

  test("in a maze it carries the way over water, and takes no tower", () => {
    const rows = ["....B.....", "....~.....", "....~....."];
    const match = arena({ map: road("", { rows, kind: "maze" }), terrain: { bridgePace: 0.5 } });
    expect([refusal(match, place(4, 0)), refusal(match, place(5, 0))]).toEqual(["not-buildable", "blocks-route"]);
    expect(ticksToLeak(match)).toBe(DRY + 60 + 30);
  });

  test("heroes cross a river by it", () => {
    const rows = ["....~.....", "####B#####", "....~....."];
    const match = arena({ map: road("", { rows }), heroes: { knight: {} } });
    must(match, { type: "place", hero: true, x: 0, y: 0 });
    run(match, 300);
    expect(match.world.fighters![0]).toMatchObject({ x: 15, y: 15 });
  });

  test("a match that is restored with a creep on it plays on the same", () => {
    const match = begin(arena({ map }));
    runUntil(match, () => match.world.creeps[0]?.crossing);
    const copy = restoreMatch(match, JSON.parse(JSON.stringify(match.world)));
    for (const each of [match, copy]) run(each, 160);
    expect(hashOf(copy.world)).toBe(hashOf(match.world));
  });
});

describe("a ford", () => {
  const waves = Array(3).fill([{ creep: "grunt" }]);
  const spark = { combination: true, when: { element: ["shock"] } };
  const buffs = { wet: { seconds: 20, ...on("struck", { do: "damage", amount: 100 }, spark) } };
  const flooded = { map: road("###%%%####", { floods: [1] }), buffs, terrain: { floodBuff: "wet" } };

  test("it is road but in its floods, when creeps wade at half speed", () => {
    const match = arena({ map: road("###%%%####", { floods: [2] }), waves });
    expect(waves.map(() => ticksToLeak(match))).toEqual([DRY, DRY + 90, DRY]);
  });

  test("the flood leaves its condition once, and the combination is the striker's", () => {
    const match = begin(arena({ ...flooded, towers: { gun: gun({ weapon: { element: "shock" }, cooldown: 10 }) } }));
    runUntil(match, () => match.world.creeps[0]?.crossing);
    const [events, tower] = [recordEvents(match), build(match, "gun", 1, 0)];
    run(match, 15);
    expect([lost(match.world.creeps), tower.dealt]).toEqual([[120], 120]);
    expect(events.filter(({ type }) => type === "combination")).toMatchObject([{ maker: 0, striker: 0 }]);
  });

  test("a player's dose of that condition takes the river's place", () => {
    const match = begin(
      arena({
        ...flooded,
        buffs: { wet: { modifiers: [{ stat: "armour", amount: -0.1 }] } },
        towers: { gun: gun(on("damage", { do: "buff", buff: "wet" })) },
      }),
    );
    runUntil(match, () => match.world.creeps[0]?.crossing);
    const { id } = build(match, "gun", 1, 0);
    run(match, 2);
    expect(match.world.creeps[0].buffs).toMatchObject([{ kind: "wet", source: { tower: id } }]);
  });

  test("a barrier keeps a creep dry", () => {
    const match = begin(arena({ ...flooded, creeps: { grunt: { barrier: 0.5 } } }));
    runUntil(match, () => match.world.creeps[0]?.crossing);
    expect(match.world.creeps[0].buffs).toEqual([]);
  });
});

describe("a gate", () => {
  const routes = [0, 1, 2].map((y) => route(0, y, 9, y));
  const rows = [...Array(3).fill("##########"), ".........."];
  const gates = [{ route: 2, wave: 2 }];

  /** For each wave, how many creeps come by each route. */
  function comers(match) {
    return match.map.waves.map(() => {
      run(begin(match), 1);
      const wave = match.world.creeps.filter((creep) => creep.wave === match.world.wave);
      return match.world.entries.map((_, i) => wave.filter(({ entry }) => entry === i).length);
    });
  }
  const twice = (group) => Array(2).fill([{ creep: "grunt", count: 6, interval: 0, ...group }]);

  test("its route sends nothing before its wave, and then takes its share of the same creeps", () => {
    expect(comers(arena({ map: { rows, routes, gates }, waves: twice({}) }))).toEqual([
      [3, 0, 3],
      [2, 2, 2],
    ]);
  });

  test("a group that names it early takes the open routes", () => {
    expect(comers(arena({ map: { rows, routes, gates }, waves: twice({ route: 2 }) }))).toEqual([
      [3, 0, 3],
      [0, 6, 0],
    ]);
  });

  test("a route that is also a front needs both its wave and its seats", () => {
    const map = { rows, routes, gates, fronts: [{ route: 2, seats: 2 }] };
    expect(comers(arena({ map, waves: twice({}) }))).toEqual([
      [3, 0, 3],
      [3, 0, 3],
    ]);
    const team = arena({ map, waves: twice({}) }, { seats: 2 });
    for (const seat of [0, 1]) build(team, "gun", seat, 3, seat);
    expect(comers(team)).toEqual([
      [3, 0, 3],
      [3, 3, 3],
    ]);
  });

  test("in a maze, its lair cannot be walled in while it is shut", () => {
    const map = {
      kind: "maze",
      rows: ["..........", "..........", ".T........"],
      routes: [route(0, 0, 9, 0), route(0, 2, 9, 0)],
      gates,
    };
    const match = arena({ map, waves: twice({}) });
    expect(refusal(match, place(0, 1))).toBe("blocks-route");
    expect(comers(match)).toEqual([
      [6, 0],
      [3, 3],
    ]);
  });
});

describe("the expert", () => {
  const towers = { gun: gun({ range: 68, cooldown: 10 }) };

  /** The cells on which it builds before wave 1. */
  function sitesOf(map: object, gold = 100, waves = [[{ creep: "grunt", count: 5 }]]) {
    const match = arena({ towers, map, waves, modes: { normal: { name: "Normal", gold, lives: 9 } } });
    const bot = seatBot("expert", { seat: 0, seed: 1, leads: true });
    runUntil(match, () => (bot(match), match.world.wave > 0));
    return match.world.towers.map(({ x, y }) => [Math.floor(x / 30), Math.floor(y / 30)]);
  }

  test("takes high ground for its reach", () => {
    expect(sitesOf({ rows: [".........^..", "############"], routes: [route(0, 1, 11, 1)] })).toEqual([[9, 0]]);
  });

  test("builds where a bridge holds the creeps up", () => {
    expect(sitesOf({ rows: ["............", "######BBBB##"], routes: [route(0, 1, 11, 1)] })).toBeOneOf([
      [[7, 0]],
      [[8, 0]],
    ]);
  });

  test("guards a gate that is about to open, and not one that opens far ahead", () => {
    const rows = ["########", "........", "TTTTTTTT", "........", "########"];
    const waves = Array(9).fill([{ creep: "grunt", count: 6, hp: 0.1 }]);
    const guards = (wave: number) =>
      sitesOf({ rows, routes: [route(0, 0, 7, 0), route(0, 4, 7, 4)], gates: [{ route: 2, wave }] }, 600, waves).some(
        ([, y]) => y === 3,
      );
    expect([guards(2), guards(9)]).toEqual([true, false]);
  });
});
