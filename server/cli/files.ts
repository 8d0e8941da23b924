import { existsSync, writeFileSync } from "node:fs";
import type { Pack } from "#shared/content/schema/pack.ts";
import { UserError } from "../errors.ts";
import { builtInPacks, choose, loadPack } from "../packs.ts";
import { typedPath } from "./typed-path.ts";

/** A built-in pack by its id, or any pack by its folder. */
export function namedPack(name: string): Pack {
  const packs = builtInPacks();
  return !packs.has(name) && existsSync(typedPath(name))
    ? loadPack(typedPath(name))
    : choose(packs, { pack: name }).pack;
}

export function writeOut(path: string, content: string): void {
  try {
    writeFileSync(typedPath(path), content);
  } catch (error) {
    throw new UserError(`Could not write ${path}: ${(error as Error).message}`);
  }
}
