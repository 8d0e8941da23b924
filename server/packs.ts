import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { defaultMode, mapIds, rowOf } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { readBuiltPack } from "./built-packs.ts";
import { UserError } from "./errors.ts";
import { checkFolders } from "./jobs/file-checks.ts";
import { checkFolder, formatReport, isFile, isZip, reasonOf } from "./pack-folder.ts";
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
  return readBuiltPack(id) ?? loadPack(join(BUILT_IN_PACKS, id));
}

export function builtInPacks(): Map<string, Pack> {
  return new Map(BUILT_IN.map((id) => [id, builtInPack(id)]));
}

/**
 * The built-in packs, and each sound pack in `place`: a folder of packs, zipped or not, or one zipped pack. `warn` is
 * told what is wrong.
 */
export async function withCustomPacks(place: string, warn: (message: string) => void): Promise<Map<string, Pack>> {
  const packs = builtInPacks();
  const paths = packsIn(place);
  const reports = await checkFolders(paths);
  const sources = new Map<string, string>();
  for (const [i, path] of paths.entries()) {
    const report = reports[i]!;
    const id = "pack" in report ? report.pack.id : basename(path);
    const holder = sources.get(id) ?? "a built-in pack";
    const cure = isZip(path)
      ? sources.has(id)
        ? "take one of them away"
        : "rename the zip and any folder in it"
      : "rename the folder";
    const checked = packs.has(id)
      ? { faults: [{ path: [], cause: `${holder} has the id "${id}"; ${cure}` }], warnings: [] }
      : report;
    if ("pack" in checked) {
      packs.set(id, checked.pack);
      sources.set(id, basename(path));
    }
    if ("faults" in checked) warn(`${formatReport(path, checked)} It is left out.`);
    else if (checked.warnings.length > 0) warn(`${formatReport(path, checked)} It is offered all the same.`);
  }
  return packs;
}

/** Of two with one id, the first is offered: a folder before a zip, and `my-pack.zip` before `my-pack (1).zip`. */
export function packsIn(folder: string): string[] {
  if (isZip(folder)) return [folder];
  const names = namesIn(folder);
  if (names.includes("pack.yaml")) {
    throw new UserError(`${folder} is itself a pack. Give --packs the folder that holds it.`, 2);
  }
  // macOS leaves a __MACOSX beside what it has zipped, when that is unpacked elsewhere.
  const paths = names.filter((name) => !name.startsWith(".") && name !== "__MACOSX").map((name) => join(folder, name));
  const stemOf = (zip: string): string => zip.slice(0, -".zip".length);
  const zips = paths.filter(isZip).sort((a, b) => (stemOf(a) < stemOf(b) ? -1 : 1));
  return [...paths.filter((path) => !isFile(path)), ...zips];
}

/** What is in a folder that the user named. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw new UserError(
      `Cannot read the ${/\.zip$/i.test(folder) ? "zip" : "folder"} ${folder}: ${reasonOf(error)}.`,
      2,
    );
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
