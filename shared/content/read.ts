import { parse } from "yaml";
import { z } from "zod";
import { type Pack, pack } from "./schema/pack.ts";

/** Reads a pack from the text of its files, keyed by their paths inside its folder. */
export function readPack(id: string, files: Map<string, string>): Pack {
  const read = (path: string): object => parse(files.get(path) ?? "") ?? {};
  const maps = [...files.keys()].filter((path) => path.startsWith("maps/"));
  const result = pack.safeParse({
    ...read("pack.yaml"),
    id,
    towers: read("towers.yaml"),
    creeps: read("creeps.yaml"),
    buffs: read("buffs.yaml"),
    maps: Object.fromEntries(maps.map((path) => [path.slice("maps/".length, -".yaml".length), read(path)])),
  });
  if (!result.success) throw new Error(`The pack ${id} is broken:\n${z.prettifyError(result.error)}`);
  return result.data;
}
