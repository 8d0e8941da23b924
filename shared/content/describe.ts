import { amountOf, UNGRADED } from "./amounts.ts";
import type { Weapon } from "./arms.ts";
import { describeAbility } from "./describe-abilities.ts";
import {
  type Bearer,
  cells,
  counted,
  describeAmount,
  describeModifier,
  figure,
  listed,
  percent,
  sentence,
} from "./describe-numbers.ts";
import type { Ability, Modifier } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import type { CreepSpec, TowerSpec } from "./tables.ts";
import { TICKS_PER_SECOND, wholeCoins } from "./units.ts";
import { type Hold, PLAIN, SPELL } from "./words.ts";

/** The tooltips of towers and creeps. */

export interface Trait {
  name: string;
  text: string;
}

/** The numbers to compare from level to level, by their names. A barracks' are those of each soldier. */
export function towerFigures({ weapon, damage, cooldown, range, hp, squad }: TowerSpec): Record<string, string> {
  return {
    ...(weapon && weaponFigures(weapon, damage, TICKS_PER_SECOND / cooldown)),
    ...(squad && { Soldiers: String(squad.count), "Soldier health": figure(squad.hp) }),
    ...(range > 0 && { Range: weapon?.reach === "lane" ? "its lane" : cells(range) }),
    ...(hp > 0 && { Health: figure(hp) }),
  };
}

/** `rate` is in attacks a second. */
export function weaponFigures(
  { kind, hits, targets, pierce }: Weapon,
  damage: number,
  rate: number,
): Record<string, string> {
  return {
    Damage: figure(damage),
    Rate: `${figure(rate)} / s`,
    Hits: kind === "trap" ? "ground" : hits === "both" ? "all" : hits,
    ...(kind === "trap" ? { Traps: String(targets) } : kind !== "melee" && targets > 1 && { Targets: String(targets) }),
    ...(pierce > 1 && { Pierces: counted(pierce, "creep") }),
  };
}

export function towerTraits(pack: Pack, spec: TowerSpec, rank = 0): Trait[] {
  const { level, weapon, squad, priceRise } = spec;
  const bearer: Bearer = { is: "tower", level, rank };
  const own = spec.modifiers.filter((modifier) => !pack.ranks?.modifiers.includes(modifier));
  return [
    ...traits({
      Soldiers:
        squad && `each stops a ground creep, and is back ${figure(squad.returns / TICKS_PER_SECOND)} s after falling`,
      Traps: weapon?.kind === "trap" && "laid on the road in range, and sprung by any ground creep",
      "Rising price": priceRise > 0 && `+${percent(priceRise)} for each one that the team has standing`,
    }),
    ...(weapon ? weaponTraits(pack, weapon, bearer) : []),
    ...modifierTraits(own, bearer),
    ...abilityTraits(pack, spec.abilities, bearer),
  ];
}

/** Why a build costs so many `coins`, if that is the board's doing. */
export function crowdingTraits({ crowding }: Pack, spec: TowerSpec, coins: number): Trait[] {
  if (!crowding || coins <= wholeCoins(spec.cost)) return [];
  return traits({
    "Full board": `+${percent(crowding.rise)} in price for each tower past the team's first ${crowding.after}. Upgrades cost the same`,
  });
}

