import { describe, expect, test } from "vitest";
import { pack } from "#shared/content/schema/pack.ts";
import { arena, build, column, dealt, gun, lost, on, post } from "../support/arena.ts";
import { must, recordEvents, run, runUntil } from "../support/sim.ts";

const marking = (effect = {}, rest = {}) =>
  gun({ damage: 0, ...on("attack", { do: "buff", buff: "mark", ...effect }), ...rest });
const carrying = (trigger: string, effect, rest = {}) => ({ mark: { seconds: 60, ...on(trigger, effect, rest) } });

describe("triggers on buffs", () => {
  test("when the bearer dies, it bursts, on behalf of whoever cast the buff", () => {
    const buffs = carrying("death", { do: "damage", amount: 30, to: "creeps", radius: 40 });
    const options = { towers: { marker: marking() }, creeps: { weak: { hp: 1 } }, buffs };
    const { match, creeps } = column(options, ["weak", "grunt", "grunt"], { seats: 2 });
    build(match, "marker", 1, 0, 1);
    run(match, 1);
    build(match);
    run(match, 1);
    expect([lost(creeps.slice(1)), match.world.seats[1].damage]).toEqual([[30, 0], 30]);
  });

  test.each([
    ["flame", 15],
    ["frost", 10],
  ])("when hit by flame it ignites: a hit of %s deals %i", (element, damage) => {
    const buffs = carrying("struck", { do: "damage", amount: 5, element: "flame" }, { when: { element: ["flame"] } });
    const { match, creeps } = column({ towers: { marker: marking(), gun: gun({ weapon: { element } }) }, buffs });
    for (const [x, tower] of ["marker", "gun"].entries()) {
      build(match, tower, x);
      run(match, 1);
    }
    expect(lost(creeps)).toEqual([damage]);
  });

  test("a buff on a tower answers that tower's hits", () => {
    const tower = gun(on("create", { do: "buff", buff: "mark", to: "self" }));
    expect(dealt(tower, { buffs: carrying("damage", { do: "damage", ofHit: 0.5 }) })).toEqual([15]);
  });
});

test("the effect that applies a buff sets its strength and duration, by level and rank", () => {
  const levels = Array(2).fill({ cost: 1, range: 2000, cooldown: 9000 });
  const marker = marking(
    { strength: { base: [1, 2], perRank: 0.5 }, seconds: { base: [1, 3], perRank: 1 } },
    { levels },
  );
  const buffs = { mark: { modifiers: [{ stat: "moveSpeed", amount: -0.1 }] } };
  const { match, creeps } = column({ towers: { marker }, buffs });
  const tower = build(match, "marker");
  must(match, { type: "upgrade", id: tower.id, from: 1 });
  tower.rank = 2;
  run(match, 150);
  expect(creeps[0].speed).toBeCloseTo(30 * 0.7);
  run(match, 1);
  expect(creeps[0].speed).toBe(30);
});

describe("stacks and counters", () => {
  test("a buff stacks up to its limit, and each stack counts in full", () => {
    const buffs = { mark: { stacks: 3, modifiers: [{ stat: "moveSpeed", amount: -0.25 }] } };
    const { match, creeps } = column({ towers: { gun: marking({}, { cooldown: 1 }) }, buffs });
    build(match);
    expect([1, 2, 3, 4].map(() => (run(match, 1), creeps[0].speed))).toEqual([22.5, 15, 7.5, 7.5]);
  });

  test("an ability can ask for so many stacks", () => {
    const burst = on("attack", { do: "damage", amount: 50 }, { name: "Burst", when: { buff: "mark", stacks: 3 } });
    const tower = marking({}, { cooldown: 1 });
    const both = { ...tower, abilities: [...tower["abilities"], ...burst.abilities] };
    const options = { buffs: { mark: { stacks: 9 } } };
    expect([2, 3].map((ticks) => dealt(both, options, ["grunt"], ticks)[0])).toEqual([0, 50]);
  });

  test("an ability is used on every fifth attack, and the tower keeps the count", () => {
    const tower = gun({ cooldown: 1, damage: 0, ...on("attack", { do: "damage", amount: 1 }, { count: 5 }) });
    const { match, creeps } = column({ towers: { gun: tower } });
    const built = build(match);
    const after = (ticks: number) => (run(match, ticks), [lost(creeps)[0], built.counts![0]]);
    expect([4, 1, 7].map(after)).toEqual([
      [0, 4],
      [1, 0],
      [2, 2],
    ]);
  });
});

describe("spell criticals", () => {
  const critical = { do: "damage", amount: 10, critChance: 1, critMultiplier: 3 };

  test("an ability's damage and a buff's are critical by a multiplier of their own", () => {
    expect(dealt(gun({ damage: 0, weapon: { critChance: 1 }, ...on("attack", critical) }))).toEqual([30]);
    const buffs = { mark: { periodic: { every: 1, effects: [critical] } } };
    expect(dealt(marking(), { buffs }, ["grunt"], 31)).toEqual([30]);
  });

  test("they come as often as their chance says, and are announced", () => {
    const tower = post(on("periodic", { ...critical, amount: 1, critChance: 0.25, to: "creeps" }, { every: 1 / 30 }));
    const { match } = column({ towers: { tower }, creeps: { grunt: { hp: 1e6 } } });
    const events = recordEvents(match);
    build(match, "tower");
    run(match, 1000);
    expect(Math.abs(events.filter(({ type }) => type === "critical").length - 250)).toBeLessThan(45);
  });

  test("an effect can deal attack damage, with the tower's own bonuses and criticals", () => {
    const weapon = { critChance: 1, critMultiplier: 4 };
    const tower = gun({
      weapon,
      modifiers: [{ stat: "damage", amount: 1 }],
      ...on("attack", { do: "damage", ofAttack: 0.5 }),
    });
    expect(dealt(tower)).toEqual([80 + 40]);
  });
});

test("a pack sets its top rank, up to 50", () => {
  const rankWith = (top: number) => {
    const { match } = column({ ranks: { first: 1, top }, creeps: { grunt: { hp: 1, experience: 100 } } });
    const tower = build(match);
    runUntil(match, () => tower.kills);
    return tower.rank;
  };
  expect([3, 50].map(rankWith)).toEqual([3, 50]);
  expect(pack.safeParse({ ...arena().pack, ranks: { first: 1, top: 51 } }).success).toBe(false);
});
