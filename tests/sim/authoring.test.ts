import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balanceMap } from "#shared/authoring/balance.ts";
import { figuresOf } from "#shared/authoring/figures.ts";
import { generateWaves } from "#shared/authoring/generate.ts";
import { curveOf, fitGrowth } from "#shared/authoring/growth.ts";
import { packAround, playTrial, type Trial } from "#shared/authoring/trial.ts";
import { verdictOn } from "#shared/authoring/verdict.ts";
import { Findings } from "#shared/content/check/faults.ts";
import { checkNames } from "#shared/content/check/names.ts";
import { checkTerrain } from "#shared/content/check/terrain.ts";
import { checkWaves } from "#shared/content/check/waves.ts";
import { type Group, map as mapSchema, type MapRow } from "#shared/content/schema/map.ts";
import { sum } from "#shared/math/averages.ts";
import { beyondLimits } from "#shared/protocol/map-limits.ts";
import { drawnGround, ODD_GROUNDS, withoutWaves } from "../support/grounds.ts";
import { PACKS } from "../support/sim.ts";

const [frontier, cookie] = [PACKS.get("frontier")!, PACKS.get("cookie")!];
const meadow = withoutWaves(frontier.maps.meadow);
const SEEDS = [1, 2, 3];
const group = (creep: string, fields: Partial<Group> = {}): Group => ({
  creep,
  count: 1,
  interval: 1,
  delay: 0,
  route: "each",
  hp: 1,
  ...fields,
});
const healthOf = (map: MapRow, pack = frontier) => figuresOf(pack, map).map(({ hp }) => sum(Object.values(hp)));

