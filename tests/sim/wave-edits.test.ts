import fc from "fast-check";
import { expect, test } from "vitest";
import { counting, GROUP_LIMITS, lasting, newGroup, ofKind, startingAt } from "#shared/authoring/group-edits.ts";
import {
  copyWave,
  insertWave,
  MOST_GROUPS,
  MOST_WAVES,
  moveWave,
  removeWave,
  withGroups,
  withNote,
} from "#shared/authoring/wave-edits.ts";
import { type Group, map as mapSchema, type MapRow } from "#shared/content/schema/map.ts";
import { ODD_GROUNDS } from "../support/grounds.ts";
import { PACKS } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;
/** A wave is known by its count. */
const waveOf = (count: number): Group[] => [{ creep: "kobold", count, interval: 1, delay: 0, route: "each", hp: 1 }];
const START: MapRow = {
  ...ODD_GROUNDS["three-roads"],
  waves: [1, 2, 3, 4, 5, 6].map(waveOf),
  notes: [2, 6].map((wave) => ({ wave, message: String(wave), reward: 0 })),
  floods: [1, 4],
  gates: [{ route: 2, wave: 3 }],
};
const countAt = (map: MapRow, wave: number) => map.waves[wave - 1][0].count;

test("notes and floods keep to their waves through any run of edits, which leave a sound map and never alter the old", () => {
  const edit = fc.tuple(fc.constantFrom("insert", "copy", "move", "remove"), fc.nat(), fc.nat());
  const holds = fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
    let map = START;
    for (const [kind, a, b] of edits) {
      const [before, copy] = [map, structuredClone(map)];
      const [from, to] = [a % map.waves.length, b % map.waves.length];
      if (kind === "insert") map = insertWave(map, a % (map.waves.length + 1), waveOf(99));
      if (kind === "copy") map = copyWave(map, from);
      if (kind === "move") map = moveWave(map, from, to);
      if (kind === "remove" && map.waves.length > 2) map = removeWave(map, from);
      expect(before).toEqual(copy);
      expect(mapSchema.parse(map)).toEqual(map);
      for (const { wave, message } of map.notes) expect(String(countAt(map, wave))).toBe(message);
      expect(map.notes.length).toBeGreaterThanOrEqual(before.notes.length - Number(kind === "remove"));
      expect(map.floods).toEqual(map.waves.flatMap(([{ count }], i) => (START.floods.includes(count) ? i + 1 : [])));
      expect(map.gates[0].wave).toBeLessThanOrEqual(map.waves.length);
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 60 });
});

test("a gate moves with its wave but never to the first, and stays when its wave is removed", () => {
  const gateOf = ({ gates }: MapRow) => gates[0].wave;
  expect([moveWave(START, 2, 5), moveWave(START, 0, 4), moveWave(START, 2, 0), copyWave(START, 0)].map(gateOf)).toEqual(
    [6, 2, 2, 4],
  );
  expect([removeWave(START, 2), removeWave(moveWave(START, 2, 5), 5)].map(gateOf)).toEqual([3, 5]);
});

test("a wave with no group, and a note with nothing in it, are removed", () => {
  expect(withGroups(START, 1, [])).toEqual(removeWave(START, 1));
  expect(withNote(START, 1, { message: "", reward: 0 }).notes.map(({ wave }) => wave)).toEqual([6]);
});

test("stretching a group changes its gap, and a new count keeps the width of its range", () => {
  const [group] = waveOf(11);
  expect(lasting(group, 25)).toEqual({ ...group, interval: 2.5 });
  expect([lasting(group, -3).interval, startingAt(group, -3).delay]).toEqual([0, 0]);
  expect(counting({ ...group, upTo: 15 }, 20)).toEqual({ ...group, count: 20, upTo: 24 });
});

test("a troop that is changed to a boss comes alone, and a new group follows those that are there", () => {
  const [group] = waveOf(11);
  expect([ofKind(frontier, group, "giant").count, ofKind(frontier, group, "orc").count]).toEqual([1, 11]);
  expect([newGroup(frontier, "orc", []).delay, newGroup(frontier, "orc", [group]).delay]).toEqual([0, 3]);
});

test("the editor's limits are the schema's", () => {
  const allows = (waves: Group[][]) => mapSchema.safeParse({ ...START, waves }).success;
  for (const [field, { least, most }] of Object.entries(GROUP_LIMITS)) {
    const allowed = [least - 0.005, least, most, most + 1].map((value) =>
      allows([[{ ...waveOf(1)[0], [field]: value }]]),
    );
    expect(allowed, field).toEqual([false, true, true, false]);
  }
  expect([0, 1].map((more) => allows(Array(MOST_WAVES + more).fill(waveOf(1))))).toEqual([true, false]);
  expect([0, 1].map((more) => allows([Array(MOST_GROUPS + more).fill(waveOf(1)[0])]))).toEqual([true, false]);
});
