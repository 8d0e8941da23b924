import { describe, expect, test } from "vitest";
import { distance } from "#shared/math/geometry.ts";
import { positionOf } from "#shared/sim/match.ts";
import { arena, begin, build, column, dealt, gun, lost, on, post } from "../support/arena.ts";
import { gold, must, recordEvents, run, runUntil } from "../support/sim.ts";

const grunts = (count) => Array(count).fill("grunt");

describe("targeting", () => {
  test.each([
    ["first", 0],
    ["strongest", 1],
    ["nearest", 2],
    ["weakest", 3],
    ["last", 4],
  ])("`%s` picks its creep", (targeting, index) => {
    const options = { towers: { gun: gun({ targeting }) }, creeps: { big: { hp: 2000 }, small: { hp: 50 } } };
    const { match, creeps } = column(options, ["grunt", "big", "grunt", "small", "grunt"]);
    build(match, "gun", 2);
    run(match, 1);
    expect(lost(creeps)).toEqual([0, 0, 0, 0, 0].with(index, 10));
  });

  test.each(["first", "last", "nearest", "strongest", "weakest"])("`%s` breaks a tie by id", (targeting) => {
    const waves = [[{ creep: "grunt", count: 3, interval: 0 }]];
    const match = begin(arena({ towers: { gun: gun({ targeting }) }, waves }));
    build(match);
    run(match, 1);
    expect(lost(match.world.creeps)).toEqual([10, 0, 0]);
  });

  test("`nearest` keeps its target while that stays in range", () => {
    const towers = { gun: gun({ targeting: "nearest", range: 50, cooldown: 1, damage: 1 }) };
    const { match, creeps } = column({ towers }, grunts(2));
    build(match, "gun", 1);
    run(match, 40);
    expect(lost(creeps)).toEqual([40, 0]);
    run(match, 5);
    expect(lost(creeps)).toEqual([40, 5]);
  });

  test.each([
    ["ground", [10, 0]],
    ["air", [0, 10]],
    ["both", [10, 10]],
  ])("a level that hits %s spares the rest, also from its splash", (hits, expected) => {
    for (const weapon of [{ targets: 2 }, { splash: [{ radius: 99 }] }, { bounce: { count: 1 } }]) {
      const tower = gun({ weapon: { hits, ...weapon } });
      expect(dealt(tower, { creeps: { bat: { size: "air" } } }, ["grunt", "bat"])).toEqual(expected);
    }
  });

  test("a turret with a turn rate fires only once it faces its target", () => {
    // It starts facing east, and the creep is all but due south: nine turns of 10°.
    const after = (ticks) =>
      dealt(gun({ weapon: { turn: 10 } }), { creeps: { grunt: { speed: 1 } } }, undefined, ticks);
    expect([after(8), after(9)]).toEqual([[0], [10]]);
  });
});

describe("weapons", () => {
  /** A shot has just left a tower ten cells up the road. */
  function fired(weapon, kinds = ["grunt"], family = {}) {
    const towers = {
      gun: gun({ weapon: { speed: 150, ...weapon }, ...family }),
      axe: gun({ damage: 1000 }),
      snare: post(on("create", { do: "stun", seconds: 60, to: "creeps" })),
    };
    const buffs = { slow: { seconds: 2, modifiers: [{ stat: "moveSpeed", amount: -0.5 }] } };
    const { match, creeps } = column({ towers, buffs }, kinds);
    const tower = build(match, "gun", 10);
    run(match, 1);
    return {
      match,
      creeps,
      tower,
      shot: match.world.shots[0],
      land: () => runUntil(match, () => !match.world.shots[0]),
    };
  }

  test("a bullet leads its target, and meets it after its flight", () => {
    const { match, creeps, tower, shot, land } = fired({ kind: "bullet" });
    const start = match.world.tick;
    expect(lost(creeps)).toEqual([0]);
    land();
    expect(distance(shot, positionOf(match, creeps[0]))).toBeCloseTo(0);
    expect(Math.abs(match.world.tick - start - distance(tower, shot) / 5)).toBeLessThan(2);
    expect(lost(creeps)).toEqual([10]);
  });

  test("a missile steers towards where its target will be", () => {
    const { match, creeps, shot } = fired({ kind: "missile" });
    run(match, 20);
    const { x, y, heading } = shot.missile!;
    const crossesRoadAt = x + (heading.x * (45 - y)) / heading.y;
    expect(crossesRoadAt).toBeGreaterThan(positionOf(match, creeps[0]).x + 20);
  });

  test("a missile follows a target that changes pace", () => {
    const { match, creeps, shot, land } = fired({ kind: "missile" });
    build(match, "snare");
    land();
    expect(distance(shot.missile!, positionOf(match, creeps[0]))).toBeLessThan(15);
    expect(lost(creeps)).toEqual([10]);
  });

  test.each([
    ["hits a creep that keeps its pace", false, 10],
    ["misses one that stops", true, 0],
  ])("a shell bursts where it was aimed, and %s", (_, stops, damage) => {
    const { match, creeps, land } = fired({ kind: "shell", splash: [{ radius: 10 }] });
    if (stops) build(match, "snare");
    land();
    expect(lost(creeps)).toEqual([damage]);
  });

  test("a laser hits at once, and again after its cooldown", () => {
    expect([1, 20, 21].flatMap((ticks) => dealt(gun({ cooldown: 20 }), {}, undefined, ticks))).toEqual([10, 10, 20]);
  });

  test("a beam stays on its creep and hurts it without a break", () => {
    const beam = gun({ weapon: { kind: "beam" }, targeting: "strongest", cooldown: 1 });
    expect(dealt(beam, {}, grunts(2), 30)).toEqual([300, 0]);
  });

  test.each(["bullet", "missile"])("a %s whose target died ends at its last position, and still bursts", (kind) => {
    const { match, creeps, shot, land } = fired({ kind, splash: [{ radius: 45 }] }, grunts(2));
    build(match, "axe");
    run(match, 1);
    const last = positionOf(match, creeps[0]);
    expect(lost(creeps)).toEqual([1000, 0]);
    land();
    expect(shot).toMatchObject(last);
    expect([lost(creeps)[1], match.world.score]).toEqual([10, 100]);
  });

  test("several shots that finish one creep in a tick pay one bounty", () => {
    const { match } = column({ towers: { gun: gun({ damage: 1000, weapon: { kind: "bullet" } }) } });
    const events = recordEvents(match);
    for (const y of [0, 2]) build(match, "gun", 5, y);
    run(match, 1);
    const [a, b] = match.world.shots;
    expect(a.landsAt).toBe(b.landsAt);
    run(match, 60);
    expect(events.filter(({ type }) => type === "death")).toHaveLength(1);
    expect([...gold(match), match.world.seats[0].kills]).toEqual([9801, 1]);
  });

  test.each(["bullet", "missile", "shell"])("a sold tower's %s lands, and its buff runs its course", (kind) => {
    const chill = on("damage", { do: "buff", buff: "slow" });
    const { match, creeps, tower, land } = fired({ kind, splash: [{ radius: 20 }] }, undefined, chill);
    must(match, { type: "sell", id: tower.id });
    land();
    run(match, 59);
    expect([...lost(creeps), creeps[0].speed]).toEqual([10, 15]);
    run(match, 1);
    expect(creeps[0].speed).toBe(30);
  });
});

