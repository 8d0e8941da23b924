import { afterShield, typeFactor } from "../../content/defences.ts";
import { SPELL } from "../../content/words.ts";
import { COST } from "../costs.ts";
import { announce, kindOf, type Match } from "../match.ts";
import { noteDeed } from "../orders/purchases.ts";
import type { Creep, Source } from "../world.ts";
import { bonusOf, factor, fromBuffs } from "./stats.ts";
import { trigger, triggerFrom, triggerStruck } from "./triggers.ts";
import { wearDown } from "./wounds.ts";

/** How a blow is dealt. One that comes from a `struck` ability has no `elements`, not even none, and sets off no other. */
export interface Blow {
  attack: string;
  elements?: readonly string[];
}

/** A weapon's hit: it meets armour and shield, and sets off `damage` and `hurt`. Returns the damage that got through. */
export function dealWeaponHit(match: Match, source: Source, creep: Creep, damage: number, blow: Blow): number {
  if (creep.gone) return 0;
  match.budget.spend(COST.hit);
  noteDeed(match, source.tower);
  const kind = kindOf(match, creep);
  const aimed = damage * factor(bonusOf(match, source, "damage", kind));
  const dealt = afterShield(afterArmour(match, creep, aimed, blow.attack), kind);
  if (dealt <= 0) return 0;
  triggerFrom(match, "damage", source, creep, dealt);
  land(match, source, creep, dealt, blow);
  if (!creep.gone) trigger(match, "hurt", creep);
  return dealt;
}

/**
 * Damage from an ability or a buff. It is no hit: it passes shields, and sets off no `damage` or `hurt` ability.
 * Returns the damage that got through.
 */
export function dealAbilityDamage(
  match: Match,
  source: Source | null,
  creep: Creep,
  damage: number,
  blow: Blow,
): number {
  match.budget.spend(COST.hit);
  const dealt = afterArmour(match, creep, damage, blow.attack);
  if (dealt > 0) land(match, source, creep, dealt, blow);
  return dealt;
}

export function announceCritical(match: Match, creep: Creep, dealt: number): void {
  const damage = Math.round(Math.min(dealt, 1e9));
  if (damage > 0) announce(match, { type: "critical", tick: match.world.tick, creep: creep.id, damage });
}

function land(match: Match, source: Source | null, creep: Creep, damage: number, { elements }: Blow): void {
  if (source && elements) triggerStruck(match, creep, source, elements, damage);
  wearDown(match, source, creep, damage);
}

function afterArmour(match: Match, creep: Creep, damage: number, attack: string): number {
  const bonus = attack === SPELL ? fromBuffs(match, creep, "spellDamageTaken") : -fromBuffs(match, creep, "armour");
  return damage * typeFactor(match.pack, attack, kindOf(match, creep)) * factor(bonus);
}
