import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkFolders, verifyFile } from "../../server/jobs/file-checks.ts";

const STOPPED = "The check was stopped. That takes longer than the limit of 0.001 s.";

test("a pack whose check meets a limit has that as its fault, and the next is still checked", async () => {
  const reports = await checkFolders(["shared/packs/cookie", "shared/packs/garden"], { seconds: 0.001 });
  expect(reports).toEqual(Array(2).fill({ faults: [{ path: [], cause: STOPPED }], warnings: [] }));
});

test("a record whose check meets a limit is refused with the limit", async () => {
  expect(await verifyFile(readFileSync("package.json"), { seconds: 0.001 })).toEqual({ refusal: STOPPED });
});
