import { amountOf, type Grade, UNGRADED } from "./amounts.ts";
import type { Weapon } from "./arms.ts";
import {
  cells,
  describeAbility,
  describeAmount,
  describeModifier,
  figure,
  listed,
  percent,
  sentence,
} from "./describe-abilities.ts";
import type { Pack } from "./schema/pack.ts";
import type { CreepSpec, TowerSpec } from "./tables.ts";
import { TICKS_PER_SECOND } from "./units.ts";
import { PLAIN, SPELL } from "./words.ts";

/** The tooltips of towers and creeps. */

export interface Trait {
  name: string;
  text: string;
}

/** The numbers to compare from level to level, by their names. */
export function towerFigures({ weapon, damage, cooldown, range, hp }: TowerSpec): Record<string, string> {
  return {
    ...(weapon && {
      Damage: figure(damage),
      Rate: `${figure(TICKS_PER_SECOND / cooldown)} / s`,
      Hits: weapon.hits === "both" ? "all" : weapon.hits,
    }),
    ...(weapon && weapon.targets > 1 && { Targets: String(weapon.targets) }),
    ...(range > 0 && { Range: weapon?.reach === "lane" ? "its lane" : cells(range) }),
    ...(hp > 0 && { Health: figure(hp) }),
  };
}

export function towerTraits(pack: Pack, spec: TowerSpec, rank = 0): Trait[] {
  const grade = { level: spec.level, rank };
  const own = spec.modifiers.filter((modifier) => !pack.ranks?.modifiers.includes(modifier));
  return [
    ...(spec.weapon ? weaponTraits(pack, spec.weapon, grade) : []),
    ...own.map((modifier) => ({ name: "Bonus", text: sentence(describeModifier(modifier, grade)) })),
    ...abilityTraits(pack, spec, grade),
    ...(rank > 0 && spec.weapon ? (pack.ranks?.modifiers ?? []) : []).map((modifier) => ({
      name: `Rank ${rank}`,
      text: sentence(describeModifier(modifier, grade)),
    })),
  ];
}

function weaponTraits(pack: Pack, weapon: Weapon, grade: Grade): Trait[] {
  const { attack, splash, bounce, ramp, critChance, critMultiplier } = weapon;
  const types = Object.entries(pack.damageTable[attack] ?? {}).filter(([, share]) => share !== 1);
  const chance = describeAmount(critChance, grade, percent);
  return traits({
    Spell: attack === SPELL && "ignores armour",
    [sentence(attack).slice(0, -1) + " damage"]:
      types.length > 0 && listed(types.map(([armour, share]) => `${percent(share)} to ${armour}`)),
    Splash: splash.length > 0 && listed(splash.map(({ radius, share }) => `${percent(share)} within ${cells(radius)}`)),
    Bounce: bounce.count > 0 && `${bounce.count} times, losing ${percent(bounce.loss)} each time`,
    Focus: ramp && `+${percent(ramp.step)} damage with each hit on one creep, up to +${percent(ramp.most)}`,
    Critical:
      amountOf(critChance, grade) > 0 && `${chance} chance of ${describeAmount(critMultiplier, grade)} × damage`,
  });
}

export function creepTraits(pack: Pack, creep: CreepSpec): Trait[] {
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
      Bite:
        creep.bite && `${figure(creep.bite.damage)} damage every ${figure(creep.bite.cooldown / TICKS_PER_SECOND)} s`,
    }),
    ...abilityTraits(pack, creep, UNGRADED),
  ];
}

function abilityTraits(pack: Pack, { abilities }: TowerSpec | CreepSpec, grade: Grade): Trait[] {
  return abilities.map((ability) => ({ name: ability.name, text: describeAbility(pack, ability, grade) }));
}

function traits(texts: Record<string, string | false | undefined>): Trait[] {
  return Object.entries(texts).flatMap(([name, text]) => (text ? [{ name, text: sentence(text) }] : []));
}
