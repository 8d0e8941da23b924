import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { type Fault, formatFault, MAX_FAULTS, printable } from "#shared/content/check/faults.ts";
import { checkStages } from "#shared/content/check/stages.ts";
import { strayWarning } from "#shared/content/check/strays.ts";
import {
  isPackFile,
  type LastCheck,
  MAX_PACK_BYTES,
  type PackReport,
  readPack,
  TOO_LARGE,
} from "#shared/content/read.ts";
import { checkZip, MAX_ZIP_BYTES } from "./pack-zip.ts";

const REASONS: Record<string, string> = {
  ENOENT: "it does not exist, or is a link to nothing",
  ENOTDIR: "it is a file, not a folder",
  EACCES: "permission is denied",
};

export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** A folder with such a name is still a folder. */
export function isZip(path: string): boolean {
  return /\.zip$/i.test(path) && isFile(path);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Reading it as a pack will name the reason.
    return false;
  }
}

/** Reads and checks the pack in a folder or a zip. Nothing is opened until it is known to be a plain file of a fit size. */
export function checkFolder(folder: string, lastCheck?: LastCheck): PackReport {
  if (isZip(folder)) return checkZipFile(folder, lastCheck);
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
  const maps = top.includes("maps") ? list("maps").map((name) => `maps/${name}`) : [];
  const entries = [...top.filter((name) => name !== "maps"), ...maps];
  const isRead = (entry: string): boolean => isPackFile(basename(entry));
  const strays = entries.flatMap((entry) => (isRead(entry) ? [] : warningsFor(folder, entry)));

  const files = new Map<string, Uint8Array>();
  let size = 0;
  for (const file of entries.filter(isRead)) {
    try {
      const stats = statSync(join(folder, file));
      if (!stats.isFile()) refuse(file, "is a folder, pipe or device, not a plain file");
      else if ((size += stats.size) <= MAX_PACK_BYTES) files.set(file, readFileSync(join(folder, file)));
      else return { faults: [{ file, path: [], cause: TOO_LARGE }], warnings: [] };
    } catch (error) {
      refuse(file, `cannot be read: ${reasonOf(error)}`);
    }
  }
  const report = faults.length > 0 ? { faults, warnings: [] } : readPack(basename(resolve(folder)), files, lastCheck);
  return { ...report, warnings: [...strays, ...report.warnings].slice(0, MAX_FAULTS) };
}

function checkZipFile(path: string, lastCheck?: LastCheck): PackReport {
  const refused = (cause: string): PackReport => ({ faults: [{ path: [], cause }], warnings: [] });
  let zip: Buffer;
  try {
    if (statSync(path).size > MAX_ZIP_BYTES)
      return refused(`is larger than ${MAX_ZIP_BYTES / 1024 / 1024} MB; zip only the pack's own files`);
    zip = readFileSync(path);
  } catch (error) {
    return refused(`cannot be read: ${reasonOf(error)}`);
  }
  return checkZip(path, zip, lastCheck);
}

/** For its author. A server finds out that a stage cannot be played only when someone asks for it. */
export function checkFolderAndStages(folder: string): PackReport {
  return checkFolder(folder, checkStages);
}

function warningsFor(folder: string, entry: string): Fault[] {
  try {
    return readdirSync(join(folder, entry)).some(isPackFile) ? strayWarning(`${entry}/`) : [];
  } catch {
    // It is no folder.
    return strayWarning(entry);
  }
}

/** A line for each fault and warning, with paths that a terminal can open, and then their count. */
export function formatReport(folder: string, report: PackReport): string {
  const faults = "faults" in report ? report.faults : [];
  const warnings = report.warnings.map((warning) => ({ ...warning, cause: `warning: ${warning.cause}` }));
  const lines = [...faults, ...warnings].map((fault) =>
    formatFault({ ...fault, file: join(folder, fault.file ?? "") }),
  );
  const counts = Object.entries({ fault: faults, warning: warnings })
    .filter(([, { length }]) => length > 0)
    .map(([what, { length }]) => counted(length, what) + (length >= MAX_FAULTS ? " or more" : ""));
  return [...lines, `The pack in ${printable(folder)} has ${counts.join(" and ")}.`].join("\n");
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
