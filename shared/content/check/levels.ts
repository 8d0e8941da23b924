import type { Pack } from "../schema/pack.ts";
import type { TowerRow } from "../schema/tower.ts";
import type { Findings, Path } from "./faults.ts";
import { familiesAt, rowsOf } from "./parts.ts";

/** The fields whose words can be listed by level. */
const WORDS_BY_LEVEL: Path = ["hits", "look"];

/** No list by level is longer than there are levels. */
export function checkLevels(pack: Pack, found: Findings): void {
  for (const [row, family] of rowsOf(pack.towers, "towers")) {
    checkLevelLists(row, family, topLevel([row]), found, [
      [...family, "levels"],
      [...family, "branches"],
    ]);
  }
  for (const [row, path] of rowsOf(pack.boons, "boons")) {
    const families = familiesAt(pack, path);
    // Families that do not exist are a fault of their own.
    if (row.towers && families.length === 0) continue;
    checkLevelLists(row, path, topLevel(families), found, [["towers"], [...path, "towers"]]);
  }
  const top = topLevel(Object.values(pack.towers));
  for (const table of ["buffs", "ranks"] as const) checkLevelLists(pack[table], [table], top, found, [["towers"]]);
  for (const table of ["creeps", "heroes", "powers"] as const) checkLevelLists(pack[table], [table], 1, found, []);
}

function topLevel(families: TowerRow[]): number {
  return Math.max(1, ...families.map(({ levels, branches }) => levels.length + (branches ? 1 : 0)));
}

/** In these tables, every list of numbers is a list by level. */
function checkLevelLists(value: unknown, path: Path, levels: number, found: Findings, grounds: Path[]): void {
  if (typeof value !== "object" || value === null) return;
  if (Array.isArray(value) && (typeof value[0] === "number" || WORDS_BY_LEVEL.includes(path.at(-1)!))) {
    const cause = `lists ${value.length} values by level, but the top level is ${levels} (a branch counts as one more)`;
    if (value.length > levels) found.report(path, cause, ...grounds);
    return;
  }
  for (const [key, inner] of Object.entries(value)) {
    checkLevelLists(inner, [...path, Array.isArray(value) ? Number(key) : key], levels, found, grounds);
  }
}
