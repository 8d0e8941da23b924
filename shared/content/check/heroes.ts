import { compileWeapon } from "../arms.ts";
import type { Pack } from "../schema/pack.ts";
import { type Findings, quote } from "./faults.ts";
import { itemsOf, rowsOf } from "./parts.ts";
import { checkWeapon } from "./weapons.ts";

export function checkHeroes(pack: Pack, found: Findings): void {
  for (const [{ weapon, powers }, path] of rowsOf(pack.heroes, "heroes")) {
    if (weapon.kind === "trap") found.report([...path, "weapon", "kind"], "only a tower lays traps");
    checkWeapon(compileWeapon(weapon, 1), (field) => [...path, "weapon", field], found);
    itemsOf(powers, ...path, "powers").forEach(([id, at], i) => {
      if (powers.indexOf(id) < i) found.report(at, `${quote(id)} is already one of its powers`);
    });
  }
}
