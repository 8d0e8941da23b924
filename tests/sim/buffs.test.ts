import { describe, expect, test } from "vitest";
import { build, column, dealt, gun, lost, on, post } from "../support/arena.ts";
import { gold, must, run } from "../support/sim.ts";

const changes = (stat, amount, rest = {}) => ({ modifiers: [{ stat, amount, ...rest }] });
const casts = (buff) => post(on("create", { do: "buff", buff, to: "creeps" }));

describe("modifiers", () => {
  test.each([
    ["damage", 0.5, {}, 15],
    ["attackSpeed", 0.5, { cooldown: 10 }, 90],
    ["range", 0, { range: 20 }, 0],
    ["range", 1, { range: 20 }, 10],
    ["critChance", 1, {}, 20],
    ["critMultiplier", 1, { weapon: { critChance: 1 } }, 30],
  ])("a tower's %s changes by %f", (stat, amount, rest, expected) => {
    expect(dealt(gun({ ...rest, ...changes(stat, amount) }), {}, undefined, 60)).toEqual([expected]);
  });

  test.each([
    ["boss", [15, 10]],
    ["undead", [10, 15]],
  ])("damage against %s counts for no other creep", (word, expected) => {
    const tower = gun({ weapon: { targets: 2 }, ...changes("damage", 0.5, { against: [word] }) });
    const creeps = { boss: { size: "boss" }, ghoul: { category: "undead" } };
    expect(dealt(tower, { creeps }, ["boss", "ghoul"])).toEqual(expected);
  });

  test.each([
    ["armour", "plain", 7],
    ["armour", "spell", 10],
    ["spellDamageTaken", "plain", 10],
    ["spellDamageTaken", "spell", 13],
  ])("30% more %s turns a %s hit of 10 into %i", (stat, attack, expected) => {
    const creeps = { grunt: on("create", { do: "buff", buff: "mark" }) };
    expect(dealt(gun({ weapon: { attack } }), { creeps, buffs: { mark: changes(stat, 0.3) } })).toEqual([expected]);
  });

  test("bounty rises by the killer's modifiers and the creep's", () => {
    const towers = { gun: gun({ damage: 1000, ...changes("bounty", 0.5) }), toll: casts("toll") };
    const { match } = column({ towers, buffs: { toll: changes("bounty", 0.25) } });
    build(match);
    build(match, "toll", 1);
    run(match, 1);
    expect(gold(match)).toEqual([9801.75]);
  });
});

describe("buffs", () => {
  const slow = (amount, group = "slow") => ({ seconds: 2, group, ...changes("moveSpeed", amount) });
  const buffs = { weak: slow(-0.2), mid: slow(-0.5), twin: slow(-0.5), strong: slow(-0.8), other: slow(-0.5, "other") };
  const towers = Object.fromEntries(Object.keys(buffs).map((buff) => [buff, casts(buff)]));

  test.each([
    ["a stronger one replaces", "strong", [6, 6, 30]],
    ["an equal one refreshes", "twin", [15, 15, 30]],
    ["a weaker one is ignored", "weak", [15, 30, 30]],
    ["one of another group holds beside it", "other", [7.5, 15, 30]],
  ])("in a stacking group %s", (_, second, speeds) => {
    const { match, creeps } = column({ towers, buffs });
    build(match, "mid");
    run(match, 30);
    build(match, second, 1);
    for (const speed of speeds) {
      expect(creeps[0].speed).toBeCloseTo(speed);
      run(match, 30);
    }
  });

  test("strength is the effect's, not the tower's rank", () => {
    const hits = (buff) => gun(on("damage", { do: "buff", buff }));
    const { match, creeps } = column({ towers: { weak: hits("weak"), mid: hits("mid") }, buffs });
    for (const [x, kind] of ["weak", "mid", "weak"].entries()) {
      build(match, kind, x).rank = kind === "weak" ? 25 : 0;
      run(match, 1);
    }
    expect(creeps[0]).toMatchObject({ speed: 15, buffs: [{ kind: "mid" }] });
  });

  test("a modifier and a duration grow with rank", () => {
    const grows = { seconds: { base: 1, perRank: 0.2 }, ...changes("moveSpeed", { base: -0.25, perRank: -0.05 }) };
    const { match, creeps } = column({
      towers: { gun: gun(on("damage", { do: "buff", buff: "grows" })) },
      buffs: { grows },
    });
    build(match).rank = 5;
    run(match, 60);
    expect(creeps[0].speed).toBe(15);
    run(match, 1);
    expect(creeps[0].speed).toBe(30);
  });

  test.each([
    [1000, 21, 0],
    [20, 20, 1],
  ])("a periodic effect outlives its tower: of %i hp it takes %i", (hp, damage, kills) => {
    const burn = { seconds: 3, periodic: { every: 1, effects: [{ do: "damage", amount: 7 }] } };
    const { match, creeps } = column({ towers: { gun: casts("burn") }, buffs: { burn }, creeps: { grunt: { hp } } });
    must(match, { type: "sell", id: build(match).id });
    run(match, 30);
    expect(lost(creeps)).toEqual([7]);
    run(match, 200);
    expect([...lost(creeps), match.world.seats[0].kills]).toEqual([damage, kills]);
  });

  test("an aura holds on a creep without a break while it is in range, and no longer", () => {
    const aura = post({ range: 50, ...on("aura", { do: "buff", buff: "mid", to: "creeps" }) });
    const { match, creeps } = column({ towers: { gun: aura }, buffs });
    build(match, "gun", 3);
    const speeds = Array.from({ length: 300 }, () => (run(match, 1), creeps[0].speed));
    expect(speeds.filter((speed, i) => speed !== speeds[i - 1])).toEqual([30, 15, 30]);
    // 80 units of the road are in range, and an aura is renewed every few ticks.
    expect(Math.abs(speeds.filter((speed) => speed === 15).length - 160)).toBeLessThan(12);
  });

  test("an aura reaches only the towers in range, does not stack, and ends with its source", () => {
    const drum = post({ range: 70, ...on("aura", { do: "buff", buff: "far", to: "towers" }) });
    const { match } = column({ towers: { drum, gun: post({ range: 100 }) }, buffs: { far: changes("range", 0.5) } });
    const drums = [build(match, "drum", 0), build(match, "drum", 0, 2)];
    const posts = [build(match, "gun", 1), build(match, "gun", 9)];
    run(match, 100);
    expect(posts.map(({ range }) => range)).toEqual([150, 100]);
    for (const { id } of drums) must(match, { type: "sell", id });
    run(match, 10);
    expect(posts.map(({ range }) => range)).toEqual([100, 100]);
  });
});
