import { amountOf } from "./amounts.ts";
import { type Bearer, cells, describeAmount, everySo, listed, percent } from "./describe-numbers.ts";
import type { Ability, CarriedAbility } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import { type Size, SIZES, type Trigger } from "./words.ts";

/** When an ability is used, in words. */

type Occasions = Partial<Record<Trigger, string>>;

const OCCASIONS: Occasions = {
  create: "on arrival",
  attack: "on attack",
  damage: "on hit",
  kill: "on a kill",
  rank: "on gaining a rank",
  hurt: "when hit",
  death: "on death",
  enter: "when a creep comes in range",
  struck: "when struck",
};
const OF_TOWERS: Occasions = { create: "when built", hurt: "when bitten", death: "when destroyed" };
const OWN_OCCASIONS: Record<NonNullable<Bearer["is"]>, Occasions> = {
  tower: OF_TOWERS,
  families: OF_TOWERS,
  hero: { create: "on taking the field", hurt: "when bitten", death: "on falling" },
  creep: { attack: "on a bite" },
};
const COUNTED: Occasions = { attack: "attack", damage: "hit", kill: "kill" };

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const SUFFIXES: Record<string, string> = { one: "st", two: "nd", few: "rd", other: "th" };

export function describeTerms(
  pack: Pack,
  ability: Ability | CarriedAbility,
  numbers: Bearer,
  is: Bearer["is"],
): string[] {
  const { on, when, chance, chanceAgainst } = ability;
  const every = "every" in ability ? ability.every : 0;
  const chances = Object.entries(chanceAgainst).map(
    ([size, other]) => `${describeAmount(other, numbers, percent)} against ${size} creeps`,
  );
  const isSure = amountOf(chance, numbers) >= 1 && chances.length === 0;
  const odds = describeAmount(chance, numbers, percent);
  return [
    on === "periodic" && everySo(every),
    describeOccasion(ability, is),
    on !== "periodic" && on !== "aura" && every > 0 && `at most ${everySo(every)}`,
    describeConditions(pack, when, is === "creep" || on === "struck"),
    !isSure && [`with ${/^(8|1[18][.%])/.test(odds) ? "an" : "a"} ${odds} chance`, ...chances].join(", or "),
  ].filter((term) => typeof term === "string" && term !== "") as string[];
}

function describeOccasion(ability: Ability | CarriedAbility, is: Bearer["is"]): string {
  const { on, when } = ability;
  const count = "count" in ability ? ability.count : undefined;
  const nth = count && `every ${count}${SUFFIXES[ORDINALS.select(count)]}`;
  if (nth && COUNTED[on]) return `on ${nth} ${COUNTED[on]}`;
  const blow =
    on === "struck" ? [when.by && `by a ${when.by}`, when.element && `with ${listed(when.element, "or")}`] : [];
  const occasion = [(is && OWN_OCCASIONS[is][on]) ?? OCCASIONS[on], ...blow].filter(Boolean).join(" ");
  return [occasion, nth && `${nth} time`].filter(Boolean).join(", ");
}

/** They are asked of a creep: the bearer itself, or else its target. */
function describeConditions(pack: Pack, when: Ability["when"], isOfItself: boolean): string {
  const { size, category, healthBelow, towerWithin, buff, stacks = 1 } = when;
  const kinds = [size && describeSizes(size), category && listed(category, "or")].filter((kind) => kind !== undefined);
  const states = [
    healthBelow !== undefined && (healthBelow === 1 ? "below full health" : `below ${percent(healthBelow)} health`),
    buff && `bearing ${stacks > 1 ? `${stacks} stacks of ` : ""}${pack.buffs[buff]!.name}`,
    towerWithin !== undefined && `within ${cells(towerWithin)} of a tower`,
  ].filter((state) => typeof state === "string");
  if (kinds.length + states.length === 0) return "";
  if (isOfItself) return `while ${listed([...kinds, ...states])}`;
  return ["against", ...kinds, "creeps", listed(states)].filter(Boolean).join(" ");
}

function describeSizes(sizes: Size[]): string {
  const [only, ...others] = SIZES.filter((size) => !sizes.includes(size));
  if (!only || others.length > 0) return listed(sizes, "or");
  return only === "air" ? "ground" : `non-${only}`;
}