describe("Generate", () => {
  test("gives any map of any pack a set that passes the checks and the limits on shared maps", () => {
    const grounds = [...PACKS.values()].flatMap((pack) =>
      [...Object.values(pack.maps), ODD_GROUNDS.tiny, ODD_GROUNDS["three-roads"]].map((map) => ({ pack, map })),
    );
    const lengths = fc.constantFrom("short" as const, "usual" as const, "long" as const);
    const holds = fc.property(fc.integer(), lengths, fc.nat(grounds.length - 1), (seed, length, index) => {
      const { pack, map } = grounds[index];
      const made = generateWaves(pack, map, seed, length);
      const found = new Findings();
      for (const check of [checkNames, checkWaves, checkTerrain]) check(packAround(pack, made), found);
      expect([...found.faults, ...beyondLimits(made)]).toEqual([]);
      expect(mapSchema.parse(made)).toEqual(made);
      expect(Math.max(0, ...made.floods, ...made.gates.map(({ wave }) => wave))).toBeLessThanOrEqual(made.waves.length);
      expect([made.rows, made.routes, made.fronts]).toEqual([map.rows, map.routes, map.fronts]);
    });
    fc.assert(holds, { seed: 1, numRuns: 20 });
  });

  test("gives the same set for a seed, another for another, and three lengths", () => {
    expect(generateWaves(frontier, meadow, 1)).toEqual(generateWaves(frontier, meadow, 1));
    expect(generateWaves(frontier, meadow, 1).waves).not.toEqual(generateWaves(frontier, meadow, 2).waves);
    const [short, usual, long] = (["short", "usual", "long"] as const).map(
      (length) => generateWaves(frontier, meadow, 1, length).waves.length,
    );
    expect([short < usual, usual < long]).toEqual([true, true]);
  });

  test.each(SEEDS)("starts gently, brings in one kind at a time, rests, and ends with a boss (seed %i)", (seed) => {
    const map = generateWaves(frontier, meadow, seed);
    const kinds = map.waves.map((wave) => wave.map(({ creep }) => creep));
    const newcomers = kinds.map((wave, i) => wave.filter((kind) => !kinds.slice(0, i).flat().includes(kind)));
    expect(Math.max(...newcomers.map(({ length }) => length))).toBe(1);
    const opening = kinds.slice(0, 3).flatMap((wave) => wave.map((kind) => frontier.creeps[kind]));
    expect(opening.filter(({ hidden, size }) => hidden || (size !== "normal" && size !== "mass"))).toEqual([]);
    expect(opening).toHaveLength(3);
    // Only what endless waves draw: no slime's droplets, later phases, or bosses of the campaign.
    expect(kinds.flat().filter((kind) => !frontier.creeps[kind].endless)).toEqual([]);
    const hasBoss = kinds.map((wave) => wave.some((kind) => frontier.creeps[kind].size === "boss"));
    expect(hasBoss.indexOf(true)).toBe(kinds.length - 1);

    const loads = figuresOf(frontier, map).map(({ load }) => load);
    expect(loads.filter((load, i) => load < 0.7 * loads[i - 1]).length).toBeGreaterThanOrEqual(2);
    expect(sum(loads.slice(-6))).toBeGreaterThan(1.5 * sum(loads.slice(0, 6)));
  });

  test.each(SEEDS)("pays within a fifth of what Meadow does in its 20 waves (seed %i)", (seed) => {
    const paid = (map: MapRow) =>
      sum(
        figuresOf(frontier, map)
          .slice(0, 19)
          .map(({ bounty }) => bounty),
      );
    expect(Math.abs(paid(generateWaves(frontier, meadow, seed)) / paid(frontier.maps.meadow) - 1)).toBeLessThan(0.2);
  });

  test("sends less where less can be built, where the road is short and where it is divided", () => {
    const sent = (map: MapRow) => sum(healthOf(generateWaves(frontier, map, 1)));
    for (const ground of ["tiny", "four-pads", "three-roads"] as const)
      expect(sent(ODD_GROUNDS[ground]), ground).toBeLessThan(0.9 * sent(meadow));
    const fronts = [
      { route: 1, seats: 2 },
      { route: 3, seats: 2 },
    ];
    expect(sent({ ...ODD_GROUNDS["three-roads"], fronts })).toBeGreaterThan(sent(ODD_GROUNDS["three-roads"]));
  });

  test("sends no flyers where no tower can reach their way", () => {
    const loop = [
      [0, 0],
      [0, 14],
      [20, 14],
      [20, 0],
    ] as [number, number][];
    const flyersOn = (pads: [number, number][]) =>
      generateWaves(frontier, drawnGround(21, 15, [loop], pads), 1)
        .waves.flat()
        .filter(({ creep }) => frontier.creeps[creep].size === "air");
    expect(
      flyersOn([
        [1, 13],
        [19, 13],
        [10, 13],
      ]),
    ).toEqual([]);
    expect(
      flyersOn([
        [1, 1],
        [19, 1],
        [10, 13],
      ]),
    ).not.toEqual([]);
  });

  test("knows no creep by its name", () => {
    const renamed = {
      ...cookie,
      creeps: Object.fromEntries(Object.entries(cookie.creeps).map(([id, row]) => [`x-${id}`, row])),
    };
    const prefixed = (waves: Group[][]) =>
      waves.map((wave) => wave.map((each) => ({ ...each, creep: `x-${each.creep}` })));
    renamed.maps = { picnic: { ...cookie.maps.picnic, waves: prefixed(cookie.maps.picnic.waves) } };
    expect(generateWaves(renamed, meadow, 1).waves).toEqual(prefixed(generateWaves(cookie, meadow, 1).waves));
  });

  test("copes with a map that is half drawn, and with a pack of one unpaid creep", () => {
    const lone = { ...cookie, creeps: { roach: { ...cookie.creeps.roach, bounty: 0 } }, maps: { meadow } };
    const cutOff = { ...meadow, rows: meadow.rows.map((row) => row.replaceAll("#", "~")) };
    for (const made of [
      generateWaves(frontier, { ...meadow, routes: [] }, 1),
      generateWaves(frontier, cutOff, 1),
      generateWaves(lone, meadow, 1),
    ])
      expect(mapSchema.parse(made).waves.length).toBeGreaterThan(0);
  });
});

test("a wave's strength is its creeps' health, grown to that wave, in the default mode", () => {
  const waves = [[group("ant", { count: 2, upTo: 4 })], [group("roach", { hp: 2 }), group("unheard-of")]];
  expect(healthOf({ ...meadow, waves, growth: { linear: 0.5, compound: 1 } }, cookie)).toEqual([
    3 * 50,
    2 * 500 * 1.5 * 2,
  ]);
});

test("the growth that is fitted to a curve is that curve's, at any height", () => {
  const growth = { linear: 0.12, compound: 0.08 };
  expect(fitGrowth(curveOf(growth, 20).map((grown) => 7 * grown))).toEqual(growth);
});

