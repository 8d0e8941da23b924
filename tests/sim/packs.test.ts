import { describe, expect, test } from "vitest";
import { isBuildable } from "#shared/content/map/layout.ts";
import { positionOf } from "#shared/sim/match.ts";
import { begin, build, column, lost, route } from "../support/arena.ts";
import { allCells, gold, must, newMatch, PACKS, run, runUntil } from "../support/sim.ts";

test.each([...PACKS.keys()])("in %s every tower, creep and buff has a look of its own", (id) => {
  const { towers, creeps, buffs } = PACKS.get(id)!;
  for (const table of [towers, creeps, buffs]) {
    const looks = Object.values(table).map((row) => row.look);
    expect(looks).toEqual([...new Set(looks)]);
  }
});

test("each of classic's 19 levels has a description of its own", () => {
  const { specs } = newMatch(PACKS.get("classic")!).tables;
  expect(new Set(specs.map(({ description }) => description).filter(Boolean)).size).toBe(19);
});

describe("garden", () => {
  const garden = PACKS.get("garden")!;
  const { kind, rows, routes } = newMatch(garden).map;
  /** The garden's units, against one creep in the top lane of the lawn, or of a longer one. */
  const bed = (creep = {}, map: object = { rows, routes }) =>
    column({ towers: garden.towers, buffs: garden.buffs, creeps: { grunt: creep }, map: { kind, ...map } });

  test("there are five lanes with a mower each, which creeps enter at random", () => {
    const { layout, world, map } = newMatch(garden);
    expect([layout.kind, layout.routes.length, world.mowers.length]).toEqual(["lanes", 5, 5]);
    expect(new Set(map.waves.flat().map((group) => group.route))).toEqual(new Set(["random"]));
    const lanes = Array.from({ length: 40 }, (_, seed) => {
      const match = begin(newMatch(garden, { seed }));
      runUntil(match, () => match.creeps.size > 0);
      return match.world.creeps[0].entry;
    });
    expect(new Set(lanes).size).toBe(5);
  });

  test("a seat starts with 50 energy and gains 25 after 3 s, and then every 6.5 s", () => {
    const match = begin(newMatch(garden, { seats: 2 }));
    const wallets = [89, 1, 194, 1].map((ticks) => (run(match, ticks), gold(match).join(" ")));
    expect([garden.currency, ...wallets]).toEqual(["energy", "50 50", "75 75", "75 75", "100 100"]);
  });

  test("a generator costs 25, has 15 hp and makes 25 energy every 2 s", () => {
    const match = begin(newMatch({ ...garden, income: undefined }));
    expect(build(match, "generator").hp).toBe(15);
    expect([59, 1, 60].flatMap((ticks) => (run(match, ticks), gold(match)))).toEqual([25, 50, 75]);
  });

  test.each([
    [0, true],
    [1, false],
  ])("a shooter costs 50 and fires along its lane only: from lane %i, %s", (y, hits) => {
    const { match, creeps } = bed();
    build(match, "shooter", 6, y);
    run(match, 60);
    expect([...gold(match), lost(creeps)[0] > 0]).toEqual([9950, hits]);
  });

  test("every unit has hit points, a wall the most, and every creep eats", () => {
    const hp = Object.values(garden.towers).map(({ levels }) => levels[0].hp);
    expect(Math.min(...hp)).toBeGreaterThan(0);
    expect(Math.max(...hp)).toBe(garden.towers.wall.levels[0].hp);
    expect(Object.values(garden.creeps).filter(({ bite }) => !bite)).toEqual([]);
  });

  test("a chilling shooter slows what it hits", () => {
    const { match, creeps } = bed();
    build(match, "chiller", 6);
    runUntil(match, () => creeps[0].hp < 1000, 300);
    expect(creeps[0].speed).toBeLessThan(30);
  });

  test("a bomb hurts the creep that comes close, and is spent", () => {
    const { match, creeps } = bed();
    const bomb = build(match, "bomb", 6);
    runUntil(match, () => bomb.gone, 300);
    expect(creeps[0].hp).toBeLessThan(1000);
  });

  test("one kind speeds up when a unit is within 220 units of it, and stays fast", () => {
    const lane = { rows: ["=".repeat(20)], routes: [route(19, 0, 0, 0)] };
    const { match, creeps } = bed({ abilities: garden.creeps.rabbit.abilities }, lane);
    const wall = build(match, "wall");
    runUntil(match, () => creeps[0].speed > 30, 600);
    const away = positionOf(match, creeps[0]).x - wall.x;
    expect(away).toBeLessThanOrEqual(220);
    expect(away).toBeGreaterThan(210);
    must(match, { type: "sell", id: wall.id });
    run(match, 90);
    expect(creeps[0].speed).toBeCloseTo(30 * 2.2);
  });

  test("the size of a group varies with the seed", () => {
    const sizes = Array.from({ length: 20 }, (_, seed) => begin(newMatch(garden, { seed })).world.upcoming[0].count);
    expect(new Set(sizes)).toEqual(new Set([3, 4, 5]));
  });
});

describe("cookie", () => {
  const cookie = PACKS.get("cookie")!;
  const match = newMatch(cookie);
  const text = (cells) => cells.map(({ x, y }) => `(${x},${y})`).join(" ");

  test("it gives 1,000 gold, 5 lives and one tower, whose levels cost 200, 110 and 120", () => {
    expect([...gold(match), match.world.lives, ...Object.keys(cookie.towers)]).toEqual([1000, 5, "monster"]);
    expect(cookie.towers.monster.levels.map(({ cost }) => cost)).toEqual([200, 110, 120]);
  });

  test("every bug costs one life", () => {
    expect(Object.values(cookie.creeps).map(({ lives }) => lives)).toEqual([1, 1, 1]);
  });

  test("its road and twelve pads are those of the rules", () => {
    const { layout } = match;
    expect(layout.routes.map(text)).toEqual(["(0,5) (29,5) (29,9) (7,9) (7,14) (29,14)"]);
    expect(text(allCells(layout).filter((cell) => isBuildable(layout, cell)))).toBe(
      "(10,2) (15,2) (19,2) (24,2) (12,7) (17,7) (21,7) (26,7) (10,12) (15,12) (19,12) (24,12)",
    );
  });
});
