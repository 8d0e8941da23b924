import { cleanText } from "../../text.ts";
import { description, name } from "../schema/fields.ts";
import type { Pack } from "../schema/pack.ts";
import type { TowerRow } from "../schema/tower.ts";
import { type Findings, type Path, quote } from "./faults.ts";

export const TEXT_FIELDS = { name, job: name, description, message: description };

type Named = { name: string };

/** Cleans every text that players read in place, as players' names are cleaned. The pack plays as it did before. */
export function cleanPackText(pack: Pack, found: Findings): void {
  const path: (string | number)[] = [];
  function cleanInside(holder: Record<string, unknown>): void {
    for (const key in holder) {
      const value = holder[key];
      path.push(Array.isArray(holder) ? Number(key) : key);
      if (typeof value === "object" && value) cleanInside(value as Record<string, unknown>);
      else if (typeof value === "string" && Object.hasOwn(TEXT_FIELDS, key)) {
        holder[key] = cleaned(value, key as keyof typeof TEXT_FIELDS, [...path], found);
      }
      path.pop();
    }
  }

  const families = Object.values(pack.towers).map(namesakesIn);
  cleanInside(pack);
  families.forEach(keepApart);
}

function cleaned(written: string, field: keyof typeof TEXT_FIELDS, path: Path, found: Findings): string {
  const owner = path.at(-2);
  const unnamed = typeof owner === "string" ? owner : "Unnamed";
  let text = cleanText(written) || (TEXT_FIELDS[field] === name ? unnamed : "");
  if (text === written) return text;
  // A few letters grow when they are composed, and the result must still be a valid pack.
  while (!TEXT_FIELDS[field].safeParse(text).success) text = [...text].slice(0, -1).join("").trimEnd();
  const isSame = text.replace(/\s/g, "") === written.normalize().replace(/\s/g, "");
  if (!isSame) found.warn(path, `holds marks that cannot be shown, so players will read ${quote(text)}`);
  return text;
}

/** A family's abilities, grouped by their names as written, which decide what a branch replaces. */
function namesakesIn({ abilities, branches = {} }: TowerRow): Named[][] {
  const all = [...abilities, ...Object.values(branches).flatMap((branch) => branch.abilities)];
  return [...new Set(all.map(({ name }) => name))].map((name) => all.filter((ability) => ability.name === name));
}

/** Numbers the names that cleaning has made the same. */
function keepApart(groups: Named[][]): void {
  const taken = new Set<string>();
  for (const group of groups) {
    let { name } = group[0]!;
    const stem = [...name].slice(0, 18).join("").trimEnd();
    for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
    taken.add(name);
    for (const ability of group) ability.name = name;
  }
}
