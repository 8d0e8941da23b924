import { deedsOf, isAimed, isArea } from "../../effects.ts";
import type { Ability, Effect } from "../../schema/ability.ts";
import type { Pack } from "../../schema/pack.ts";
import type { Stat, Trigger } from "../../words.ts";
import type { Findings } from "../faults.ts";
import {
  abilitiesOf,
  allEffects,
  effectsOf,
  heroParts,
  type Placed,
  powerEffects,
  rowsOf,
  towerParts,
} from "../parts.ts";

/** Effects that miss whom they are meant for. */

type Holder = "tower" | "hero" | "creep";

const OF_TOWERS: Stat[] = ["damage", "attackSpeed", "critChance", "critMultiplier", "range", "bounty"];
const STATS_OF: Record<Holder, Stat[]> = {
  tower: OF_TOWERS,
  hero: [...OF_TOWERS, "armour"],
  creep: ["moveSpeed", "armour", "spellDamageTaken", "bounty"],
};
const IN_AREA = { creeps: "creep", towers: "tower", allies: "hero" } as const;

/** When a tower or hero sets off one of these, its target is a creep. */
const AT_CREEPS: Trigger[] = ["attack", "damage", "kill", "enter", "hurt"];

/** A buff for creeps that lands on towers, or the other way round. */
export function adviseOnBuffs(pack: Pack, found: Findings): void {
  function advise([effect, path]: Placed<Effect>, self: Holder, target: Holder | undefined): void {
    const { buff } = deedsOf(effect);
    if (!buff || !isAimed(effect)) return;
    const holder = isArea(effect) ? IN_AREA[effect.to] : effect.to === "self" ? self : target;
    const { modifiers, periodic, abilities, reveals } = pack.buffs[buff]!;
    if (!holder || periodic || reveals || abilities.length > 0 || modifiers.length === 0) return;
    if (modifiers.some(({ stat }) => STATS_OF[holder].includes(stat))) return;
    const cause = `"${buff}" lands on a ${holder}, which has no \`${modifiers[0]!.stat}\``;
    found.warn(path, `${cause}; say whom it is for with \`to\``);
  }

  const bearers = { tower: towerParts(pack), hero: heroParts(pack), creep: rowsOf(pack.creeps, "creeps") };
  for (const bearer of ["tower", "hero", "creep"] as const) {
    for (const ability of abilitiesOf(bearers[bearer])) {
      for (const effect of effectsOf([ability])) advise(effect, bearer, targetOf(ability[0], bearer));
    }
  }
  for (const effect of powerEffects(pack)) advise(effect, "hero", "creep");
}

/** Where that is certain. A creep bites a unit or a fighter, and of those a hero has the more stats. */
function targetOf({ on }: Ability, bearer: Holder): Holder | undefined {
  if (on === "aura") return undefined;
  if (bearer === "creep") return on === "attack" ? "hero" : "creep";
  return AT_CREEPS.includes(on) ? "creep" : bearer;
}

export function adviseOnAims(pack: Pack, found: Findings): void {
  const ofPowers = new Set(powerEffects(pack).map(([effect]) => effect));
  for (const [effect, path] of allEffects(pack)) {
    if (path[0] === "creeps" && (effect.do === "hasten" || (effect.do === "damage" && effect.ofAttack))) {
      found.warn(
        [...path, effect.do === "hasten" ? "do" : "ofAttack"],
        "does nothing, as a creep has no powers or weapon",
      );
    }
    if (!isAimed(effect)) continue;
    if (effect.families && effect.to !== "towers") found.warn([...path, "families"], "works only with `to: towers`");
    if (effect.most && !isArea(effect) && !ofPowers.has(effect)) {
      found.warn([...path, "most"], "works only with `to: creeps`, `towers` or `allies`");
    }
  }
}
