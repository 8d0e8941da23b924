import { describe, expect, test } from "vitest";
import { terrainAt } from "#shared/content/map/layout.ts";
import { distance } from "#shared/math/geometry.ts";
import { hashOf } from "#shared/math/hash.ts";
import { heroOf } from "#shared/sim/heroes/heroes.ts";
import { begin, build, gun, lost, on, RAY, route } from "../support/arena.ts";
import { must, newMatch, PACKS, refusal, run, runUntil } from "../support/sim.ts";
import { act, playWaves, station, teamArena, teamOf } from "../support/team.ts";

const walker = { waves: [[{ creep: "grunt" }], [{ creep: "grunt" }]] };
const archer = { weapon: RAY, range: 1000, cooldown: 9000 };
const kinds = ({ world }) => world.seats.map(({ hero }) => hero.kind);

describe("picking", () => {
  const heroes = { ann: {}, bea: {}, cat: {} };

  test("each seat has the hero that it picked, or else one that no one else has", () => {
    const match = teamArena({ heroes }, { seats: 2, heroes: [null, "ann"] });
    must(match, { type: "take-seat" }, 2);
    must(match, { type: "take-seat", hero: "bea" }, 3);
    expect(kinds(match)).toEqual(["bea", "ann", "cat", "bea"]);
    expect(refusal(match, { type: "take-seat", hero: "dot" }, 4)).toBe("invalid");
  });

  test("eight seats of frontier have eight different heroes", () => {
    expect(new Set(kinds(newMatch(PACKS.get("frontier")!, { seats: 8 }))).size).toBe(8);
  });

  test("a pack without heroes refuses their commands", () => {
    const orders = [
      { type: "place", hero: true },
      { type: "place", power: "zap" },
      { type: "upgrade", boon: "luck" },
    ];
    for (const order of orders) expect(refusal(teamOf(1), { ...order, x: 0, y: 0 } as never)).toBe("invalid");
  });
});

describe("walking", () => {
  test("a hero walks at its speed to the middle of its cell, and slows as it arrives", () => {
    const match = teamArena({ heroes: { ann: {} } });
    must(match, { type: "place", hero: true, x: 30, y: 1 });
    const hero = heroOf(match, 0)!;
    const strides: number[] = [];
    while (hero.isMarching) {
      const from = { x: hero.x, y: hero.y };
      run(match, 1);
      strides.push(distance(from, hero));
    }
    expect(hero).toMatchObject({ x: 915, y: 45 });
    expect(strides[0]).toBeCloseTo(2);
    const last = strides.slice(-10);
    expect(last).toEqual(last.toSorted((a, b) => b - a));
    expect(last[0]).toBeLessThan(1.5);
  });

  const rows = ["...~....", "#######.", ".TTR~~~.", "........", "RRRRRRRR", "........"];
  const broken = () => teamArena({ heroes: { ann: {} }, map: { rows, routes: [route(0, 1, 6, 1)] } });

  test("it goes round water, trees and rocks", () => {
    const match = broken();
    must(match, { type: "place", hero: true, x: 3, y: 3 });
    const hero = heroOf(match, 0)!;
    const trodden = new Set();
    runUntil(match, () => {
      trodden.add(terrainAt(match.layout, { x: Math.floor(hero.x / 30), y: Math.floor(hero.y / 30) }));
      return !hero.isMarching;
    });
    expect([hero.x, hero.y, [...trodden].sort()]).toEqual([105, 105, ["open", "road"]]);
  });

  test.each([
    [3, 0],
    [1, 2],
    [0, 5],
    [-1, 0],
    [8, 0],
    [0, 2 ** 50],
  ])("a move to %i, %i is refused, and changes nothing", (x, y) => {
    const match = broken();
    const before = hashOf(match.world);
    expect(refusal(match, { type: "place", hero: true, x, y })).toBe("not-buildable");
    expect(hashOf(match.world)).toBe(before);
  });

  test("it is no wall in a maze, and takes no cell from a tower", () => {
    const map = { kind: "maze", rows: [".....", "RR.RR", "....."], routes: [route(0, 0, 0, 2)] };
    const match = teamArena({ heroes: { ann: archer }, map, ...walker });
    station(match, 2, 1);
    runUntil(begin(match), () => match.world.lives === 999, 300);
    station(match, 4, 0);
    expect(refusal(match, { type: "place", tower: "gun", x: 4, y: 0 })).toBeUndefined();
  });
});

