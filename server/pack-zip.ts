import { basename } from "node:path";
import { type Fault, MAX_FAULTS } from "#shared/content/check/faults.ts";
import { strayWarning } from "#shared/content/check/strays.ts";
import {
  isPackFile,
  type LastCheck,
  MAX_PACK_BYTES,
  type PackReport,
  readPack,
  TOO_LARGE,
} from "#shared/content/read.ts";
import { id as idField } from "#shared/content/schema/fields.ts";
import { entriesOf, unzipped, type ZipEntry, ZipError } from "./zip.ts";

/** Pictures and notes may lie beside the pack's own files. They are never inflated. */
export const MAX_ZIP_BYTES = 64 * 1024 * 1024;

/** What a browser or a file manager adds to the name of a second copy. */
const COPY = /(\s*\(\d+\)|\s+(-\s+)?copy(\s+\d+)?)+$/i;

/** Checks the pack in a zip file, in memory. `path` is that of the zip, and faults name the files inside it. */
export function checkZip(path: string, zip: Buffer, lastCheck?: LastCheck): PackReport {
  try {
    const entries = filesIn(zip);
    const root = rootOf(entries.map(({ name }) => name));
    const inside = entries
      .filter(({ name }) => name.startsWith(root))
      .map((entry) => ({ ...entry, name: entry.name.slice(root.length) }));
    const report = checkEntries(idOf(path, root), zip, inside, lastCheck);
    const placed = (faults: Fault[]): Fault[] =>
      faults.slice(0, MAX_FAULTS).map((fault) => ({ ...fault, file: root + (fault.file ?? "") }));
    return {
      ...report,
      warnings: placed(report.warnings),
      ...("faults" in report && { faults: placed(report.faults) }),
    };
  } catch (error) {
    if (!(error instanceof ZipError)) throw error;
    return { faults: [{ path: [], cause: error.message }], warnings: [] };
  }
}

/** With plain slashes, and without folders or what macOS and version control hide in them. */
function filesIn(zip: Buffer): ZipEntry[] {
  return entriesOf(zip).flatMap((entry) => {
    const parts = entry.name.split(/[/\\]/);
    const named = parts.filter((part) => part !== "" && part !== ".");
    const isHidden = named.some((part) => part.startsWith(".") || part === "__MACOSX");
    return parts.at(-1) === "" || isHidden ? [] : [{ ...entry, name: named.join("/") }];
  });
}

/** The folder that holds the pack, with its slash, or nothing for the top of the zip. */
function rootOf(names: string[]): string {
  const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);
  const tables = names.filter((name) => isPackFile(basename(name)));
  const mains = tables.filter((name) => /^pack\./i.test(basename(name)));
  // Without a pack.yaml, the check of the other files will say that it is missing.
  const folders =
    mains.length > 0 ? mains.map(folderOf) : tables.map((name) => folderOf(name).replace(/(^|\/)maps\/$/, "$1"));
  const depthOf = (folder: string): number => folder.split("/").length;
  const least = folders.reduce((depth, folder) => Math.min(depth, depthOf(folder)), Infinity);
  const roots = [...new Set(folders.filter((folder) => depthOf(folder) === least))].sort();

  if (names.length === 0) throw new ZipError("is empty");
  if (roots.length === 0 && names.some((name) => /\.zip$/i.test(name)))
    throw new ZipError("holds another zip, and no pack.yaml; unpack it once");
  if (roots.length === 0) throw new ZipError("holds no pack: there is no pack.yaml in it");
  if (roots.length > 1 && mains.length > 0)
    throw new ZipError(`holds ${roots.length} packs, such as ${roots[0]} and ${roots[1]}; zip each by itself`);
  return roots[0]!;
}

/** From the name of the pack's folder, which outlasts a download, or else from that of the zip. */
function idOf(path: string, root: string): string {
  const id = [basename(root), basename(path).replace(/(\.zip)+$/i, "")]
    .map((name) =>
      name
        .replace(COPY, "")
        .normalize("NFKD")
        .toLowerCase()
        .replaceAll(/[\p{M}'’]/gu, "")
        .replaceAll(/[^\p{L}\p{N}]+/gu, "-")
        .replaceAll(/^-|-$/g, ""),
    )
    .find((name) => idField.safeParse(name).success);
  if (id) return id;
  throw new ZipError(
    "its name gives the pack's id; rename it to up to 32 letters, digits and dashes, with a letter first",
  );
}

function checkEntries(id: string, zip: Buffer, entries: ZipEntry[], lastCheck?: LastCheck): PackReport {
  const isRead = ({ name }: ZipEntry): boolean => /^(maps\/)?[^/]+$/.test(name) && isPackFile(basename(name));
  const read = entries.filter(isRead).sort((a, b) => (a.name < b.name ? -1 : 1));
  const strays = straysAmong(entries.filter((entry) => !isRead(entry)));

  let size = 0;
  const excess = read.find((entry) => (size += entry.size) > MAX_PACK_BYTES);
  if (excess) return { faults: [{ file: excess.name, path: [], cause: TOO_LARGE }], warnings: [] };
  // One fault tells it, where one for each file would bury it.
  if (read.length > 0 && read.every(({ isEncrypted }) => isEncrypted)) unzipped(zip, read[0]!);

  const files = new Map<string, Uint8Array>();
  const faults: Fault[] = [];
  for (const entry of read) {
    try {
      if (entry.isLink) throw new ZipError("is a link, not a plain file");
      if (files.has(entry.name)) throw new ZipError("is in the zip twice; zip the pack again");
      files.set(entry.name, unzipped(zip, entry));
    } catch (error) {
      if (!(error instanceof ZipError)) throw error;
      if (faults.push({ file: entry.name, path: [], cause: error.message }) === MAX_FAULTS) break;
    }
  }
  const report = faults.length > 0 ? { faults, warnings: [] } : readPack(id, files, lastCheck);
  return { ...report, warnings: [...strays, ...report.warnings] };
}

/** As in a folder: of the files at the top and in maps/, and of the folders there that hold YAML. */
function straysAmong(entries: ZipEntry[]): Fault[] {
  const paths = entries.flatMap(({ name }) => {
    const [, first, inner] = /^((?:maps\/)?[^/]+\/?)(.*)$/s.exec(name)!;
    return inner === "" || (!inner!.includes("/") && isPackFile(inner!)) ? [first!] : [];
  });
  return [...new Set(paths)].sort().flatMap(strayWarning);
}
