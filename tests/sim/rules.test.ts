import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { tablesOf } from "#shared/content/tables.ts";
import { readRecord } from "#shared/record/read.ts";
import { verify } from "#shared/record/verify.ts";
import { createMatch } from "#shared/sim/create.ts";
import { withTowerIdsShifted } from "#shared/sim/orders/forms.ts";
import { playLog } from "#shared/sim/playback.ts";
import { CURRENT_RULES, rulesOf } from "#shared/sim/rules.ts";
import { start } from "../support/bots.ts";
import { PACKS } from "../support/sim.ts";

const stored = (name: string) =>
  readRecord(gunzipSync(readFileSync(`tests/fixtures/records/${name}.json.gz`)).toString()).record;

function objectsIn(value: unknown, found = new Set<object>()) {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.add(value);
  for (const inner of value instanceof Map ? value.values() : Object.values(value)) objectsIn(inner, found);
  return found;
}

test("an old record still verifies once a wave's group has gained a field", () => {
  const record = stored("cookie");
  const groups = record.pack.maps[record.settings.map].waves.flat();
  expect(groups.length).toBeGreaterThan(0);
  for (const group of groups) Object.assign(group, { reward: 0 });
  expect(verify(record)).toEqual({ result: record.result });
});

test.each([...PACKS.values()])("a world shares no object with the pack $id, its tables or its layout", (pack) => {
  const { match, tick } = start(pack, "novice");
  const fixed = objectsIn([pack, tablesOf(pack), match.layout]);
  for (let i = 0; i < 40; i++) {
    expect([...objectsIn(match.world)].filter((object) => fixed.has(object))).toEqual([]);
    for (let j = 0; j < 47; j++) tick();
  }
  expect(match.world.creepsSpawned).toBeGreaterThan(0);
});

test("a stored match that was ended by a limit still ends at that tick, by that limit", () => {
  const record = stored("over-budget");
  expect([record.rules, record.result.outcome, record.result.limit]).toEqual([2, "ended", "work"]);
  expect(verify(record)).toEqual({ result: record.result });
});

// If one of these fails, matches would be ended at other ticks than their records say: that takes a new rules version.
test.each([
  ["maze", 5_796_240],
  ["garden", 8_130_894],
])("under rules 2, the first five minutes of the stored match %s count as %i units of work", (name, expected) => {
  const { pack, settings, log } = stored(name);
  const match = createMatch(pack, settings, rulesOf(2));
  let work = 0;
  for (let tick = 1; tick <= 9000; tick++) {
    playLog(match, log, tick);
    work += match.budget.used.work;
  }
  expect(work).toBe(expected);
});

test("rules 2 play as rules 1 do within the budget, so they share their high scores", () => {
  const record = stored("maze");
  expect(verify({ ...record, rules: 2 })).toEqual({ result: record.result });
  expect(rulesOf(2)!.scoring).toBe(rulesOf(1)!.scoring);
});

test("a version from a newer Holdline has no rules", () => {
  expect(rulesOf(CURRENT_RULES.version + 1)).toBeUndefined();
});

test.each([
  [{ type: "sell", id: 3 }, { id: 13 }],
  [{ type: "sell", id: 3, undo: 2 }, { id: 13 }],
  [{ type: "upgrade", id: 3, from: 2 }, { id: 13 }],
  [{ type: "upgrade", id: 3, targeting: "last" }, { id: 13 }],
  [{ type: "place", tower: "gun", x: 3, y: 3 }, {}],
  [{ type: "next-wave", wave: 3 }, {}],
] as const)("shifting tower ids by 10 changes %j by %j", (order, change) => {
  expect(withTowerIdsShifted(order, 10)).toEqual({ ...order, ...change });
});

test("what a tower is follows from its table", () => {
  const firsts = [...PACKS.values()].flatMap((pack) => [...tablesOf(pack).towers.values()]);
  const named = (role: string) => firsts.filter((spec) => spec[role]).map(({ look }) => look);
  expect(["isWall", "isEarner", "isUsedUp"].map(named)).toEqual([
    ["wall", "pumpkin"],
    ["mine", "glowcap"],
    ["puffball"],
  ]);
});
