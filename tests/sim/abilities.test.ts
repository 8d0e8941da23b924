import { describe, expect, test } from "vitest";
import { specOf } from "#shared/sim/match.ts";
import { arena, begin, build, column, dealt, gun, lost, on, post } from "../support/arena.ts";
import { gold, must, refusal, run } from "../support/sim.ts";

const coins = { do: "gold", amount: 50 };
const zap = { do: "damage", amount: 5 };
const three = ["grunt", "grunt", "grunt"];

describe("triggers", () => {
  // In 100 ticks the tower shoots four times. Two shots kill the first creep, and the immune one ignores the rest.
  test.each([
    ["create", 1],
    ["attack", 4],
    ["damage", 2],
    ["kill", 1],
    ["rank", 3],
    ["enter", 2],
    ["periodic", 5],
    ["death", 0],
  ])("a tower's `%s` ability goes off each time that happens", (trigger, times) => {
    const ability = on(trigger, coins, trigger === "periodic" ? { every: 2 / 3 } : {});
    const towers = { gun: gun({ cooldown: 30, weapon: { attack: "spell" }, ...ability }) };
    const creeps = { grunt: { hp: 20, bounty: 0, experience: 3 }, golem: { spellImmune: true } };
    const { match } = column({ towers, creeps, ranks: { first: 1 } }, ["grunt", "golem"]);
    build(match);
    run(match, 100);
    expect(gold(match)).toEqual([9900 + 50 * times]);
  });

  test.each([
    ["create", 1],
    ["hurt", 2],
    ["death", 1],
  ])("a creep's `%s` ability goes off each time that happens", (trigger, times) => {
    const creeps = { grunt: { hp: 30, bounty: 0, ...on(trigger, coins) } };
    const { match } = column({ towers: { gun: gun({ cooldown: 1 }) }, creeps });
    build(match);
    run(match, 10);
    expect(gold(match)).toEqual([9900 + 50 * times]);
  });

  test("`enter` waits until a creep comes into range", () => {
    const { match, creeps } = column({ towers: { gun: post({ range: 50, ...on("enter", zap) }) } });
    build(match, "gun", 3);
    run(match, 49);
    expect(lost(creeps)).toEqual([0]);
    run(match, 200);
    expect(lost(creeps)).toEqual([5]);
  });

  test("a tower's `death` ability goes off when it is destroyed, and not when it is sold", () => {
    const towers = { gun: post(on("death", coins)), bomb: post(on("create", { do: "kill", to: "towers" })) };
    const { match } = column({ towers });
    must(match, { type: "sell", id: build(match).id });
    build(match);
    build(match, "bomb", 1);
    expect([match.towers.size, ...gold(match)]).toEqual([0, 10_000 - 50 - 200 + 50]);
  });

  test("damage from an ability does not set off `damage` triggers again", () => {
    expect(dealt(gun(on("damage", zap)), {}, undefined, 10)).toEqual([15]);
  });

  test("an ability rests between uses", () => {
    expect(dealt(gun({ cooldown: 1, damage: 1, ...on("damage", zap, { every: 1 }) }), {}, undefined, 60)).toEqual([70]);
  });
});

describe("conditions", () => {
  const creeps = { boss: { size: "boss" }, ghoul: { category: "undead" }, frail: { hp: 18 } };

  test.each([
    [{ size: ["boss"] }, [15, 10, 10]],
    [{ category: ["undead"] }, [10, 15, 10]],
    [{ healthBelow: 0.5 }, [10, 10, 15]],
    [{ towerWithin: 50 }, [10, 15, 15]],
    [{ size: ["boss"], category: ["undead"] }, [10, 10, 10]],
  ])("an ability with %j touches only the creeps that meet it", (when, expected) => {
    const tower = gun({ weapon: { targets: 3 }, ...on("damage", zap, { when }) });
    expect(dealt(tower, { creeps }, Object.keys(creeps))).toEqual(expected);
  });
});

