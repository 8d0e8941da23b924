import { describe, expect, test } from "vitest";
import { liveStats, readTower } from "#shared/sim/combat/readings.ts";
import { specOf } from "#shared/sim/match.ts";
import { build, column, gun, lost, on, post } from "../support/arena.ts";
import { must, recordEvents, refusal, run, runUntil } from "../support/sim.ts";

const creeps = { healer: {}, moth: { size: "air" } };

describe("a tower that prefers a kind of creep", () => {
  test.each([
    ["healer", "first", 1, [0, 10, 0, 0, 0]],
    ["healer", "last", 1, [0, 0, 0, 10, 0]],
    ["air", "first", 1, [0, 0, 10, 0, 0]],
    ["boss", "first", 1, [10, 0, 0, 0, 0]],
    ["healer", "last", 3, [0, 10, 0, 10, 10]],
  ] as const)(
    "takes %s before the rest, each in the order %s, with %i targets",
    (prefers, targeting, targets, hits) => {
      const towers = { gun: gun({ weapon: { targets } }) };
      const { match, creeps: all } = column({ creeps, towers }, ["grunt", "healer", "moth", "healer", "grunt"]);
      must(match, { type: "upgrade", id: build(match).id, targeting, prefers });
      run(match, 1);
      expect(lost(all)).toEqual(hits);
    },
  );

  test("lets go of what its beam holds when one comes", () => {
    const towers = { gun: gun({ cooldown: 1, damage: 1, weapon: { kind: "beam", look: "beam" } }) };
    const { match } = column({ creeps, towers, waves: [[{ creep: "grunt" }, { creep: "healer", delay: 1 }]] });
    const tower = build(match);
    must(match, { type: "upgrade", id: tower.id, targeting: "first", prefers: "healer" });
    runUntil(match, () => tower.target === 1);
    runUntil(match, () => match.creeps.size === 2);
    expect(tower.target).toBe(2);
  });

  test("keeps that through a change of targeting, drops it for an empty one, and is refused an unknown one", () => {
    const { match } = column({ creeps });
    const tower = build(match);
    const after = (aim: object) =>
      refusal(match, { type: "upgrade", id: tower.id, targeting: "last", ...aim }) ?? tower.prefers;
    const aims = [{ prefers: "moth" }, {}, { prefers: "constructor" }, {}, { prefers: "" }];
    expect(aims.map(after)).toEqual(["moth", "moth", "invalid", "moth", undefined]);
  });
});

test("a family's aim is set for all of the seat's own towers of it, and for no other", () => {
  const { match } = column({ creeps, towers: { bow: gun(), axe: gun() } }, ["grunt"], { seats: 2 });
  const towers = [build(match, "bow", 1), build(match, "bow", 2), build(match, "gun", 3), build(match, "bow", 4, 0, 1)];
  const order = { type: "upgrade", family: "bow", targeting: "weakest", prefers: "air" } as const;
  must(match, order);
  expect(towers.map(({ targeting, prefers = "any" }) => `${targeting} ${prefers}`)).toEqual([
    "weakest air",
    "weakest air",
    "first any",
    "first any",
  ]);
  expect(refusal(match, { ...order, family: "axe" })).toBe("unknown-tower");
});

test("a tower's live numbers are those that it fights with, under a rank, an aura and a boon", () => {
  const raise = (stat: string, amount: unknown) => ({ stat, amount });
  const {
    match,
    creeps: [creep],
  } = column({
    creeps: { grunt: { hp: 100_000, speed: 1 } },
    ranks: { first: 2, top: 5, modifiers: [raise("damage", { perRank: 0.1 })] },
    towers: {
      gun: gun({ cooldown: 30, range: 1000 }),
      drum: post(on("aura", { do: "buff", buff: "might", to: "towers", strength: 2 })),
    },
    buffs: { might: { modifiers: [raise("damage", 0.25), raise("attackSpeed", 0.25), raise("range", 0.1)] } },
    heroes: { knight: { damage: 0 } },
    boons: { edge: { towers: ["gun"], modifiers: [raise("damage", 0.3)] } },
  });
  match.world.seats[0].hero!.offer = ["edge"];
  must(match, { type: "upgrade", boon: "edge" });
  const drum = build(match, "drum", 5);
  // It holds its fire until the aura has reached it.
  const tower = Object.assign(build(match, "gun", 6), { rank: 2, readyAt: match.world.tick + 2 });
  const events = recordEvents(match);
  run(match, 300);

  const { dealt, buffs } = readTower(tower);
  const live = liveStats(match.tables, specOf(match, tower), tower.rank, buffs);
  expect(live).toMatchObject({
    damage: expect.closeTo(10 * (1 + 0.2 + 0.5 + 0.3)),
    rate: expect.closeTo(1.5),
    range: tower.range,
  });
  expect(buffs).toMatchObject([{ kind: "might", from: String(drum.id) }]);
  expect([events.filter(({ type }) => type === "shot").length, lost([creep]), dealt]).toEqual([
    15,
    [expect.closeTo(300)],
    300,
  ]);
});
