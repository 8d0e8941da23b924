import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** In the format of `sha256sum`. A release adds lines for its own client and fixtures, and changes none. */
const pinned = readFileSync("tests/compat/frozen.sha256", "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("  "));

test("the clients and fixtures that stand for a release are never edited", () => {
  const found = pinned.map(([, path]) => [createHash("sha256").update(readFileSync(path)).digest("hex"), path]);
  expect(found).toEqual(pinned);
});
