import { amountOf } from "./amounts.ts";
import { describeEffects } from "./describe-abilities.ts";
import { type Bearer, cells, counted, everySo, figure, sentence } from "./describe-numbers.ts";
import { abilityTraits, modifierTraits, type Trait, traits, weaponFigures, weaponTraits } from "./describe.ts";
import { deedsOf, isAimed } from "./effects.ts";
import type { Modifier } from "./schema/ability.ts";
import type { PowerRow } from "./schema/hero.ts";
import type { Pack } from "./schema/pack.ts";
import type { HeroSpec, PowerSpec } from "./tables.ts";
import { TICKS_PER_SECOND, toTicks } from "./units.ts";
import type { Stat } from "./words.ts";

/** The tooltips of heroes and their powers, as they stand at one rank. */

/** The stats whose modifiers are worked into the figures. */
const IN_FIGURES: readonly Stat[] = ["damage", "attackSpeed", "range"];

export function heroAt(rank: number, scale?: number): Bearer {
  return { is: "hero", level: 1, rank, scale };
}

function isInFigures({ stat, against }: Modifier): boolean {
  return against.length === 0 && IN_FIGURES.includes(stat);
}

export function heroFigures(hero: HeroSpec, rank = 0): Record<string, string> {
  const { weapon, damage, cooldown, range, hp, blocks, speed } = hero;
  function factor(stat: Stat): number {
    const modifiers = hero.modifiers.filter((modifier) => modifier.stat === stat && isInFigures(modifier));
    return Math.max(
      0,
      modifiers.reduce((sum, { amount }) => sum + amountOf(amount, heroAt(rank)), 1),
    );
  }
  return {
    Health: figure(hp),
    ...weaponFigures(weapon, damage * factor("damage"), (factor("attackSpeed") * TICKS_PER_SECOND) / cooldown),
    ...(weapon.kind === "melee" && { Blocks: counted(blocks, "creep") }),
    Range: cells(range * factor("range")),
    Speed: `${cells(speed)} / s`,
  };
}

export function heroTraits(pack: Pack, hero: HeroSpec, rank = 0): Trait[] {
  const bearer = heroAt(rank);
  return [
    ...abilityTraits(pack, hero.abilities, bearer),
    ...modifierTraits(
      hero.modifiers.filter((modifier) => !isInFigures(modifier)),
      bearer,
    ),
    ...weaponTraits(pack, hero.weapon, bearer),
    ...traits({ Returns: `at the keep, ${figure(hero.returns / TICKS_PER_SECOND)} s after falling` }),
  ];
}

/** The ids of the tower families that its auras single out. */
export function favouredFamilies({ abilities }: Pick<HeroSpec, "abilities">): string[] {
  const auras = abilities.filter(({ on }) => on === "aura").flatMap(({ effects }) => effects);
  return [...new Set(auras.flatMap((effect) => (isAimed(effect) && effect.to === "towers" && effect.families) || []))];
}

/** How often it does its effects: as it lands, and then for as long as it lasts. */
export function pulsesOf({ lasts, every }: Pick<PowerRow, "lasts" | "every">): number {
  return 1 + Math.floor(toTicks(lasts) / toTicks(every));
}

/** The damage is to a creep that stays in its circle, before armour. */
export function powerFigures(power: PowerSpec, rank = 0): Record<string, string> {
  const { effects, strength, cooldown, radius, lasts, delay } = power;
  const onCreeps = effects.filter((effect) => isAimed(effect) && (effect.to === "target" || effect.to === "creeps"));
  const each = onCreeps.reduce((sum, effect) => sum + amountOf(deedsOf(effect).damage?.amount ?? 0, heroAt(rank)), 0);
  const pulses = pulsesOf(power);
  return {
    ...(each > 0 && { [pulses > 1 ? "Total damage" : "Damage"]: figure(each * strength * pulses) }),
    Radius: cells(radius),
    ...(delay > 0 && { "Lands after": `${figure(delay)} s` }),
    ...(pulses > 1 && { Lasts: `${figure(lasts)} s` }),
    Cooldown: `${figure(cooldown)} s`,
  };
}

export function describePower(pack: Pack, power: PowerSpec, rank = 0): string {
  const { effects, strength, every, lasts } = power;
  const pulses = pulsesOf(power);
  const beat = pulses > 2 ? `${everySo(every)} for ${figure(lasts)} s, ` : pulses > 1 ? "twice, " : "";
  return sentence(beat + describeEffects(pack, effects, heroAt(rank, strength), "power"));
}
