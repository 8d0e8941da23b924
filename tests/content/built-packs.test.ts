import { join } from "node:path";
import { expect, test } from "vitest";
import { readStoredPack } from "#shared/content/stored.ts";
import { BUILT_IN, builtInPack, loadPack, versionOf } from "../../server/packs.ts";
import { BUILT_IN_PACKS } from "../../server/paths.ts";

test.each(BUILT_IN)("%s has one version, whether it is read from its files or from the build's copy", (id) => {
  const written = loadPack(join(BUILT_IN_PACKS, id));
  const copied = readStoredPack(JSON.parse(JSON.stringify(written)));
  expect([versionOf(copied), versionOf(builtInPack(id))]).toEqual([versionOf(written), versionOf(written)]);
});
