import { describe, expect, test } from "vitest";
import { hashOf } from "#shared/math/hash.ts";
import { positionOf } from "#shared/sim/match.ts";
import { begin, build, FISTS, lost, on, RAY, route } from "../support/arena.ts";
import { must, refusal, run, runUntil } from "../support/sim.ts";
import { station, teamArena, teamOf } from "../support/team.ts";

const grunts = (count: number) => [[{ creep: "grunt", count, interval: 0.2 }]];
const held = ({ world }) => world.creeps.filter(({ speed }) => speed === 0).length;

/** A hero stands on the road at x = 165, and the wave has been called. */
function ford(creep = {}, hero = {}, count = 1) {
  const match = teamOf(1, { heroes: { ann: hero }, creeps: { grunt: creep }, waves: grunts(count) });
  return { hero: station(match, 5, 1), match: begin(match) };
}

describe("a hero who fights hand to hand", () => {
  test("stops a ground creep, and they trade blows", () => {
    const { match, hero } = ford({ bite: { damage: 4, cooldown: 60 } });
    runUntil(match, () => hero.hp < 100 && match.world.seats[0].damage > 0);
    const [creep] = match.world.creeps;
    const [place, hp, dealt] = [positionOf(match, creep), hero.hp, lost([creep])[0]];
    run(match, 120);
    expect([positionOf(match, creep), hp - hero.hp, lost([creep])[0] - dealt]).toEqual([place, 8, 40]);
  });

  test("answers a bite with `hurt`", () => {
    const { match, hero } = ford({}, { damage: 0, ...on("hurt", { do: "damage", amount: 3 }) });
    runUntil(match, () => hero.hp < 100);
    expect(lost(match.world.creeps)).toEqual([3]);
  });

  test.each([1, 3])("stops %i at once if its table says so, and the rest walk on", (blocks) => {
    const { match } = ford({ bite: { damage: 0.1 } }, { blocks }, 5);
    run(match, 300);
    expect(held(match)).toBe(blocks);
  });

  test.each([
    ["a flyer", { size: "air" }, {}],
    ["a creep that cannot be blocked", { immune: ["block"] }, {}],
    ["anything, if it shoots", {}, { weapon: RAY }],
  ])("does not stop %s", (_, creep, hero) => {
    const { match } = ford(creep, hero);
    run(match, 300);
    expect(positionOf(match, match.world.creeps[0]).x).toBe(15 + 299);
  });

  test("holds a boss for only two seconds", () => {
    const { match } = ford({ size: "boss" });
    run(match, 300);
    expect(positionOf(match, match.world.creeps[0]).x).toBe(15 + 299 - 60);
  });

  test.each([
    ["falls", { bite: { damage: 50 } }, (match, hero) => runUntil(match, () => hero.gone)],
    ["is sent elsewhere", {}, (match) => must(match, { type: "place", hero: true, x: 30, y: 0 })],
    ["loses its player", {}, (match) => must(match, { type: "leave-seat" })],
  ])("lets go when it %s", (_, creep, happen) => {
    const { match, hero } = ford(creep);
    runUntil(match, () => held(match) === 1);
    happen(match, hero);
    expect(match.world.creeps[0]).toMatchObject({ speed: 30, target: 0 });
  });

  test("keeps hold when a maze is changed, and its creep then takes the new way", () => {
    const map = { kind: "maze", rows: Array(3).fill(".".repeat(40)), routes: [route(0, 1, 39, 1)] };
    const match = teamOf(1, { heroes: { ann: {} }, map, waves: grunts(1) });
    station(match, 5, 1);
    runUntil(begin(match), () => held(match) === 1);
    const [creep] = match.world.creeps;
    const place = positionOf(match, creep);
    build(match, "peg", 8, 1);
    run(match, 30);
    expect(positionOf(match, creep)).toEqual(place);
    must(match, { type: "place", hero: true, x: 39, y: 0 });
    runUntil(match, () => positionOf(match, creep).x >= 255);
    expect(positionOf(match, creep).y).not.toBe(45);
  });

  test("does not stop a creep from across water", () => {
    const rows = ["#".repeat(12), "~".repeat(11) + ".", ".".repeat(12)];
    const map = { rows, routes: [route(0, 0, 11, 0)] };
    const match = teamArena({ heroes: { ann: { range: 100 } }, map, waves: grunts(1) });
    station(match, 4, 2);
    run(begin(match), 250);
    expect(positionOf(match, match.world.creeps[0]).x).toBe(15 + 249);
  });
});

describe("a barracks", () => {
  const barracks = {
    weapon: FISTS,
    squad: { look: "militia", count: [2, 3], hp: [20, 50], returns: 4 },
    levels: [10, 25].map((damage) => ({ cost: 50, range: 100, cooldown: 30, damage })),
  };
  function camp(creep = {}, count = 3) {
    const match = teamOf(2, { towers: { barracks }, creeps: { grunt: creep }, waves: grunts(count) });
    return { match, tower: build(match, "barracks", 5, 0), soldiers: () => match.world.fighters! };
  }

  test("sends its soldiers to the nearest road, where each blocks a creep and its kills are the tower's", () => {
    const { match, tower } = camp({ hp: 50, bite: { damage: 0.1 } });
    expect(tower.rally).toEqual({ x: 5, y: 1 });
    run(begin(match), 240);
    expect(held(match)).toBe(2);
    runUntil(match, () => match.world.phase === "won");
    expect([tower.kills, match.world.lives]).toEqual([2, 999]);
  });

  test("gets a fallen soldier back after its time", () => {
    const { match, soldiers } = camp({ bite: { damage: 100 } }, 1);
    runUntil(begin(match), () => soldiers().some(({ gone }) => gone));
    const fallen = soldiers().find(({ gone }) => gone)!;
    run(match, 119);
    expect(fallen.gone).toBe(true);
    run(match, 1);
    expect(fallen).toMatchObject({ gone: false, hp: 20, x: 165, y: 15 });
  });

  test("moves its rally point within its range, for its owner alone", () => {
    const { match, tower, soldiers } = camp();
    const rally = (x: number, id = tower.id) => ({ type: "place", rally: id, x, y: 1 }) as const;
    const peg = build(match, "peg");
    const before = hashOf(match.world);
    expect([
      refusal(match, rally(9)),
      refusal(match, rally(8), 1),
      refusal(match, rally(8, peg.id)),
      refusal(match, rally(8, 99)),
    ]).toEqual(["not-buildable", "not-allowed", "invalid", "unknown-tower"]);
    expect(hashOf(match.world)).toBe(before);
    must(match, rally(8));
    run(match, 90);
    expect(soldiers().map(({ x, y }) => [Math.floor(x / 30), Math.floor(y / 30)])).toEqual([
      [8, 1],
      [8, 1],
    ]);
  });

  test("has more and stronger soldiers once it is upgraded", () => {
    const { match, tower, soldiers } = camp();
    must(match, { type: "upgrade", id: tower.id, from: 1 });
    expect(soldiers().map(({ hp }) => hp)).toEqual([50, 50, 50]);
    runUntil(begin(match), () => match.world.seats[0].damage > 0);
    expect(match.world.seats[0].damage % 25).toBe(0);
  });

  test("takes its soldiers with it when it is sold, the fallen too, and their creeps walk on", () => {
    const { match, tower, soldiers } = camp({ bite: { damage: 10 } });
    runUntil(begin(match), () => held(match) > 0 && soldiers().some(({ gone }) => gone));
    must(match, { type: "sell", id: tower.id });
    expect(held(match)).toBe(0);
    run(match, 300);
    expect(soldiers()).toEqual([]);
  });
});
