import { type Amount, amountOf, atLevel, type Grade } from "./amounts.ts";
import { isAimed, kindOfEffect, type Wording } from "./effects.ts";
import type { Ability, Effect, Modifier } from "./schema/ability.ts";
import type { Pack } from "./schema/pack.ts";
import { CELL } from "./units.ts";
import type { Stat, Trigger } from "./words.ts";

/** Abilities and buffs in words, from the numbers that the simulation reads, at one level and rank. */

export function figure(value: number): string {
  return String(Math.abs(value) >= 100 ? Math.round(value) : Math.round(value * 100) / 100);
}

export function percent(share: number): string {
  return `${figure(share * 100)}%`;
}

export function cells(units: number): string {
  return `${Math.round((10 * units) / CELL) / 10} cells`;
}

export function listed(words: readonly string[], last = "and"): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${last} ${words.at(-1)}` : (words[0] ?? "");
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

export function describeAmount(amount: Amount, grade: Grade, write = figure): string {
  const perRank = typeof amount === "object" && "perRank" in amount ? atLevel(amount.perRank, grade.level) : 0;
  return write(amountOf(amount, grade)) + (perRank === 0 ? "" : ` (${signed(write(perRank))} a rank)`);
}

function signed(text: string): string {
  return /^[-−+]/.test(text) ? text.replace("-", "−") : `+${text}`;
}

const STAT_NAMES: Record<Stat, string> = {
  damage: "damage",
  attackSpeed: "attack speed",
  range: "range",
  critChance: "critical chance",
  critMultiplier: "critical damage",
  moveSpeed: "speed",
  armour: "armour",
  spellDamageTaken: "spell damage taken",
  bounty: "bounty",
};

export function describeModifier({ stat, amount, against }: Modifier, grade: Grade): string {
  const whom = against.length > 0 ? ` against ${listed(against)} creeps` : "";
  return `${describeAmount(amount, grade, (share) => signed(percent(share)))} ${STAT_NAMES[stat]}${whom}`;
}

/** What a buff does, without how long for. */
export function describeBuff(pack: Pack, id: string, grade: Grade): string {
  const { modifiers, periodic } = pack.buffs[id]!;
  const parts = modifiers.map((modifier) => describeModifier(modifier, grade));
  if (periodic) {
    const pulses = periodic.effects.map((effect) => describeEffect(pack, effect, grade, "buff"));
    parts.push(`${listed(pulses)} every ${figure(periodic.every)} s`);
  }
  return listed(parts);
}

function describeEffect(pack: Pack, effect: Effect, grade: Grade, within: Wording["within"]): string {
  const whom = describeAim(effect, grade);
  return kindOfEffect(effect).describe(effect, {
    pack,
    whom,
    toWhom: whom && ` to${whom}`,
    within,
    value: (amount) => amountOf(amount, grade),
    figure: (amount) => describeAmount(amount, grade),
    percent: (amount) => describeAmount(amount, grade, percent),
    distance: (amount) => cells(amountOf(amount, grade)),
    describeBuff: (id) => describeBuff(pack, id, grade),
  });
}

function describeAim(effect: Effect, grade: Grade): string {
  if (!isAimed(effect) || effect.to === "target") return "";
  if (effect.to === "self") return " itself";
  const kind = effect.to === "creeps" && effect.hits !== "both" ? `${effect.hits} creeps` : effect.to;
  return ` ${kind} ${effect.radius === undefined ? "in range" : `within ${cells(amountOf(effect.radius, grade))}`}`;
}

const OCCASIONS: Record<Exclude<Trigger, "periodic">, string> = {
  create: "on arrival",
  attack: "on attack",
  damage: "on hit",
  kill: "on a kill",
  rank: "on gaining a rank",
  hurt: "when hit",
  death: "on death",
  enter: "when a creep comes in range",
  aura: "always",
  struck: "when struck",
};

export function describeAbility(pack: Pack, ability: Ability, grade: Grade): string {
  const { on, every, when, chance, chanceAgainst, effects } = ability;
  const chances = Object.entries(chanceAgainst).map(
    ([size, other]) => `${describeAmount(other, grade, percent)} against ${size} creeps`,
  );
  const isSure = amountOf(chance, grade) >= 1 && chances.length === 0;
  const terms = [
    on === "periodic" ? `every ${figure(every)} s` : OCCASIONS[on],
    on !== "periodic" && every > 0 && `at most every ${figure(every)} s`,
    when.size && `against ${listed(when.size, "or")} creeps`,
    when.category && `against ${listed(when.category, "or")} creeps`,
    when.healthBelow !== undefined && `below ${percent(when.healthBelow)} health`,
    when.towerWithin !== undefined && `with a tower within ${cells(when.towerWithin)}`,
    !isSure && [`with a ${describeAmount(chance, grade, percent)} chance`, ...chances].join(", or "),
    listed(effects.map((effect) => describeEffect(pack, effect, grade, on === "aura" ? "aura" : "ability"))),
  ];
  return sentence(terms.filter(Boolean).join(", "));
}
