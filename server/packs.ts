import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { defaultMode, mapIds, rowOf } from "#shared/content/choices.ts";
import { readPack } from "#shared/content/read.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { UserError } from "./errors.ts";
import { BUILT_IN_PACKS } from "./paths.ts";

/** The packs that a server offers, by id. The first is the default. */
export type Packs = ReadonlyMap<string, Pack>;

const BUILT_IN = ["frontier", "classic", "garden", "cookie"];

export function loadPack(folder: string): Pack {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".yaml"));
  const files = paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "utf8")] as const);
  return readPack(basename(folder), new Map(files));
}

export function builtInPacks(): Map<string, Pack> {
  return new Map(BUILT_IN.map((id) => [id, loadPack(join(BUILT_IN_PACKS, id))]));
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

function unknown(what: string, id: string | undefined, known: string[]): UserError {
  return new UserError(`There is no ${what} ${JSON.stringify(id)}. Choose from: ${known.join(", ")}.`, 2);
}
