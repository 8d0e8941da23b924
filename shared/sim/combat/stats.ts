import { amountOf, type Grade, UNGRADED } from "../../content/amounts.ts";
import type { Weapon } from "../../content/arms.ts";
import { countsAgainst } from "../../content/defences.ts";
import type { Modifier } from "../../content/schema/ability.ts";
import type { CreepSpec } from "../../content/tables.ts";
import { MOST_HASTE, type Stat } from "../../content/words.ts";
import { COST } from "../costs.ts";
import { armsOf, defenderOf, kindOf, type Match } from "../match.ts";
import type { Actor, Buff, Creep, Defender, Source } from "../world.ts";

/** However many slows it bears, a creep keeps this share of its speed. Only a stun stops it. */
const LEAST_SPEED = 0.15;
/** The same for a tower and its rate of fire. */
const LEAST_RATE = 0.1;

/** Without `against`, the modifiers that always count. With it, only those that single that creep out. */
export function sumOf(modifiers: readonly Modifier[], stat: Stat, grade: Grade, against?: CreepSpec): number {
  let sum = 0;
  for (const modifier of modifiers) {
    if (modifier.stat !== stat) continue;
    if (against ? countsAgainst(modifier, against) : modifier.against.length === 0)
      sum += amountOf(modifier.amount, grade);
  }
  return sum;
}

function ofBuff(match: Match, buff: Buff, stat: Stat, against?: CreepSpec): number {
  const { modifiers } = match.tables.buffs.get(buff.kind)!;
  match.budget.spend(COST.buff + COST.modifier * modifiers.length);
  return sumOf(modifiers, stat, buff.source ?? UNGRADED, against) * scaleOf(buff);
}

/** What a buff's numbers are multiplied by. */
export function scaleOf({ scale = 1, stacks = 1 }: Buff): number {
  return scale * stacks;
}

export function fromBuffs(match: Match, actor: Actor, stat: Stat, against?: CreepSpec): number {
  let sum = 0;
  for (const buff of actor.buffs) sum += ofBuff(match, buff, stat, against);
  return sum;
}

/** All that modifies a stat of the tower or hero behind a source: its table, its rank and, while it stands, its buffs. */
export function bonusOf(match: Match, source: Source, stat: Stat, against?: CreepSpec): number {
  const defender = defenderOf(match, source);
  const { modifiers } = armsOf(match, source);
  match.budget.spend(COST.modifier * modifiers.length);
  return sumOf(modifiers, stat, source, against) + (defender ? fromBuffs(match, defender, stat, against) : 0);
}

/** What a bonus multiplies its stat by. Bonuses add up, and never take a stat below nothing. */
export function factor(bonus: number): number {
  return Math.max(0, 1 + bonus);
}

export function rateFactor(bonus: number): number {
  return Math.max(LEAST_RATE, factor(bonus));
}

/** Changes of speed multiply, so that a second slow is worth as much as the first. */
export function paceOf(match: Match, creep: Creep): number {
  const { crossing, buffs } = creep;
  const least = (crossing || buffs.length > 0) && kindOf(match, creep).immune.includes("slow") ? 1 : 0;
  let pace = crossing ? Math.max(least, match.pack.terrain[crossing === "bridge" ? "bridgePace" : "floodPace"]) : 1;
  for (const buff of buffs) pace *= Math.max(least, factor(Math.min(MOST_HASTE, ofBuff(match, buff, "moveSpeed"))));
  return Math.max(LEAST_SPEED, pace);
}

/** A soldier's blows are its barracks'. */
export function sourceOf(match: Match, defender: Defender): Source {
  const owner = (defender.is === "fighter" && match.towers.get(defender.barracks)) || defender;
  return { tower: owner.id, spec: owner.spec, seat: owner.seat, level: armsOf(match, owner).level, rank: owner.rank };
}

/** The damage of one attack, with the bonuses that count against every creep. */
export function attackDamage(match: Match, source: Source): number {
  return armsOf(match, source).damage * factor(bonusOf(match, source, "damage"));
}

export function critChanceOf(match: Match, source: Source, weapon: Weapon): number {
  return amountOf(weapon.critChance, source) + bonusOf(match, source, "critChance");
}

export function critMultiplierOf(match: Match, source: Source, weapon: Weapon): number {
  return amountOf(weapon.critMultiplier, source) + bonusOf(match, source, "critMultiplier");
}
