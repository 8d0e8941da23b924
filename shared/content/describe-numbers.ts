import { type Amount, amountOf, atLevel, type Grade, scaled } from "./amounts.ts";
import type { Modifier } from "./schema/ability.ts";
import { CELL } from "./units.ts";
import type { Stat } from "./words.ts";

/** Numbers, lists and modifiers in words. */

/** Whose numbers are put in words. */
export interface Bearer extends Grade {
  /** A hero's numbers are given as they stand, and those for whole `families` from the first level to the last. */
  is?: "tower" | "families" | "hero" | "creep";
  /** What its damage, healing and modifiers are multiplied by. */
  scale?: number;
}

export function figure(value: number): string {
  return String(Math.abs(value) >= 100 ? Math.round(value) : Math.round(value * 100) / 100);
}

export function percent(share: number): string {
  return `${figure(share * 100)}%`;
}

export function cells(units: number): string {
  return counted(Math.round((10 * units) / CELL) / 10, "cell");
}

export function everySo(seconds: number): string {
  return seconds === 1 ? "every second" : `every ${figure(seconds)} s`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(words: readonly string[], last = "and"): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${last} ${words.at(-1)}` : (words[0] ?? "");
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

export function describeAmount(amount: Amount, bearer: Bearer, write = figure): string {
  const [now, last] = [amountOf(amount, bearer), amountOf(amount, { ...bearer, level: Infinity })];
  if (bearer.is === "families" && last !== now) return `${write(now)} to ${write(last)}`;
  const grows = bearer.is !== "hero" && typeof amount === "object" && "perRank" in amount;
  const perRank = grows ? atLevel(amount.perRank, bearer.level) : 0;
  return write(now) + (perRank === 0 ? "" : ` (${signed(write(perRank))} a rank)`);
}

function signed(text: string): string {
  return /^[-−+]/.test(text) ? text.replace("-", "−") : `+${text}`;
}

export function signedPercent(share: number): string {
  return signed(percent(share));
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

export function describeModifier({ stat, amount, against }: Modifier, bearer: Bearer): string {
  const whom = against.length > 0 ? ` against ${listed(against)} creeps` : "";
  return `${describeAmount(scaled(amount, bearer.scale ?? 1), bearer, signedPercent)} ${STAT_NAMES[stat]}${whom}`;
}
