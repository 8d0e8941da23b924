import { readdirSync, readFileSync } from "node:fs";
import { formatFault } from "#shared/content/check/faults.ts";
import { readPack } from "#shared/content/read.ts";

export type Files = Record<string, string | Uint8Array>;

export type Edit = [file: string, from: string | RegExp, to: string];

export function filesOf(id: string, parent = "shared/packs") {
  const folder = `${parent}/${id}`;
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".yaml"));
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(`${folder}/${path}`, "utf8")]),
  );
}

export function read(files: Files, id = "cookie") {
  return readPack(id, new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])));
}

export function faultsIn(files: Files) {
  const checked = read(files);
  return "faults" in checked ? checked.faults.map(formatFault) : [];
}

export function warningsIn(files: Files) {
  const checked = read(files);
  if ("faults" in checked) throw new Error(formatFault(checked.faults[0]));
  return checked.warnings.map(formatFault);
}

/** The files of `cookie`, each edit replacing the first match in one of them. */
export function cookieWith(...edits: Edit[]) {
  return edited(filesOf("cookie"), edits);
}

function edited(files: Record<string, string>, edits: Edit[]) {
  for (const [file, from, to] of edits) files[file] = (files[file] ?? "").replace(from, to);
  return files;
}

export const manual = readFileSync("docs/packs.md", "utf8");

/** The YAML blocks of a page, each added to the file that the line before it names. */
export function filesIn(page: string) {
  const files: Record<string, string> = {};
  for (const [, path, text] of page.matchAll(/`(?:cookie\/)?([\w/]+\.yaml)`:\n\n```yaml\n([^`]*)```/g)) {
    files[path] = (files[path] ?? "") + text;
  }
  return files;
}

/** The manual's whole pack, which is small and has one of every part, with edits as for `cookieWith`. */
export function manualWith(...edits: Edit[]) {
  return edited(filesIn(manual), edits);
}
