import type { Amount } from "../../amounts.ts";
import { canPierce } from "../../arms.ts";
import type { Pack } from "../../schema/pack.ts";
import { tablesOf } from "../../tables.ts";
import type { Stat } from "../../words.ts";
import type { Findings } from "../faults.ts";
import {
  allAbilities,
  allEffects,
  allModifiers,
  allWeapons,
  familiesAndBranches,
  itemsOf,
  numbersIn,
  rowsOf,
  stagesOf,
} from "../parts.ts";

/** Values and modifiers that do nothing, most often because a field was left out and took its default of 0. */

const BLIND = "is no less than the range, so the weapon never fires";
const WEAPON_STATS: Stat[] = ["damage", "attackSpeed", "critChance", "critMultiplier"];

export function adviseOnStages(pack: Pack, found: Findings): void {
  for (const [family, familyPath] of rowsOf(pack.towers, "towers")) {
    const { weapon, levels } = family;
    stagesOf(family, familyPath).forEach(([stage, path], i) => {
      const before = levels[Math.min(i, levels.length) - 1];
      for (const field of ["damage", "range", "hp"] as const) {
        if (stage[field] > 0 || !before?.[field]) continue;
        const cause = `is 0 after the upgrade, and was ${before[field]}; a level takes nothing from the one before it`;
        found.warn([...path, field], `${cause}, so give it here too`);
      }
      const hasAbilities = family.abilities.length + (stage.abilities?.length ?? 0) > 0;
      if (weapon && stage.damage === 0 && !before?.damage && !hasAbilities) {
        found.warn([...path, "damage"], "is 0, so the tower's shots do nothing");
      }
      if (!weapon && stage.damage > 0) found.warn([...path, "damage"], "does nothing, as the tower has no `weapon`");
    });
  }
  for (const [{ modifiers }, path] of familiesAndBranches(pack)) {
    if (pack.towers[path[1]!]!.weapon) continue;
    for (const [{ stat }, at] of itemsOf(modifiers, ...path, "modifiers")) {
      if (WEAPON_STATS.includes(stat)) found.warn(at, "does nothing, as the tower has no `weapon`");
    }
  }
}

export function adviseOnIdleValues(pack: Pack, found: Findings): void {
  const isZero = (...amounts: Amount[]): boolean =>
    amounts.every((amount) => numbersIn(amount, []).every(([value]) => value === 0));

  for (const [{ amount }, path] of allModifiers(pack)) {
    if (isZero(amount)) found.warn([...path, "amount"], "is 0, so the modifier does nothing");
  }
  for (const [{ chance, chanceAgainst }, path] of allAbilities(pack)) {
    if (isZero(chance, ...Object.values(chanceAgainst))) found.warn([...path, "chance"], "is 0, so it never happens");
  }
  for (const [effect, path] of allEffects(pack)) {
    if (effect.do !== "damage" || !isZero(effect.amount, effect.ofHit, effect.ofAttack ?? 0)) continue;
    found.warn(path, "deals no damage; give it an `amount`, `ofHit` or `ofAttack`");
  }
}

export function adviseOnWeapons(pack: Pack, found: Findings): void {
  const { specs, heroes } = tablesOf(pack);
  for (const { kind, branch, weapon, range } of specs) {
    if (!weapon || weapon.minRange < range) continue;
    const isOfBranch = branch && pack.towers[kind]!.branches![branch]!.weapon?.minRange !== undefined;
    found.warn(["towers", kind, ...(isOfBranch ? ["branches", branch] : []), "weapon", "minRange"], BLIND);
  }
  for (const { kind, weapon, range, blocks } of heroes.values()) {
    const path = ["heroes", kind];
    if (weapon.minRange >= range) found.warn([...path, "weapon", "minRange"], BLIND);
    if (weapon.reach === "lane")
      found.warn([...path, "weapon", "reach"], "a hero keeps to no lane, so it seldom fires");
    if (blocks > 1 && weapon.kind !== "melee") found.warn([...path, "blocks"], "does nothing without a `melee` weapon");
  }
  for (const [{ kind, pierce = 0 }, path] of allWeapons(pack)) {
    const pierces = numbersIn(pierce, []).some(([count]) => count > 0);
    if (!pierces || canPierce(kind ?? pack.towers[path[1]!]!.weapon!.kind)) continue;
    found.warn([...path, "pierce"], "does nothing, as only a bullet or a laser pierces");
  }
}