describe("effects", () => {
  test("area damage touches all in its radius", () => {
    expect(dealt(gun(on("damage", { ...zap, to: "creeps", radius: 40 })), {}, three)).toEqual([15, 5, 0]);
  });

  test("a stun stops a creep for its time", () => {
    const { match, creeps } = column({ towers: { gun: post(on("create", { do: "stun", seconds: 2, to: "creeps" })) } });
    const due = creeps[0].arrivesAt;
    build(match);
    run(match, 59);
    expect(creeps[0].speed).toBe(0);
    run(match, 1);
    expect(creeps[0]).toMatchObject({ speed: 30, arrivesAt: due + 60 });
  });

  test("a stunned tower does not attack", () => {
    const creeps = { grunt: on("hurt", { do: "stun", seconds: 1, to: "towers", radius: 500 }) };
    expect(dealt(gun({ cooldown: 1 }), { creeps }, undefined, 60)).toEqual([20]);
  });

  test("an outright kill passes any defence, and pays once", () => {
    const creeps = { grunt: { shield: 99, spellImmune: true } };
    const { match } = column({ towers: { gun: gun(on("damage", { do: "kill" })) }, creeps });
    for (const x of [0, 1]) build(match, "gun", x);
    run(match, 1);
    expect([match.creeps.size, ...gold(match)]).toEqual([0, 9801]);
  });

  test("healing restores a share of the full hit points, and never more than all", () => {
    const creeps = { grunt: on("hurt", { do: "heal", share: 0.1 }) };
    expect([250, 50].flatMap((damage) => dealt(gun({ damage }), { creeps }))).toEqual([150, 0]);
  });

  test("children appear where their parent died", () => {
    const creeps = { slime: { hp: 10, ...on("death", { do: "spawn", creep: "grunt" }) } };
    const { match } = column({ creeps }, ["slime"]);
    run(match, 99);
    build(match);
    run(match, 1);
    expect(match.world.creeps).toMatchObject([{ hp: 1000, distance: 100, wave: 1 }]);
  });

  test("a tower's gold goes to its owner", () => {
    const match = begin(arena({ towers: { gun: post(on("create", coins)) } }, { seats: 2 }));
    build(match, "gun", 0, 0, 1);
    expect(gold(match)).toEqual([10_000, 9950]);
  });

  test.each(["create", "aura", "periodic"])(
    "no `%s` ability earns gold while a sale still returns it all",
    (trigger) => {
      const match = arena({ towers: { gun: post(on(trigger, coins, { every: 1 })) } });
      const { id } = build(match);
      run(match, 100);
      must(match, { type: "sell", id });
      expect(gold(match)).toEqual([10_000]);
    },
  );
});

describe("levels, branches and ranks", () => {
  const level = { cost: 100, range: 2000, cooldown: 1, damage: 10 };
  const branches = { heavy: { ...level, name: "Heavy", damage: 70 }, wide: { ...level, name: "Wide" } };
  const family = gun({ levels: [level, level], branches, ...on("damage", { do: "damage", amount: [1, 2, 3] }) });

  test("a family's ability is written once, with values by level", () => {
    const { match, creeps } = column({ towers: { gun: family } });
    const { id } = build(match);
    for (const [from, branch] of [[1], [2, "heavy"]] as const) {
      run(match, 1);
      must(match, { type: "upgrade", id, from, branch });
    }
    run(match, 1);
    expect(lost(creeps)).toEqual([11 + 12 + 73]);
  });

  test("only the owner picks a branch, once, and only after the last level", () => {
    const match = arena({ towers: { gun: family } }, { seats: 2 });
    const tower = build(match);
    const upgrade = (from, branch?, seat = 0) => refusal(match, { type: "upgrade", id: tower.id, from, branch }, seat);
    expect([upgrade(1, "wide"), upgrade(1)]).toEqual(["invalid", undefined]);
    expect([upgrade(2), upgrade(2, "other"), upgrade(2, "wide", 1)]).toEqual(["invalid", "invalid", "not-allowed"]);
    expect([upgrade(2, "wide"), upgrade(2, "heavy"), upgrade(3, "heavy")]).toEqual([undefined, "stale", "max-level"]);
    expect([specOf(match, tower).branch, ...gold(match)]).toEqual(["wide", 9700, 10_000]);
  });

  test.each([
    ["kills give ranks up to 25, which upgrades keep", { first: 1 }, [10, 25]],
    ["in a pack without ranks, towers gain none", undefined, [0, 0]],
  ])("%s", (_, ranks, expected) => {
    const waves = [[{ creep: "grunt", count: 40, interval: 0 }]];
    const match = begin(arena({ towers: { gun: family }, creeps: { grunt: { hp: 1 } }, waves, ranks }));
    const tower = build(match);
    run(match, 10);
    must(match, { type: "upgrade", id: tower.id, from: 1 });
    const kept = tower.rank;
    run(match, 30);
    expect([kept, tower.rank, tower.kills]).toEqual([...expected, 40]);
  });
});
