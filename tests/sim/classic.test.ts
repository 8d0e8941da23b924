import { expect, test } from "vitest";
import { layoutOf, terrainAt } from "#shared/content/map/layout.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { planWave } from "#shared/sim/systems/waves.ts";
import { allCells, classic, gold, must, newMatch, roadside, run, runUntil } from "../support/sim.ts";

test.each([
  ["gun", "50 40 80 120 250", "100 120 120 130 140", "20 15 15 10 30", "5 8 12 12 50", "60 60 60 60 60"],
  ["mortar", "90 120 200 200", "180 200 200 200", "40 40 30 30", "8 11 17 22", "40 40 40 40"],
  ["aa", "60 50 120 140 250", "80 100 110 110 110", "15 12 12 10 7", "3 5 9 15 22", "80 90 95 95 95"],
  ["laser", "90 50 70 250 500", "130 135 135 145 150", "30 28 28 26 30", "7 9 13 35 70", "40 45 50 50 50"],
])("%s has the costs, ranges, cooldowns, damage and turn rates of the rules", (kind, ...expected) => {
  const levels = tablesOf(classic).specs.filter((spec) => spec.kind === kind);
  const columns = [(s) => s.cost / 100, (s) => s.range, (s) => s.cooldown, (s) => s.damage, (s) => s.weapon.turn];
  expect(columns.map((column) => levels.map(column).join(" "))).toEqual(expected);
});

test("the weapons are those of the rules", () => {
  const list = (kind, pick) =>
    tablesOf(classic)
      .specs.filter((spec) => spec.kind === kind)
      .map((spec) => pick(spec.weapon))
      .join(" ");
  expect(list("gun", (w) => `${w.kind}:${w.speed}:${w.hits}`)).toBe(Array(5).fill("bullet:400:both").join(" "));
  expect(list("mortar", (w) => `${w.speed}:${w.splash[0].radius}:${w.hits}`)).toBe(
    "100:40:ground 100:50:ground 100:60:ground 100:60:both",
  );
  expect(list("aa", (w) => `${w.speed}:${w.hits}`)).toBe("400:air 400:air 400:air 400:air 500:air");
  expect(list("laser", (w) => `${w.shown}:${w.hits}`)).toBe("3:ground 4:ground 5:both 8:both 12:both");
});

test("the creeps and modes are those of the rules", () => {
  const creeps = Object.entries(classic.creeps).map(([id, { hp, bounty, shield, speed, lives, endless }]) =>
    [id, hp, bounty, shield, speed, endless!.count, endless!.weight, endless!.growth, lives].join(" "),
  );
  expect(creeps).toEqual([
    "ground 5 1 0.1 20 20 100 0 1",
    "fast 5 1.2 0.1 40 20 20 0 1",
    "flying 5 1.3 0.1 20 15 20 1 1",
    "boss 100 30 2 15 1 0 1 1",
  ]);
  expect(classic.modes).toMatchObject({
    normal: { gold: 100, lives: 10 },
    hard: { gold: 50, lives: 10 },
    survival: { gold: 100, lives: 1 },
  });
});

test("a wave is of one kind, drawn with weight `weight + wave × growth`", () => {
  const match = newMatch(classic);
  match.world.wave = 29;
  const drawn = { ground: 0, fast: 0, flying: 0, boss: 0 };
  for (let i = 0; i < 20_000; i++) {
    planWave(match);
    expect(match.world.upcoming).toHaveLength(1);
    drawn[match.world.upcoming[0].creep] += 1 / 20_000;
  }
  const weights = { ground: 100, fast: 20, flying: 50, boss: 30 };
  for (const [kind, weight] of Object.entries(weights)) expect(Math.abs(drawn[kind] - weight / 200)).toBeLessThan(0.01);
});

test("a wave comes every 30 s, stronger than the last", () => {
  const match = newMatch(classic);
  must(match, { type: "next-wave", wave: 1 });
  run(match, 899);
  expect(match.world.wave).toBe(1);
  run(match, 1);
  expect(match.world.wave).toBe(2);
  expect(match.world.waves[1].strength).toBeGreaterThan(match.world.waves[0].strength);
});

test("a kill adds its bounty to gold and to score, and towers gain no ranks", () => {
  const match = newMatch(classic);
  const towers = roadside(match.layout)
    .slice(0, 2)
    .map((cell) => must(match, { type: "place", tower: "gun", ...cell }));
  const { bounty } = classic.creeps[match.world.upcoming[0].creep];
  must(match, { type: "next-wave", wave: 1 });
  runUntil(match, () => match.world.seats[0].kills === 10);
  expect([...gold(match), match.world.score / 100]).toEqual([10 * bounty, 10 * bounty]);
  expect(towers.map((id) => match.towers.get(id)!.rank)).toEqual([0, 0]);
});

test("a leak costs one life and pays nothing, and the team loses at 0 lives", () => {
  const match = newMatch(classic);
  must(match, { type: "next-wave", wave: 1 });
  runUntil(match, () => match.world.lives < 10);
  expect(match.world).toMatchObject({ lives: 9, phase: "playing" });
  runUntil(match, () => match.world.lives === 0);
  expect(match.world).toMatchObject({ phase: "lost", score: 0 });
  expect(gold(match)).toEqual([100]);
});

test("the random road crosses the map, differs by seed, and never touches itself", () => {
  const roads = new Set<string>();
  for (let seed = 0; seed < 300; seed++) {
    const layout = layoutOf(classic.maps.random, seed);
    const [route] = layout.routes;
    expect([route[0].x, route.at(-1)!.x]).toEqual([0, layout.width - 1]);
    const road = allCells(layout).filter((cell) => terrainAt(layout, cell) === "road");
    const sides = road.map((a) => road.filter((b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y) === 1).length);
    expect(sides.filter((count) => count !== 2)).toEqual([1, 1]);
    roads.add(JSON.stringify(route));
  }
  expect(roads.size).toBeGreaterThan(200);
  expect(layoutOf(classic.maps.random, 7)).toEqual(layoutOf(classic.maps.random, 7));
});
