import { amountOf } from "./amounts.ts";
import {
  type Bearer,
  cells,
  describeAmount,
  describeModifier,
  everySo,
  listed,
  percent,
  sentence,
} from "./describe-numbers.ts";
import { describeTerms } from "./describe-terms.ts";
import { deedsOf, isAimed, kindOfEffect, onlyReveals, type Wording } from "./effects.ts";
import type { Ability, CarriedAbility, Effect } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";

/** Abilities and buffs in words, from the numbers that the simulation reads, at one level and rank. */

/** What a buff does, without how long for. The numbers are those of `caster`. */
export function describeBuff(pack: Pack, id: string, caster: Bearer): string {
  const { modifiers, periodic, reveals, abilities, stacks } = pack.buffs[id]!;
  const pulse = periodic && `${everySo(periodic.every)}, ${describeEffects(pack, periodic.effects, caster, "buff")}`;
  const combinations = abilities.filter(({ combination }) => combination);
  const parts = [
    listed(modifiers.map((modifier) => describeModifier(modifier, caster))),
    pulse,
    reveals && "cannot hide",
    ...abilities.filter(({ combination }) => !combination).map((ability) => describeUse(pack, ability, caster, "buff")),
    listed(combinations.map(({ name, when }) => `${listed(when.element ?? ["any blow"], "or")} sets off ${name}`)),
    stacks > 1 && `stacks up to ${stacks} times`,
  ];
  return parts.filter(Boolean).join("; ") || "no effect by itself";
}

/** A list of effects as one clause, followed by what the buffs among them do. */
export function describeEffects(
  pack: Pack,
  effects: readonly Effect[],
  bearer: Bearer,
  within: Wording["within"],
): string {
  const aims = effects.map((effect) => describeAim(pack, effect, bearer, within));
  const isPlainPower = within === "power" && aims.every((aim) => aim === " creeps");
  const clauses = effects.map((effect, i) => {
    const whom = aims[i] && aims[i] !== " itself" && aims[i] === aims[i - 1] && !isPlainPower ? " them" : aims[i]!;
    return kindOfEffect(effect).describe(effect, {
      pack,
      whom,
      toWhom: whom && !isPlainPower ? ` to${whom}` : "",
      within,
      scale: bearer.scale ?? 1,
      value: (amount) => amountOf(amount, bearer),
      figure: (amount) => describeAmount(amount, bearer),
      percent: (amount) => describeAmount(amount, bearer, percent),
      distance: (amount) => cells(amountOf(amount, bearer)),
    });
  });
  // A buff that applies a buff names it and does not spell it out, as it may apply itself.
  const glosses = (within === "buff" ? [] : effects).flatMap((effect) => {
    const { buff, strength = 1 } = deedsOf(effect);
    if (!buff || onlyReveals(pack.buffs[buff]!)) return [];
    const text = describeBuff(pack, buff, { ...bearer, scale: amountOf(strength, bearer) });
    return effects.length > 1 ? `. ${pack.buffs[buff]!.name}: ${text}` : `: ${text}`;
  });
  const [verb, second] = [clauses[0]!.split(" ")[0], clauses[1]];
  if (clauses.length === 2 && second!.startsWith(`${verb} `)) clauses[1] = second!.slice(verb!.length + 1);
  return listed(clauses) + glosses.join("");
}

const NOUNS = {
  target: ["creep", "creeps"],
  creeps: ["creep", "creeps"],
  towers: ["tower", "towers"],
  allies: ["ally", "allies"],
} as const;

export function namesOf(pack: Pack, families: readonly string[]): string {
  return `(${families.map((id) => pack.towers[id]!.name).join(", ")})`;
}

function describeAim(pack: Pack, effect: Effect, bearer: Bearer, within: Wording["within"]): string {
  const isPower = within === "power";
  if (!isAimed(effect) || (effect.to === "target" && !isPower)) return "";
  if (effect.to === "self") return isPower ? " the hero" : " itself";
  const { to, hits, families, most, radius } = effect;
  const [one, many] = bearer.is === "creep" && to === "allies" ? ["hero or soldier", "heroes or soldiers"] : NOUNS[to];
  const words = [
    most !== undefined && (most > 1 ? `the ${most} nearest` : "the nearest"),
    one === "creep" && hits !== "both" && hits,
    most === 1 ? one : many,
    to === "towers" && families && namesOf(pack, families),
    radius === undefined ? !isPower && "in range" : `within ${cells(amountOf(radius, bearer))}`,
  ];
  return ` ${words.filter(Boolean).join(" ")}`;
}

export function describeAbility(pack: Pack, ability: Ability, bearer: Bearer): string {
  return sentence(describeUse(pack, ability, bearer, ability.on === "aura" ? "aura" : "ability"));
}

function describeUse(pack: Pack, ability: Ability | CarriedAbility, bearer: Bearer, within: Wording["within"]): string {
  // Whoever cast a buff, anyone may bear it.
  const terms = describeTerms(pack, ability, bearer, within === "buff" ? undefined : bearer.is);
  return [...terms, describeEffects(pack, ability.effects, bearer, within)].join(", ");
}
