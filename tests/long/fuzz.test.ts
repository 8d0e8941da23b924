import fc from "fast-check";
import { test } from "vitest";
import { filesOf, manualWith } from "../content/files.ts";
import { damagedPacks, damagedRecords } from "../content/fuzzing.ts";

// For a deeper search, set another seed and multiply the runs.
const seed = Number(process.env.FUZZ_SEED ?? 2);
const scale = Number(process.env.FUZZ_SCALE ?? 1);

test.each([
  ["shared/packs", "classic", 200],
  ["shared/packs", "garden", 200],
  ["shared/packs", "frontier", 20],
  ["tests/cases/files", "text-pack", 400],
])("a damaged copy of %s/%s loads or has named faults", (parent, id, runs) => {
  fc.assert(damagedPacks(filesOf(id, parent)), { seed, numRuns: runs * scale });
});

test("a damaged copy of the manual's pack, with its heroes, powers and boons, loads or has named faults", () => {
  fc.assert(damagedPacks(manualWith()), { seed, numRuns: 300 * scale });
});

test.each([
  ["cookie", 300],
  ["garden", 50],
  ["maze", 30],
  ["seats", 30],
])("a damaged copy of the record %s verifies or is refused with a cause", async (id, runs) => {
  await fc.assert(damagedRecords(id), { seed, numRuns: runs * scale });
});
