import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { type Fault, formatFault, MAX_FAULTS } from "#shared/content/check/faults.ts";
import type { Checked } from "#shared/content/check/pack.ts";
import { isPackFile, MAX_PACK_BYTES, readPack, TOO_LARGE } from "#shared/content/read.ts";

const REASONS: Record<string, string> = {
  ENOENT: "it does not exist, or is a link to nothing",
  ENOTDIR: "it is a file, not a folder",
  EACCES: "permission is denied",
};

export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** Reads and checks the pack in a folder. Nothing is opened until it is known to be a plain file of a fit size. */
export function checkFolder(folder: string): Checked {
  const faults: Fault[] = [];
  const refuse = (file: string, cause: string): void => void faults.push({ file, path: [], cause });
  function list(inner: string): string[] {
    try {
      return readdirSync(join(folder, inner)).sort();
    } catch (error) {
      refuse(inner, `cannot be read: ${reasonOf(error)}`);
      return [];
    }
  }

  const top = list("");
  const maps = top.includes("maps") ? list("maps").filter(isPackFile) : [];
  const files = new Map<string, Uint8Array>();
  let size = 0;
  for (const file of [...top.filter(isPackFile), ...maps.map((name) => `maps/${name}`)]) {
    try {
      const stats = statSync(join(folder, file));
      if (!stats.isFile()) refuse(file, "is a folder, pipe or device, not a plain file");
      else if ((size += stats.size) <= MAX_PACK_BYTES) files.set(file, readFileSync(join(folder, file)));
      else return { faults: [{ file, path: [], cause: TOO_LARGE }] };
    } catch (error) {
      refuse(file, `cannot be read: ${reasonOf(error)}`);
    }
  }
  return faults.length > 0 ? { faults } : readPack(basename(resolve(folder)), files);
}

/** A line for each fault, with paths that a terminal can open, and then their count. */
export function faultReport(folder: string, faults: Fault[]): string {
  const lines = faults.map((fault) => formatFault({ ...fault, file: join(folder, fault.file ?? "") }));
  const count =
    faults.length >= MAX_FAULTS
      ? `${MAX_FAULTS} faults or more`
      : `${faults.length} fault${faults.length > 1 ? "s" : ""}`;
  return [...lines, `The pack in ${folder} has ${count}.`].join("\n");
}