describe("fighting", () => {
  test("a hero that is left alone fights by itself, but only while its seat counts", () => {
    const match = teamArena({ heroes: { ann: archer }, ...walker }, { seats: 2 });
    run(begin(match), 300);
    expect(match.world.seats.map(({ damage }) => damage)).toEqual([10, 0]);
    run(act(match, 1), 1);
    expect(match.world.seats.map(({ damage }) => damage)).toEqual([10, 10]);
  });

  test("a resting seat's hero stands aside, and takes up its post when the seat is back", () => {
    const match = teamOf(2, { heroes: { ann: archer } });
    const hero = station(match, 20, 0, 1);
    playWaves(match, 3);
    expect(hero.gone).toBe(true);
    act(match, 1);
    expect(hero).toMatchObject({ gone: false, x: 615, y: 15 });
  });

  test("it makes its families better near it, whoever built them", () => {
    const favour = on("aura", { do: "buff", buff: "favour", to: "towers", families: ["gun"], radius: 70 });
    const match = teamOf(2, {
      heroes: { ann: favour, bea: {} },
      towers: { other: gun() },
      buffs: { favour: { modifiers: [{ stat: "damage", amount: 1 }] } },
    });
    const towers = [build(match, "gun", 20, 0, 1), build(match, "other", 21, 0), build(match, "gun", 25, 0)];
    station(match, 20, 2);
    run(match, 5);
    expect(towers.map(({ buffs }) => buffs.length)).toEqual([1, 0, 0]);
    station(match, 25, 2);
    run(match, 5);
    expect(towers.map(({ buffs }) => buffs.length)).toEqual([0, 0, 1]);
  });

  test("it gains four ranks as the creeps gain their first hit points again, and a latecomer's is not behind", () => {
    const match = teamOf(1, {
      heroes: { ann: {} },
      growth: { linear: 0.5 },
      creeps: { runner: { speed: 600, immune: ["block"] } },
    });
    playWaves(match, 3);
    must(match, { type: "take-seat" }, 1);
    expect(match.world.fighters!.map(({ rank }) => rank)).toEqual([4, 4]);
  });
});

describe("falling", () => {
  /** Its creep deals 60 to all heroes as it appears. */
  const ambush = (hero = {}, hits = 2) =>
    teamOf(1, {
      heroes: { ann: { ...archer, ...hero } },
      creeps: { grunt: on("create", { do: "damage", amount: 60, to: "allies", radius: 4000 }) },
      buffs: { zeal: { seconds: 3600 } },
      waves: [[{ creep: "grunt", count: hits, interval: 0 }]],
    });

  test("a hero falls, comes back whole at the keep, and walks to its post", () => {
    const match = ambush();
    const keep = heroOf(match, 0)!.x;
    const hero = station(match, 30, 0);
    run(begin(match), 1);
    expect(hero).toMatchObject({ gone: true, hp: 0 });
    run(match, 149);
    expect(hero.gone).toBe(true);
    run(match, 1);
    expect(hero).toMatchObject({ gone: false, hp: 100, x: keep });
    expect(1185 - keep).toBeLessThan(60);
    runUntil(match, () => !hero.isMarching);
    expect(hero).toMatchObject({ x: 915, y: 15 });
  });

  test("one that is hurt mends when it is left in peace", () => {
    const match = begin(ambush({}, 1));
    run(match, 60);
    expect(heroOf(match, 0)!.hp).toBe(40);
    run(match, 15 * 30);
    expect(heroOf(match, 0)!.hp).toBe(100);
  });

  test("`death` is set off by its fall, and `create` each time that it takes the field", () => {
    const abilities = [
      ...on("create", { do: "buff", buff: "zeal", to: "self" }).abilities,
      ...on("death", { do: "damage", amount: 7, to: "creeps", radius: 4000 }, { name: "Last" }).abilities,
    ];
    const match = ambush({ abilities, damage: 0 });
    const hero = heroOf(match, 0)!;
    expect(hero.buffs).toHaveLength(1);
    run(begin(match), 1);
    expect([hero.buffs.length, lost(match.world.creeps)]).toEqual([0, [7, 7]]);
    run(match, 150);
    expect(hero.buffs).toHaveLength(1);
  });

  test.each([1, 2])(
    "leaving the seat and taking it again brings a hero of %i wounds back no sooner than a fall",
    (hits) => {
      const match = begin(ambush({}, hits));
      run(match, 1);
      for (const type of ["leave-seat", "take-seat"] as const) must(match, { type });
      run(act(match, 0), 149);
      expect(heroOf(match, 0)!.gone).toBe(true);
      run(match, 1);
      expect(heroOf(match, 0)).toMatchObject({ gone: false, hp: 100 });
    },
  );

  test("one that comes back while its seat does not count stays out of the fight", () => {
    const match = begin(ambush());
    run(match, 1);
    for (const type of ["leave-seat", "take-seat"] as const) must(match, { type });
    run(match, 300);
    expect(heroOf(match, 0)).toMatchObject({ gone: true, backAt: 0 });
  });
});