describe("Test", () => {
  const settings = { mode: "normal", team: ["idle" as const], seed: 1 };

  test("plays on past a loss, and tells what got through and where", () => {
    const map = {
      ...ODD_GROUNDS.tiny,
      waves: [[group("ant", { count: 3 })], [group("ant", { count: 4 })], [group("roach")]],
    };
    const heard: number[] = [];
    const trial = playTrial(cookie, map, settings, (wave) => heard.push(wave));
    expect(heard).toEqual([1, 2, 3]);
    expect(trial.waves.map(({ lives }) => lives)).toEqual([2, 0, 0]);
    expect(trial.leaks.map(({ kind, count }) => `${count} ${kind}`)).toEqual(["3 ant", "4 ant", "1 roach"]);
    expect(trial.escapes).toEqual(Array.from({ length: 8 }, (_, x) => ({ x, y: 2, count: 8 })));
    expect(verdictOn(cookie, map, trial)).toMatchObject({
      title: "Too hard",
      text: "On Normal, a lone idle lost at wave 2, and played on to show the rest.",
    });
  });

  test("ends a map with no waves of its own at the loss", () => {
    const trial = playTrial(PACKS.get("classic")!, ODD_GROUNDS.tiny, settings);
    expect([trial.lostAt, trial.waves.at(-1)!.lives]).toEqual([1, 0]);
  });

  test("says so in a sentence when the map passes the budget, and Balance then changes nothing", () => {
    const zigzag = Array.from({ length: 200 }, (_, i): [number, number] => [(i % 2) * 127, i % 128]);
    const rows = Array(128).fill("#".repeat(128));
    const map = { ...meadow, rows, routes: Array(128).fill(zigzag), waves: [[group("ant")]] };
    const { map: balanced, trial, matches } = balanceMap(cookie, map, 1);
    expect([balanced === map, matches]).toEqual([true, 1]);
    expect(verdictOn(cookie, map, trial).text).toMatch(
      /passed the limit on work in laying out its map.*fewer or simpler routes/,
    );
  });

  /** A match of a lone expert with these pressures, in which `leaked` got through in each wave that has 1. */
  function verdictOf(pressures: number[], leaked = "kobold", count = 1) {
    const leaks = pressures.flatMap((pressure, i) =>
      pressure === 1 ? { wave: i + 1, kind: leaked, entry: 0, count, livesLost: count } : [],
    );
    const waves = pressures.map((pressure, i) => {
      const lives = 20 - count * leaks.filter(({ wave }) => wave <= i + 1).length;
      return { from: i + 1, to: i + 1, pressure, leaks: pressure === 1 ? count : 0, lives };
    });
    const trial = { settings: { ...settings, team: ["expert"] }, waves, leaks, minutes: 12 } as Trial;
    const { title, remarks } = verdictOn(frontier, frontier.maps.meadow, trial);
    return [title, ...remarks].join(" | ");
  }

  test("puts the pressure into words", () => {
    expect(verdictOf([0, 0.1, 0.1, 0.1, 0.2, 0.1])).toBe("Too easy");
    expect(verdictOf([0.1, 0.2, 0.3, 0.3, 0.4, 0.9])).toBe("A fair fight");
    expect(verdictOf([0.5, 0.5, 0.3, 0.3, 0.2, 0.2])).toMatch(/^A fair fight \| It gets easier/);
    expect(verdictOf([0.1, 0.2, 0.9, 0.3, 0.4, 0.4])).toMatch(/^A fair fight \| A spike at wave 3:/);
    expect(verdictOf([0.1, 0.2, 0.3, 1, 0.4, 0.4], "crow", 12)).toMatch(
      /^A close call \| A spike at wave 4.*\| Flyers get through/,
    );
  });
});

describe("Balance", () => {
  const picnic = cookie.maps.picnic;
  const scaled = (times: (wave: number) => number) => ({
    ...picnic,
    waves: picnic.waves.map((wave, i) => wave.map((each) => ({ ...each, hp: each.hp * times(i) }))),
  });
  const played = (map: MapRow) => playTrial(cookie, map, { mode: "normal", team: ["expert"], seed: 99 });
  const plain = ({ waves }: MapRow) => waves.map((wave) => wave.map((each) => ({ ...each, hp: 1 })));

  test.each([
    ["far too hard", () => 20, "hard"],
    ["far too easy", () => 0.05, "easy"],
    ["lost to one wave", (wave: number) => (wave === 1 ? 15 : 1), "hard"],
  ])("turns a map that is %s into one that the expert wins, with pressure that rises", (_, times, grade) => {
    const map = scaled(times);
    expect(verdictOn(cookie, map, played(map)).grade).toBe(grade);
    const balanced = balanceMap(cookie, map, 1).map;
    const trial = played(balanced);
    expect(verdictOn(cookie, balanced, trial).grade).toBe("fair");
    const pressures = trial.waves.map(({ pressure }) => pressure!);
    expect(sum(pressures.slice(-2))).toBeGreaterThan(sum(pressures.slice(0, 2)));
    expect(plain(balanced)).toEqual(plain(map));
  });

  test("eases a spike, and leaves the waves around it much as it would without one", () => {
    const [even, spiked] = [scaled(() => 1), scaled((wave) => (wave === 4 ? 15 : 1))].map((map) =>
      balanceMap(cookie, map, 1),
    );
    expect(spiked.eased).toContain(5);
    expect(spiked.changes[3] / even.changes[3]).toBeGreaterThan(0.7);
  });
});
