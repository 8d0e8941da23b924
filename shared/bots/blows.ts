import { type Amount, amountOf, type Grade } from "../content/amounts.ts";
import { canHit, typeFactor } from "../content/defences.ts";
import { deedsOf, isAimed, kindOfEffect } from "../content/effects.ts";
import type { BuffRow, Effect } from "../content/schema/ability.ts";
import type { CreepSpec, PowerSpec } from "../content/tables.ts";
import type { Match } from "../sim/match.ts";
import type { Buff } from "../sim/world.ts";
import { EFFORT } from "./effort.ts";

/** What a power is worth against one creep, in hit points. */

export interface Victim {
  creep: CreepSpec;
  hp: number;
  buffs: readonly Buff[];
  /** Hit points a second that the towers take off it, which is what holding it back or cursing it adds to. */
  underFire: number;
}

export interface Caster {
  match: Match;
  grade: Grade;
  /** The elements that the team can strike with, and so the conditions that it can set off. */
  elements: ReadonlySet<string>;
}

/** The share of a lasting power's pulses that a creep stays for. */
const STAYING = 0.6;
/** The chance that a condition is set off, in a team that can. */
const FOLLOWED_UP = 0.6;

export function powerWorth(caster: Caster, power: PowerSpec, victim: Victim): number {
  const pulses = 1 + STAYING * Math.floor(power.lasts / power.every);
  const { harm, lingering } = weigh(caster, power.effects, victim);
  return Math.min(victim.hp, harm * pulses * power.strength + lingering * Math.sqrt(pulses));
}

/** What it would add by setting off the conditions that the creep bears. */
export function combinationWorth(caster: Caster, { effects }: PowerSpec, victim: Victim): number {
  const elements = new Set(elementsOf(effects));
  const { buffs } = caster.match.tables;
  return victim.buffs.reduce(
    (sum, { kind, source }) =>
      sum + setOff({ ...caster, elements, grade: source ?? caster.grade }, buffs.get(kind)!, victim),
    0,
  );
}

export function elementsOf(effects: readonly Effect[]): string[] {
  return effects.flatMap((effect) => deedsOf(effect).damage?.element ?? []);
}

function setOff(caster: Caster, { abilities }: BuffRow, victim: Victim): number {
  const fitting = abilities.find(
    ({ combination, when }) => combination && (!when.element || when.element.some((word) => caster.elements.has(word))),
  );
  // What it leaves in turn is not followed further, as conditions may leave each other.
  return fitting ? weigh(caster, fitting.effects, victim, false).harm : 0;
}

/** `harm` comes with every pulse; `lingering` is of buffs, which a further pulse only refreshes. */
function weigh(
  caster: Caster,
  effects: readonly Effect[],
  victim: Victim,
  followsBuffs = true,
): { harm: number; lingering: number } {
  const { pack, budget } = caster.match;
  const { creep, hp, underFire } = victim;
  const value = (amount: Amount): number => amountOf(amount, caster.grade);
  let [harm, lingering] = [0, 0];
  budget.spend(EFFORT.matchup * effects.length);
  for (const effect of effects) {
    if (!isAimed(effect) || (effect.to !== "target" && effect.to !== "creeps") || !canHit(effect.hits, creep)) continue;
    kindOfEffect(effect).weigh?.(effect, {
      hp,
      hit: 0,
      value,
      addDamage: (damage, attack) => (harm += damage * typeFactor(pack, attack, creep)),
      addLoss: (loss) => (harm += loss),
      addHalt: (seconds) => (harm += creep.immune.includes("stun") ? 0 : seconds * underFire),
      addSetback: (distance) => (harm += creep.immune.includes("push") ? 0 : (distance / creep.speed) * underFire),
      addBuff(id, strength, seconds) {
        if (!followsBuffs) return;
        const buff = pack.buffs[id]!;
        lingering += strength * value(seconds ?? buff.seconds) * eachSecond(caster, buff, victim);
        lingering += FOLLOWED_UP * setOff(caster, buff, victim);
      },
    });
  }
  return { harm, lingering };
}

function eachSecond(caster: Caster, { modifiers, periodic, reveals }: BuffRow, victim: Victim): number {
  let share = Number(reveals && victim.creep.hidden);
  for (const { stat, amount } of modifiers) {
    const change = amountOf(amount, caster.grade);
    if (stat === "moveSpeed" || stat === "armour") share -= change;
    if (stat === "spellDamageTaken") share += change / 2;
  }
  return (
    share * victim.underFire + (periodic ? weigh(caster, periodic.effects, victim, false).harm / periodic.every : 0)
  );
}
