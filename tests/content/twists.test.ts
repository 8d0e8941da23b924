import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPack } from "#shared/content/check/pack.ts";
import { playKeyOf } from "#shared/content/play-key.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { variantOf } from "#shared/content/variants/variant.ts";
import { kindOf } from "#shared/sim/match.ts";
import { dailyOf } from "../../server/daily.ts";
import { chooseVariant } from "../../server/variants.ts";
import { gold, must, newMatch, PACKS, recordEvents, refusal, roadside, run, runUntil } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;
const twisted = (...twists: string[]): Pack => chooseVariant(PACKS, { twists }).pack;

/** Meadow on normal, with its first wave of 10 kobolds called and come. */
function firstWave(pack: Pack) {
  const match = newMatch(pack);
  must(match, { type: "next-wave", wave: 1 });
  runUntil(match, () => match.world.creeps.length > 0);
  return { match, creep: match.world.creeps[0] };
}

test("each of 12 or more twists makes a pack of its own, with a table of its own, and leaves the offered one alone", () => {
  const before = JSON.stringify(frontier);
  const packs = Object.keys(frontier.twists).map((id) => twisted(id));
  expect(packs.length).toBeGreaterThanOrEqual(12);
  expect(new Set([frontier, ...packs].map((pack) => playKeyOf(pack, "meadow", "normal"))).size).toBe(packs.length + 1);
  expect(JSON.stringify(frontier)).toBe(before);
});

test("the order in which twists are named does not matter", () => {
  const [one, other] = [
    ["swarm", "war-chest"],
    ["war-chest", "swarm", "swarm"],
  ].map((twists) => variantOf(frontier, { map: "fen", mode: "hard", twists }));
  expect(JSON.stringify(one)).toBe(JSON.stringify(other));
});

test("any set of twists with one list of families can be played", () => {
  const ids = Object.keys(frontier.twists);
  const lists = ids.filter((id) => frontier.twists[id].towers?.only);
  const sets = fc.tuple(fc.subarray(ids.filter((id) => !lists.includes(id))), fc.constantFrom(...lists));
  fc.assert(
    fc.property(sets, ([others, list]) => {
      const variant = variantOf(frontier, { map: "caldera", mode: "endless", twists: [...others, list] });
      expect(checkPack(variant)).toHaveProperty("pack");
    }),
    { seed: 1, numRuns: 12 },
  );
});

test("twists that leave no way to play are refused with the reason", () => {
  expect(() => twisted("three-families", "siege-train")).toThrow(
    "With Old guard and Siege train, this match cannot be played: no tower is left that hits flyers.",
  );
});

test("with no selling a sale is refused, and a slip can still be undone", () => {
  const match = newMatch(twisted("no-selling"));
  const id = must(match, { type: "place", tower: "archer", ...roadside(match.layout)[0] });
  expect(refusal(match, { type: "sell", id })).toBe("not-allowed");
  must(match, { type: "sell", id, undo: 1 });
  expect(gold(match)).toEqual([320]);
});

test("with all creeps hidden an archer shoots at none", () => {
  const shots = [twisted("no-heroes"), twisted("no-heroes", "all-hidden")].map((pack) => {
    const { match } = firstWave(pack);
    must(match, { type: "place", tower: "archer", ...roadside(match.layout)[2] });
    const events = recordEvents(match);
    run(match, 10 * TICKS_PER_SECOND);
    return events.filter(({ type }) => type === "shot").length;
  });
  expect(shots[0]).toBeGreaterThan(0);
  expect(shots[1]).toBe(0);
});

test("with three families no other can be built, and no boon is for another", () => {
  const pack = twisted("three-families");
  const match = newMatch(pack);
  expect(Object.keys(pack.towers).sort()).toEqual(["archer", "cannon", "ice"]);
  expect(refusal(match, { type: "place", tower: "fire", ...roadside(match.layout)[0] })).toBe("unknown-tower");
  const served = Object.values(pack.boons).flatMap(({ towers }) => (Array.isArray(towers) ? towers : []));
  expect([...new Set(served)].sort()).toEqual(["archer", "cannon", "ice"]);
});

test("with one life the first leak loses the match", () => {
  const { match } = firstWave(twisted("one-life", "no-heroes"));
  const events = recordEvents(match);
  runUntil(match, () => match.world.phase !== "playing");
  expect([match.world.phase, events.filter(({ type }) => type === "leak").length]).toEqual(["lost", 1]);
});

test("with no heroes there is none to send, and no power", () => {
  const { match } = firstWave(twisted("no-heroes"));
  expect(match.fighters.size).toBe(0);
  expect(refusal(match, { type: "place", hero: true, x: 3, y: 3 })).toBe("invalid");
  expect(refusal(match, { type: "place", power: "challenge", x: 3, y: 3 })).toBe("invalid");
});

test.each([
  ["swarm", 20],
  ["brutes", 5],
])("with %s a wave of 10 is %i creeps with the same hit points and bounty, and a boss comes alone", (id, count) => {
  const [plain, { match, creep }] = [firstWave(frontier), firstWave(twisted(id))];
  expect(match.map.waves[0][0].count).toBe(count);
  expect(creep.hp * count).toBeCloseTo(plain.creep.hp * 10, 1);
  expect(kindOf(match, creep).bounty * count).toBeCloseTo(frontier.creeps.kobold.bounty * 10);
  expect(match.map.waves.at(-1)!.at(-1)).toMatchObject({ creep: "giant", count: 1 });
  expect(match.pack.creeps.giant.hp).toBe(frontier.creeps.giant.hp);
});

test("with no rest the second wave comes 25 s after the first began", () => {
  const { match } = firstWave(twisted("no-rest"));
  runUntil(match, () => match.world.wave === 2);
  expect(match.world.tick).toBe(25 * TICKS_PER_SECOND);
});

test("days differ, go through every map, and never draw twists that clash", () => {
  const dates = Array.from({ length: 120 }, (_, i) => new Date(Date.UTC(2027, 11, 1 + i)).toISOString().slice(0, 10));
  const days = dates.map((date) => dailyOf(frontier, date));
  const copy = structuredClone(frontier);
  expect(days).toEqual(dates.map((date) => dailyOf(copy, date)));
  expect(new Set(days.map(({ seed }) => seed)).size).toBe(days.length);
  expect(new Set(days.map(({ map }) => map))).toEqual(new Set(Object.keys(frontier.maps)));
  expect(new Set(days.flatMap(({ twists }) => twists))).toEqual(new Set(Object.keys(frontier.twists)));
  for (const { twists } of days) {
    expect(twists).toHaveLength(2);
    for (const id of twists)
      expect(frontier.twists[id].daily!.clashes.filter((other) => twists.includes(other))).toEqual([]);
  }
  expect(dailyOf(frontier, "1969-12-31").map).toBeOneOf(Object.keys(frontier.maps));
});
