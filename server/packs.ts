import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { defaultMode, mapIds, rowOf } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { UserError } from "./errors.ts";
import { checkFolders } from "./jobs/file-checks.ts";
import { checkFolder, formatReport, reasonOf } from "./pack-folder.ts";
import { BUILT_IN_PACKS } from "./paths.ts";

/** The packs that a server offers, by id. The first is the default. */
export type Packs = ReadonlyMap<string, Pack>;

export const BUILT_IN = ["frontier", "classic", "garden", "cookie"];

/** Throws a UserError that lists the faults, if there are any. */
export function loadPack(folder: string): Pack {
  const checked = checkFolder(folder);
  if ("faults" in checked) throw new UserError(formatReport(folder, checked));
  return checked.pack;
}

export function builtInPack(id: string): Pack {
  return loadPack(join(BUILT_IN_PACKS, id));
}

export function builtInPacks(): Map<string, Pack> {
  return new Map(BUILT_IN.map((id) => [id, builtInPack(id)]));
}

/** The built-in packs, and each sound pack whose folder is inside `folder`. `warn` is told what is wrong. */
export async function withCustomPacks(folder: string, warn: (message: string) => void): Promise<Map<string, Pack>> {
  const packs = builtInPacks();
  const names = namesIn(folder);
  if (names.includes("pack.yaml")) {
    throw new UserError(`${folder} is itself a pack. Give --packs the folder that holds it.`, 2);
  }
  const folders = names.filter((name) => !name.startsWith(".") && !isFile(join(folder, name)));
  const reports = await checkFolders(folders.map((name) => join(folder, name)));
  for (const [i, name] of folders.entries()) {
    const path = join(folder, name);
    const checked = packs.has(name)
      ? { faults: [{ path: [], cause: `a built-in pack has the id "${name}"; rename the folder` }], warnings: [] }
      : reports[i]!;
    if ("pack" in checked) packs.set(name, checked.pack);
    if ("faults" in checked) warn(`${formatReport(path, checked)} It is left out.`);
    else if (checked.warnings.length > 0) warn(`${formatReport(path, checked)} It is offered all the same.`);
  }
  return packs;
}

/** What is in a folder that the user named. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw new UserError(`Cannot read the folder ${folder}: ${reasonOf(error)}.`, 2);
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Reading it as a pack will name the reason.
    return false;
  }
}

export interface Choice {
  pack: Pack;
  map: string;
  mode: string;
}

/** Fills in the defaults of a choice of pack, map and mode, or says which of them does not exist. */
export function choose(packs: Packs, wanted: { pack?: string; map?: string; mode?: string }): Choice {
  const pack = wanted.pack === undefined ? [...packs.values()][0] : packs.get(wanted.pack);
  if (!pack) throw unknown("pack", wanted.pack, [...packs.keys()]);
  const { map = mapIds(pack)[0]!, mode = defaultMode(pack) } = wanted;
  if (!rowOf(pack.maps, map)) throw unknown("map", map, mapIds(pack));
  if (!rowOf(pack.modes, mode)) throw unknown("mode", mode, Object.keys(pack.modes));
  return { pack, map, mode };
}

/** A pack without heroes passes over the wish for one. */
export function checkHero({ heroes }: Pack, hero: string | undefined): void {
  const known = Object.keys(heroes);
  if (hero !== undefined && known.length > 0 && !known.includes(hero)) throw unknown("hero", hero, known);
}

export function unknown(what: string, id: string | undefined, known: string[]): UserError {
  const choices = known.length > 0 ? `Choose from: ${known.join(", ")}.` : "This pack has none.";
  return new UserError(`There is no ${what} ${JSON.stringify(id)}. ${choices}`, 2);
}

const versions = new WeakMap<Pack, string>();

/** The hash of a pack's tables. A pack from the store is `known` by the version that it was stored under. */
export function versionOf(pack: Pack, known?: string): string {
  // Hashed as text, since the order of a table's rows matters to the simulation.
  if (!versions.has(pack))
    versions.set(pack, known ?? createHash("sha256").update(JSON.stringify(pack)).digest("hex").slice(0, 16));
  return versions.get(pack)!;
}
