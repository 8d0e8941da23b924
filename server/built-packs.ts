import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Pack } from "#shared/content/schema/pack.ts";
import { readStoredPack } from "#shared/content/stored.ts";
import { BUILT_IN_PACKS, BUILT_PACKS } from "./paths.ts";

/** The build keeps each built-in pack as JSON, since parsing and checking its YAML is half of a server's start. */

/** Named for the pack's files, so that a copy of anything but what they say now is never found. */
function pathOf(id: string): string {
  const folder = join(BUILT_IN_PACKS, id);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const hash = createHash("sha256");
  for (const path of files.map(({ parentPath, name }) => join(parentPath, name)).sort()) {
    hash.update(JSON.stringify([relative(folder, path), readFileSync(path, "utf8")]));
  }
  return join(BUILT_PACKS, `${id}-${hash.digest("hex").slice(0, 16)}.json`);
}

export function readBuiltPack(id: string): Pack | undefined {
  const path = pathOf(id);
  return existsSync(path) ? readStoredPack(JSON.parse(readFileSync(path, "utf8"))) : undefined;
}

/** A server that starts meanwhile finds all of the file or none. */
export function writeBuiltPack(pack: Pack): void {
  const path = pathOf(pack.id);
  mkdirSync(BUILT_PACKS, { recursive: true });
  writeFileSync(`${path}.part`, JSON.stringify(pack));
  renameSync(`${path}.part`, path);
}
