import type { Fault } from "./faults.ts";

/** What lies beside a pack's files with good reason: pictures, notes, and what editors and systems leave. */
const BYSTANDER =
  /^\.|^(readme|notes?|todo|licen[cs]e|thumbs\.db|desktop\.ini)\b|\.(md|pdf|png|jpe?g|gif|webp|svg|bak|orig|swp)$|\.schema\.json$|~$/i;
const TOP_FILE = /^(pack|tower|creep|buff|hero|power|boon)(e?s)?(\.|$)/i;
const FILE_NAMES: Record<string, string> = { pack: "pack", hero: "heroes" };

/**
 * Warns of an entry in a pack's folder that is not read, if it looks meant to be. `path` is inside that folder, and
 * ends in a slash for a folder that holds YAML.
 */
export function strayWarning(path: string): Fault[] {
  const cause = causeFor(path);
  return cause ? [{ file: path, path: [], cause: `is not read; ${cause}` }] : [];
}

function causeFor(path: string): string | undefined {
  const name = path.replace(/^maps\//, "");
  if (BYSTANDER.test(name)) return undefined;
  if (name !== path) {
    if (name.endsWith("/")) return "if it holds maps, move them up into maps/";
    return `if it is a map, rename it to maps/${name.split(".")[0]}.yaml`;
  }
  if (/^maps?\/$/i.test(name)) return "rename it to maps/, in small letters";
  const table = TOP_FILE.exec(name.replace(/\/$/, ""))?.[1]?.toLowerCase();
  return table && `the pack takes this from one file, ${FILE_NAMES[table] ?? `${table}s`}.yaml`;
}