describe("attack styles", () => {
  const heavy = (weapon) => gun({ damage: 100, weapon });

  test("splash deals each ring's share", () => {
    const splash = [{ radius: 35 }, { radius: 65, share: 0.5 }, { radius: 95, share: 0.2 }];
    expect(dealt(heavy({ splash }), {}, grunts(5))).toEqual([100, 100, 50, 20, 0]);
  });

  test.each(["laser", "bullet", "missile"])("2 bounces of a %s at −10% turn 100 into 100, 90, 81", (kind) => {
    expect(dealt(heavy({ kind, bounce: { count: 2, loss: 0.1 } }), {}, grunts(4), 90)).toEqual([100, 90, 81, 0]);
  });

  test("a bounce never returns to a creep that it has hit", () => {
    expect(dealt(heavy({ bounce: { count: 5 } }), {}, grunts(2))).toEqual([100, 100]);
  });

  test("multishot hits N different creeps, and none twice", () => {
    expect(dealt(heavy({ targets: 3 }), {}, grunts(4))).toEqual([100, 100, 100, 0]);
    expect(dealt(heavy({ targets: 3 }))).toEqual([100]);
  });

  test("a critical hit multiplies the damage", () => {
    expect(dealt(heavy({ critChance: 1, critMultiplier: 2.5 }))).toEqual([250]);
  });

  test.each([
    [0, 0.1],
    [5, 0.15],
  ])("a critical chance of 10% plus 1% a rank is, at rank %i, %f", (rank, chance) => {
    const towers = { gun: gun({ damage: 1, cooldown: 1, weapon: { critChance: { base: 0.1, perRank: 0.01 } } }) };
    const { match, creeps } = column({ towers, creeps: { grunt: { hp: 1e6, speed: 1 } } });
    build(match).rank = rank;
    run(match, 30_000);
    expect(lost(creeps)[0] / 30_000 - 1).toBeCloseTo(chance, 2);
  });
});

describe("damage", () => {
  const damageTable = { pierce: { light: 1.5, plate: 0.5 } };
  const creeps = { light: { armour: "light" }, plate: { armour: "plate" }, golem: { spellImmune: true } };

  test.each([
    ["pierce", [15, 5, 10]],
    ["plain", [10, 10, 10]],
    ["spell", [10, 10, 0]],
  ])("%s damage follows the table, and immune creeps ignore spells", (attack, expected) => {
    expect(dealt(gun({ weapon: { attack, targets: 3 } }), { damageTable, creeps }, Object.keys(creeps))).toEqual(
      expected,
    );
  });

  test.each([
    [4, 6],
    [9.5, 1],
    [50, 1],
  ])("a shield of %f leaves %f of a hit of 10, never less than a tenth", (shield, left) => {
    expect(dealt(gun(), { creeps: { grunt: { shield } } })).toEqual([left]);
  });
});
