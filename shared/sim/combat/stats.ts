import { amountOf, type Grade, UNGRADED } from "../../content/amounts.ts";
import { countsAgainst } from "../../content/defences.ts";
import type { Modifier } from "../../content/schema/ability.ts";
import type { CreepSpec } from "../../content/tables.ts";
import type { Stat } from "../../content/words.ts";
import { COST } from "../costs.ts";
import { type Match, specOf } from "../match.ts";
import type { Actor, Buff, Creep, Source, Tower } from "../world.ts";

/** However many slows it bears, a creep keeps this share of its speed. Only a stun stops it. */
const LEAST_SPEED = 0.15;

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
  return sumOf(modifiers, stat, buff.source ?? UNGRADED, against);
}

export function fromBuffs(match: Match, actor: Actor, stat: Stat, against?: CreepSpec): number {
  let sum = 0;
  for (const buff of actor.buffs) sum += ofBuff(match, buff, stat, against);
  return sum;
}

/** All that modifies a stat of the tower behind a source: its table, its rank and, while it stands, its buffs. */
export function bonusOf(match: Match, source: Source, stat: Stat, against?: CreepSpec): number {
  const tower = match.towers.get(source.tower);
  const { modifiers } = specOf(match, source);
  match.budget.spend(COST.modifier * modifiers.length);
  return sumOf(modifiers, stat, source, against) + (tower ? fromBuffs(match, tower, stat, against) : 0);
}

/** What a bonus multiplies its stat by. Bonuses add up, and never take a stat below nothing. */
export function factor(bonus: number): number {
  return Math.max(0, 1 + bonus);
}

/** Changes of speed multiply, so that a second slow is worth as much as the first. */
export function paceOf(match: Match, creep: Creep): number {
  let pace = 1;
  for (const buff of creep.buffs) pace *= factor(ofBuff(match, buff, "moveSpeed"));
  return Math.max(LEAST_SPEED, pace);
}

export function sourceOf(match: Match, tower: Tower): Source {
  return { tower: tower.id, spec: tower.spec, seat: tower.seat, level: specOf(match, tower).level, rank: tower.rank };
}