export function weaponTraits(pack: Pack, weapon: Weapon, bearer: Bearer): Trait[] {
  const { attack, elements, splash, bounce, ramp, minRange, critChance, critMultiplier } = weapon;
  const types = Object.entries(pack.damageTable[attack] ?? {}).filter(([, share]) => share !== 1);
  const chance = describeAmount(critChance, bearer, percent);
  return traits({
    Spell: attack === SPELL && "ignores armour",
    [sentence(attack).slice(0, -1) + " damage"]:
      types.length > 0 && listed(types.map(([armour, share]) => `${percent(share)} to ${armour}`)),
    ...Object.fromEntries(elements.map((element) => [sentence(element).slice(0, -1), describeElement(pack, element)])),
    Splash: splash.length > 0 && listed(splash.map(({ radius, share }) => `${percent(share)} within ${cells(radius)}`)),
    Bounce: bounce.count > 0 && describeBounce(bounce),
    Focus: ramp && `+${percent(ramp.step)} damage with each hit on one creep, up to +${percent(ramp.most)}`,
    "Blind spot": minRange > 0 && `aims at nothing within ${cells(minRange)}`,
    Critical:
      amountOf(critChance, bearer) > 0 && `${chance} chance of ${describeAmount(critMultiplier, bearer)} × damage`,
  });
}

/** An element does nothing by itself. */
function describeElement({ buffs, creeps }: Pack, element: string): string | false {
  const abilities = [...Object.values(buffs), ...Object.values(creeps)].flatMap(
    (row): Pick<Ability, "name" | "when">[] => row.abilities,
  );
  const names = new Set(abilities.filter(({ when }) => when.element?.includes(element)).map(({ name }) => name));
  return names.size > 0 && `sets off ${listed([...names])}`;
}

function describeBounce({ count, loss }: Weapon["bounce"]): string {
  const losing = loss > 0 ? `, losing ${percent(loss)}${count > 1 ? " each time" : ""}` : "";
  return (count > 1 ? `${count} times` : "once") + losing;
}

const HOLD_NAMES: Record<Hold, string> = { slow: "slowed", stun: "stunned", push: "pushed", block: "blocked" };

export function creepTraits(pack: Pack, creep: CreepSpec): Trait[] {
  const { immune, barrier, becomes } = creep;
  const takes = Object.entries(pack.damageTable)
    .map(([attack, row]) => [attack, row[creep.armour] ?? 1] as const)
    .filter(([, share]) => share !== 1);
  return [
    ...traits({
      Flying: creep.flies && "goes straight to the exit",
      [sentence(creep.armour).slice(0, -1) + " armour"]:
        creep.armour !== PLAIN &&
        takes.length > 0 &&
        `takes ${listed(takes.map(([attack, share]) => `${percent(share)} from ${attack}`))}`,
      "Spell-immune": creep.spellImmune && "takes no spell damage",
      Shield: creep.shield > 0 && `${figure(creep.shield)} less damage from each hit`,
      Barrier:
        barrier > 0 &&
        `soaks up damage worth ${percent(barrier)} of its health. Until it breaks, no slow, stun or curse takes hold`,
      Hidden:
        creep.hidden && "nothing aims at it until it is revealed or blocked. Splash, powers and traps still hit it",
      Immune:
        immune.length > 0 &&
        `cannot be ${listed(
          immune.map((hold) => HOLD_NAMES[hold]),
          "or",
        )}`,
      "Next phase": becomes && `becomes ${pack.creeps[becomes.creep]!.name} at ${percent(becomes.below)} health`,
      Bite:
        creep.bite && `${figure(creep.bite.damage)} damage every ${figure(creep.bite.cooldown / TICKS_PER_SECOND)} s`,
    }),
    ...abilityTraits(pack, creep.abilities, { ...UNGRADED, is: "creep" }),
  ];
}

export function modifierTraits(modifiers: Modifier[], bearer: Bearer): Trait[] {
  return modifiers.map((modifier) => ({
    name: amountOf(modifier.amount, bearer) < 0 ? "Penalty" : "Bonus",
    text: sentence(describeModifier(modifier, bearer)),
  }));
}

export function abilityTraits(pack: Pack, abilities: Ability[], bearer: Bearer): Trait[] {
  return abilities.map((ability) => ({ name: ability.name, text: describeAbility(pack, ability, bearer) }));
}

export function traits(texts: Record<string, string | false | undefined>): Trait[] {
  return Object.entries(texts).flatMap(([name, text]) => (text ? [{ name, text: sentence(text) }] : []));
}
