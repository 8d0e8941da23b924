import type { Amount } from "../../amounts.ts";
import type { Ability, Effect } from "../../schema/ability.ts";
import type { Pack } from "../../schema/pack.ts";
import type { Stat, Trigger } from "../../words.ts";
import type { Findings } from "../faults.ts";
import {
  abilitiesOf,
  allAbilities,
  allEffects,
  buffModifiers,
  familiesAndBranches,
  itemsOf,
  numbersIn,
  rowsOf,
  stagesOf,
  towerModifiers,
} from "../parts.ts";

/** Values and modifiers that do nothing, most often because a field was left out and took its default of 0. */

type Holder = "tower" | "creep";

const READ_BY: Record<Stat, "weapon" | Holder | "both"> = {
  damage: "weapon",
  attackSpeed: "weapon",
  critChance: "weapon",
  critMultiplier: "weapon",
  range: "tower",
  moveSpeed: "creep",
  armour: "creep",
  spellDamageTaken: "creep",
  bounty: "both",
};

/** When a tower sets off one of these, its target is a creep. */
const AT_CREEPS: Trigger[] = ["attack", "damage", "kill", "enter", "hurt"];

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
      if (READ_BY[stat] === "weapon") found.warn(at, "does nothing, as the tower has no `weapon`");
    }
  }
}

export function adviseOnIdleValues(pack: Pack, found: Findings): void {
  const isZero = (...amounts: Amount[]): boolean =>
    amounts.every((amount) => numbersIn(amount, []).every(([value]) => value === 0));

  for (const [{ amount }, path] of [...towerModifiers(pack), ...buffModifiers(pack)]) {
    if (isZero(amount)) found.warn([...path, "amount"], "is 0, so the modifier does nothing");
  }
  for (const [{ chance, chanceAgainst }, path] of allAbilities(pack)) {
    if (isZero(chance, ...Object.values(chanceAgainst))) found.warn([...path, "chance"], "is 0, so it never happens");
  }
  for (const [effect, path] of allEffects(pack)) {
    if (effect.do !== "damage" || !isZero(effect.amount, effect.ofHit)) continue;
    found.warn(path, "deals no damage; give it an `amount` or `ofHit`");
  }
}

/** A buff for creeps that lands on towers, or the other way round. */
export function adviseOnAims(pack: Pack, found: Findings): void {
  const bearers = { tower: familiesAndBranches(pack), creep: rowsOf(pack.creeps, "creeps") };
  for (const bearer of ["tower", "creep"] as const) {
    for (const [ability, path] of abilitiesOf(bearers[bearer])) {
      for (const [effect, at] of itemsOf(ability.effects, ...path, "effects")) {
        if (effect.do !== "buff") continue;
        const holder = holderOf(effect, ability, bearer);
        const { modifiers, periodic } = pack.buffs[effect.buff]!;
        if (!holder || periodic || modifiers.length === 0 || modifiers.some(({ stat }) => has(holder, stat))) continue;
        const cause = `"${effect.buff}" lands on a ${holder}, which has no \`${modifiers[0]!.stat}\``;
        found.warn(at, `${cause}; say whom it is for with \`to\``);
      }
    }
  }
}

/** Who gets a buff, where that is certain. */
function holderOf({ to }: Extract<Effect, { do: "buff" }>, { on }: Ability, bearer: Holder): Holder | undefined {
  if (to === "creeps") return "creep";
  if (to === "towers") return "tower";
  if (to === "self") return bearer;
  if (on === "aura") return undefined;
  if (bearer === "tower") return AT_CREEPS.includes(on) ? "creep" : "tower";
  return on === "attack" ? "tower" : "creep";
}

function has(holder: Holder, stat: Stat): boolean {
  return READ_BY[stat] === "both" || (READ_BY[stat] === "creep") === (holder === "creep");
}
