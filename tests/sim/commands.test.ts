import { describe, expect, test } from "vitest";
import { hashOf } from "#shared/math/hash.ts";
import { specOf } from "#shared/sim/match.ts";
import { classic, gold, must, newMatch, refusal, roadside, run, runUntil, withGold } from "../support/sim.ts";

const rich = withGold(classic, 1000);
const [here, there] = roadside(newMatch(classic).layout);
const gun = { type: "place", tower: "gun", ...here } as const;

describe("place", () => {
  test("a tower costs its first level, and belongs to the seat that paid", () => {
    const match = newMatch(classic, { seats: 2 });
    const id = must(match, gun, 1);
    expect(gold(match)).toEqual([100, 50]);
    expect(match.towers.get(id)?.seat).toBe(1);
  });

  test("two players on one cell in one tick give one tower, one payment and one `occupied`", () => {
    const match = newMatch(classic, { seats: 2 });
    expect([refusal(match, gun, 0), refusal(match, gun, 1)]).toEqual([undefined, "occupied"]);
    expect(match.world.towers).toHaveLength(1);
    expect(gold(match)).toEqual([50, 100]);
  });

  test.each([
    ["unknown-tower", { tower: "catapult" }],
    ["unknown-tower", { tower: "constructor" }],
    ["not-buildable", newMatch(classic).layout.routes[0][1]],
    ["not-buildable", { x: -1, y: 3 }],
    ["not-buildable", { x: 22, y: 3 }],
    ["not-buildable", { x: 3, y: 14 }],
    ["not-buildable", { x: 0, y: 13 }],
    ["no-gold", { tower: "laser" }],
  ])("%s for %o changes nothing and is not logged", (reason, change) => {
    const match = newMatch(classic, { mode: "hard" });
    const before = hashOf(match.world);
    expect(refusal(match, { ...gun, ...change })).toBe(reason);
    expect(hashOf(match.world)).toBe(before);
    expect(match.log).toEqual([]);
  });
});

describe("upgrade", () => {
  test("two clicks on one level pay once", () => {
    const match = newMatch(rich);
    const order = { type: "upgrade", id: must(match, gun), from: 1 } as const;
    expect([refusal(match, order), refusal(match, order)]).toEqual([undefined, "stale"]);
    expect(gold(match)).toEqual([1000 - 50 - 40]);
  });

  test("the last level cannot be upgraded", () => {
    const match = newMatch(rich);
    const id = must(match, gun);
    for (const from of [1, 2, 3, 4]) must(match, { type: "upgrade", id, from });
    expect(refusal(match, { type: "upgrade", id, from: 5 })).toBe("max-level");
    expect(gold(match)).toEqual([1000 - 540]);
  });

  test("an upgrade needs its gold", () => {
    const match = newMatch(classic, { mode: "hard" });
    expect(refusal(match, { type: "upgrade", id: must(match, gun), from: 1 })).toBe("no-gold");
  });

  test("anyone may pay for an upgrade, but only the owner retargets, and that is free", () => {
    const match = newMatch(classic, { seats: 2 });
    const id = must(match, gun);
    must(match, { type: "upgrade", id, from: 1 }, 1);
    expect(refusal(match, { type: "upgrade", id, targeting: "last" }, 1)).toBe("not-allowed");
    must(match, { type: "upgrade", id, targeting: "weakest" });
    expect(match.towers.get(id)).toMatchObject({ seat: 0, targeting: "weakest" });
    expect(gold(match)).toEqual([50, 60]);
  });
});

describe("sell", () => {
  test.each([
    ["all of it before wave 1", false, [100, 100]],
    ["half of it afterwards", true, [75, 80]],
  ])("a sale returns to those who paid %s", (_, begun, expected) => {
    const match = newMatch(classic, { seats: 2 });
    const id = must(match, gun);
    must(match, { type: "upgrade", id, from: 1 }, 1);
    if (begun) must(match, { type: "next-wave", wave: 1 });
    expect(refusal(match, { type: "sell", id }, 1)).toBe("not-allowed");
    must(match, { type: "sell", id });
    expect(gold(match)).toEqual(expected);
  });

  test("a repeated sale pays once", () => {
    const match = newMatch(classic);
    const order = { type: "sell", id: must(match, gun) } as const;
    expect([refusal(match, order), refusal(match, order)]).toEqual([undefined, "unknown-tower"]);
    expect(gold(match)).toEqual([100]);
  });

  test("a new tower on a sold tower's cell has a new id and starts at level 1", () => {
    const match = newMatch(classic);
    const sold = must(match, gun);
    must(match, { type: "upgrade", id: sold, from: 1 });
    must(match, { type: "sell", id: sold });
    const id = must(match, gun);
    expect(id).not.toBe(sold);
    expect(specOf(match, match.towers.get(id)!).level).toBe(1);
  });
});

describe("next-wave", () => {
  test("wave 1 comes only when someone calls it, and pays no bonus", () => {
    const match = newMatch(classic);
    run(match, 10_000);
    expect(match.world).toMatchObject({ wave: 0, creeps: [] });
    must(match, { type: "next-wave", wave: 1 });
    expect([match.world.wave, ...gold(match)]).toEqual([1, 100]);
  });

  test("two clicks call one wave, and no wave can be called while one is spawning", () => {
    const match = newMatch(classic);
    expect(refusal(match, { type: "next-wave", wave: 2 })).toBe("too-early");
    must(match, { type: "next-wave", wave: 1 });
    expect(refusal(match, { type: "next-wave", wave: 1 })).toBe("stale");
    run(match, 30);
    expect(refusal(match, { type: "next-wave", wave: 2 })).toBe("too-early");
  });

  test("calling early pays every seat for the share of the countdown that it skips", () => {
    const match = newMatch(classic, { seats: 2 });
    must(match, { type: "next-wave", wave: 1 });
    run(match, 18 * 30);
    must(match, { type: "next-wave", wave: 2 }, 1);
    expect(gold(match)).toEqual([102, 102]);
    expect(match.world.nextWaveAt).toBe((18 + 30) * 30);
  });
});

test("a match that is over takes no commands", () => {
  const match = newMatch(classic, { mode: "survival" });
  must(match, { type: "next-wave", wave: 1 });
  runUntil(match, () => match.world.phase === "lost");
  expect(refusal(match, { ...gun, ...there })).toBe("wrong-phase");
});
