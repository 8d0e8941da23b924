import { UNGRADED } from "#shared/content/amounts.ts";
import { describeBuff } from "#shared/content/describe-abilities.ts";
import { describeBoon } from "#shared/content/describe-boons.ts";
import { combinationsOf } from "#shared/content/describe-combinations.ts";
import { describePower, heroFigures, heroTraits, powerFigures } from "#shared/content/describe-heroes.ts";
import { creepTraits, towerFigures, towerTraits } from "#shared/content/describe.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";

/** Every text that is generated for a pack. */
export function tooltipsOf(pack: Pack) {
  const { specs, creepSpecs, heroes, powers } = tablesOf(pack);
  return [
    specs.map((spec) => [towerFigures(spec), towerTraits(pack, spec, 3)]),
    creepSpecs.map((spec) => creepTraits(pack, spec)),
    Array.from(heroes.values(), (hero) => [heroFigures(hero, 3), heroTraits(pack, hero, 3)]),
    Array.from(powers.values(), (power) => [powerFigures(power, 3), describePower(pack, power, 3)]),
    Object.keys(pack.buffs).map((id) => describeBuff(pack, id, UNGRADED)),
    Object.values(pack.boons).map((boon) => describeBoon(pack, boon, 3)),
    combinationsOf(pack, 3),
  ];
}
