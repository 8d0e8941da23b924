import { readdirSync, readFileSync } from "node:fs";
import { formatFault } from "#shared/content/check/faults.ts";
import { readPack } from "#shared/content/read.ts";

export type Files = Record<string, string | Uint8Array>;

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
export function cookieWith(...edits: [file: string, from: string | RegExp, to: string][]) {
  const files = filesOf("cookie");
  for (const [file, from, to] of edits) files[file] = (files[file] ?? "").replace(from, to);
  return files;
}
