import { existsSync, writeFileSync } from "node:fs";
import type { Pack } from "#shared/content/schema/pack.ts";
import { UserError } from "../errors.ts";
import { BUILT_IN, builtInPack, loadPack, unknown } from "../packs.ts";
import { typedPath } from "./typed-path.ts";

/** A built-in pack by its id, or any pack by its folder or zip. */
export function namedPack(name: string): Pack {
  if (BUILT_IN.includes(name)) return builtInPack(name);
  if (existsSync(typedPath(name))) return loadPack(typedPath(name));
  throw unknown("pack", name, BUILT_IN);
}

export function writeOut(path: string, content: string): void {
  try {
    writeFileSync(typedPath(path), content);
  } catch (error) {
    throw new UserError(`Could not write ${path}: ${(error as Error).message}`);
  }
}
