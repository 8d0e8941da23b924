import { expect, test } from "vitest";
import { positionOf } from "#shared/sim/match.ts";
import { arena, begin, build, column, gun, on, route } from "../support/arena.ts";
import { gold, run, runUntil } from "../support/sim.ts";

const one = [{ creep: "grunt" }];
const slayer = { gun: gun({ damage: 1000, cooldown: 1 }) };

test("a timer brings the next wave whether or not the last is cleared", () => {
  const match = begin(arena({ pacing: { kind: "timer", seconds: 3 }, waves: [one, one] }));
  runUntil(match, () => match.world.wave === 2);
  expect([match.world.tick, match.world.waves.length]).toEqual([90, 2]);
});

test("a countdown starts only once the last wave is cleared", () => {
  const match = begin(arena({ towers: slayer, waves: [one, one] }));
  run(match, 599);
  build(match);
  runUntil(match, () => match.world.wave === 2);
  expect(match.world.tick).toBe(600 + 5 * 30);
});

test("a wave goes on when its first creep dies before the second spawns", () => {
  const match = begin(arena({ towers: slayer, waves: [[{ creep: "grunt", count: 2, interval: 20 }], one] }));
  build(match);
  run(match, 599);
  expect(match.world).toMatchObject({ wave: 1, creeps: [], creepsSpawned: 1, phase: "playing" });
  runUntil(match, () => match.world.wave === 2);
  expect(match.world.tick).toBe(600 + 5 * 30);
});

test("a wave is not cleared until its children are gone too", () => {
  const creeps = { slime: { hp: 10, ...on("death", { do: "spawn", creep: "grunt", count: 3 }) } };
  const { match } = column({ creeps }, ["slime"]);
  build(match);
  run(match, 300);
  expect([match.world.phase, match.creeps.size]).toEqual(["playing", 3]);
  runUntil(match, () => match.creeps.size === 0);
  expect(match.world).toMatchObject({ phase: "won", lives: 97 });
});

test("a wave is a timeline of groups, each with its creep, count, interval, delay and route", () => {
  const map = { rows: ["#####", ".....", "#####"], routes: [route(0, 0, 4, 0), route(0, 2, 4, 2)] };
  const wave = [
    { creep: "grunt", count: 3, interval: 1, delay: 1, route: 2 },
    { creep: "imp", count: 2, interval: 0.5, delay: 1.2 },
  ];
  const match = begin(arena({ map, creeps: { imp: { hp: 7 } }, waves: [wave] }));
  run(match, 100);
  expect(match.world.creeps.map((creep) => `${creep.since}: ${creep.hp} hp by ${creep.entry + 1}`)).toEqual([
    "30: 1000 hp by 2",
    "36: 7 hp by 1",
    "51: 7 hp by 2",
    "60: 1000 hp by 2",
    "90: 1000 hp by 2",
  ]);
});

test("the team wins when the last wave is cleared, and not before", () => {
  const match = begin(arena({ towers: slayer, waves: [one, one] }));
  build(match);
  runUntil(match, () => match.world.phase !== "playing");
  expect(match.world).toMatchObject({ phase: "won", wave: 2, creepsSpawned: 2, lives: 100 });
});

test("in an endless mode, drawn waves follow the map's own", () => {
  const modes = { normal: { name: "Endless", gold: 100, lives: 1, endless: true } };
  const match = begin(arena({ modes, towers: slayer, creeps: { imp: { endless: { count: 2, weight: 1 } } } }));
  build(match);
  runUntil(match, () => match.world.wave === 4);
  expect(match.world).toMatchObject({ phase: "playing", creepsSpawned: 1 + 2 + 2 + 1 });
});

test("losing wins a tie", () => {
  const match = begin(arena({ lives: 2, creeps: { grunt: { lives: 3 } } }));
  runUntil(match, () => match.world.phase !== "playing");
  expect(match.world).toMatchObject({ phase: "lost", lives: 0, waves: [], upcoming: [] });
});

test.each([
  [true, 10_007],
  [false, 10_000],
])("a leak costs its lives, and pays every seat if the pack says so: %s", (leaksPay, wallet) => {
  const match = begin(arena({ leaksPay, creeps: { grunt: { bounty: 7, lives: 4 } } }, { seats: 2 }));
  runUntil(match, () => match.world.lives < 100);
  expect([match.world.lives, ...gold(match)]).toEqual([96, wallet, wallet]);
});

const bend = { rows: ["#####", "....#", "....#", "....#"], routes: [route(0, 0, 4, 0, 4, 3)] };

test.each([
  ["a walker follows waypoints without overshooting a corner", "normal", 210],
  ["a flyer goes straight from entry to exit", "air", 150],
])("%s", (_, size, length) => {
  const { match, creeps } = column({ map: bend, creeps: { grunt: { size, speed: 330 } } });
  for (let along = 0; along < length; along += 11) {
    const [x, y] = size === "air" ? [0.8 * along, 0.6 * along] : [Math.min(along, 120), Math.max(0, along - 120)];
    expect(positionOf(match, creeps[0])).toEqual({ x: expect.closeTo(15 + x), y: expect.closeTo(15 + y) });
    expect(match.world.lives).toBe(100);
    run(match, 1);
  }
  expect(match.world.lives).toBe(99);
});

test("past 10,000 live creeps spawns wait, and none is lost", () => {
  const waves = [[{ creep: "grunt", count: 10_005, interval: 0 }]];
  const match = begin(arena({ waves, lives: 20_000, creeps: { grunt: { speed: 600 } } }));
  run(match, 10);
  expect(match.creeps.size).toBe(10_000);
  runUntil(match, () => match.world.phase === "won");
  expect(match.world.lives).toBe(20_000 - 10_005);
});

test("children also wait at 10,000 live creeps", () => {
  const creeps = { slime: { hp: 10, ...on("death", { do: "spawn", creep: "slime", count: 3 }) } };
  const match = begin(arena({ creeps, waves: [[{ creep: "slime", count: 10_000, interval: 0 }]] }));
  build(match);
  run(match, 5);
  expect([match.creeps.size, match.world.waves[0].children.length]).toEqual([10_000, 2]);
});
