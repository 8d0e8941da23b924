import { advise } from "./check/advice/advise.ts";
import { type Document, readDocument } from "./check/document.ts";
import { type Fault, Findings, MAX_FAULTS, nearest, type Path } from "./check/faults.ts";
import { type Checked, inspect } from "./check/pack.ts";
import { type Pack, packFile } from "./schema/pack.ts";

export const MAX_PACK_BYTES = 2 * 1024 * 1024;
export const TOO_LARGE = "this file takes the pack past its limit of 2 MB";

const TABLES = ["towers", "creeps", "buffs", "heroes", "powers", "boons", "stages", "twists"];
const OPTIONAL = ["buffs.yaml", "heroes.yaml", "powers.yaml", "boons.yaml", "stages.yaml", "twists.yaml"];
const TOP_FILES = ["pack", ...TABLES].map((name) => `${name}.yaml`);

/** Whether a file looks meant for the pack. Notes and pictures may lie beside those. */
export function isPackFile(name: string): boolean {
  return !name.startsWith(".") && /\.ya?ml(\.txt)?$/i.test(name);
}

/** Plain data. Warnings name what is allowed but can hardly be meant, and do not keep a pack from loading. */
export type PackReport = Checked & { warnings: Fault[] };

/** A check of a pack that is otherwise sound, and too slow to make each time that one is loaded. */
export type LastCheck = (pack: Pack, found: Findings) => void;

/** Reads and checks a pack from its files, keyed by their paths inside its folder. */
export function readPack(id: string, files: ReadonlyMap<string, Uint8Array>, lastCheck?: LastCheck): PackReport {
  let size = 0;
  for (const [file, bytes] of files) {
    if ((size += bytes.length) > MAX_PACK_BYTES)
      return { faults: [{ file, path: [], cause: TOO_LARGE }], warnings: [] };
  }

  const faults: Fault[] = [];
  const warnings: Fault[] = [];
  const found = new Findings();
  const budget = { left: MAX_PACK_BYTES };
  /** By the name that each file should have, so that a misnamed one is checked all the same. */
  const documents = new Map<string, Document & { file: string }>();
  for (const file of [...files.keys()].sort()) {
    const proper = properName(file);
    if (proper !== file) faults.push({ file, path: [], cause: misnamed(proper) });
    if (!proper || (proper !== file && files.has(proper)) || budget.left < 0) continue;
    const document = readDocument(files.get(file)!, placeOf(proper), budget, OPTIONAL.includes(proper));
    documents.set(proper, { ...document, file });
    faults.push(...document.faults.map((fault) => ({ ...fault, file })));
    warnings.push(...document.warnings.map((warning) => ({ ...warning, file })));
    for (const path of document.doubted) found.doubt([...placeOf(proper), ...path]);
  }
  if (budget.left < 0) return { faults: inOrder(faults), warnings: [] };

  for (const file of TOP_FILES) {
    if (!documents.has(file) && !OPTIONAL.includes(file)) faults.push({ file, path: [], cause: "the file is missing" });
  }
  const pack = inspect(assemble(id, documents, faults, found), found);
  if (faults.length + found.faults.length === 0) lastCheck?.(pack, found);
  for (const { path, cause } of found.faults) {
    if (path[0] === "id") faults.push({ path: [], cause: `the folder's name is the pack's id, and ${cause}` });
    else faults.push(locate(path, cause, documents));
  }
  if (faults.length > 0) return { faults: inOrder(faults), warnings: inOrder(warnings) };
  advise(pack, found);
  warnings.push(...found.warnings.map(({ path, cause }) => locate(path, cause, documents)));
  return { pack, warnings: inOrder(warnings) };
}

function inOrder(faults: Fault[]): Fault[] {
  return faults
    .sort((a, b) => compare(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0))
    .slice(0, MAX_FAULTS);
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

function properName(file: string): string | undefined {
  const stem = file.replace(/\.ya?ml(\.txt)?$/i, "");
  if (file.startsWith("maps/")) return `${stem}.yaml`;
  const name = nearest(stem, ["pack", ...TABLES]);
  return name && `${name}.yaml`;
}

function misnamed(proper: string | undefined): string {
  return proper ? `rename it to ${proper}` : `a pack holds only ${TOP_FILES.join(", ")} and maps/NAME.yaml`;
}

/** Where a file's content goes in the pack. */
function placeOf(file: string): Path {
  return file === "pack.yaml" ? [] : file.slice(0, -".yaml".length).split("/");
}

function assemble(
  id: string,
  documents: Map<string, Document & { file: string }>,
  faults: Fault[],
  found: Findings,
): unknown {
  const top = documents.get("pack.yaml");
  if (!top?.value) for (const key of Object.keys(packFile.shape)) found.doubt([key]);
  for (const key of ["id", "maps", "variant", ...TABLES]) {
    if (!top?.value || !Object.hasOwn(top.value, key)) continue;
    const home =
      { id: "the folder's name", maps: "the files in maps/", variant: "a room's settings" }[key] ?? `${key}.yaml`;
    faults.push({
      file: top.file,
      line: top.lineOf([key]),
      path: [key],
      cause: `comes from ${home}, so leave it out here`,
    });
  }

  function content(file: string): unknown {
    const value = documents.get(file)?.value;
    if (!value && (documents.has(file) || !OPTIONAL.includes(file))) found.doubt(placeOf(file));
    return value;
  }
  const maps = [...documents.keys()].filter((file) => file.startsWith("maps/"));
  return {
    ...top?.value,
    id,
    ...Object.fromEntries(TABLES.map((table) => [table, content(`${table}.yaml`)])),
    maps: Object.fromEntries(maps.map((file) => [placeOf(file)[1], content(file)])),
  };
}

function locate(path: Path, cause: string, documents: Map<string, Document & { file: string }>): Fault {
  const depth = path[0] === "maps" ? 2 : Number(TABLES.includes(path[0] as string));
  const document = documents.get(`${path.slice(0, depth).join("/") || "pack"}.yaml`);
  if (!document) return { file: "maps/", path: [], cause: `${cause}; each map is a file such as maps/first.yaml` };
  const inner = path.slice(depth);
  return { file: document.file, line: document.lineOf(inner), path: inner, cause };
}
