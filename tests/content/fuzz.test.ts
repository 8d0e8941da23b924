import fc from "fast-check";
import { test } from "vitest";
import { manualWith } from "./files.ts";
import { damagedPacks, damagedRecords } from "./fuzzing.ts";

test("a damaged pack loads or has named faults", () => {
  fc.assert(damagedPacks(manualWith()), { seed: 1, numRuns: 40 });
});

test("a damaged record verifies or is refused with a cause", async () => {
  await fc.assert(damagedRecords("cookie"), { seed: 1, numRuns: 60 });
});
