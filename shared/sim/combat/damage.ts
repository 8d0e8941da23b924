import { afterShield, typeFactor } from "../../content/defences.ts";
import { toHundredths } from "../../content/units.ts";
import { SPELL } from "../../content/words.ts";
import { removeCreep } from "../actors/creeps.ts";
import { removeTower } from "../actors/towers.ts";
import { COST } from "../costs.ts";
import { announce, kindOf, type Match, specOf } from "../match.ts";
import { payBounty } from "../team/income.ts";
import type { Creep, Source, Tower } from "../world.ts";
import { restat } from "./buffs.ts";
import { bonusOf, factor, fromBuffs } from "./stats.ts";
import { trigger, triggerFrom, triggerStruck, windTimers } from "./triggers.ts";

/** How a blow is dealt. One that comes from a `struck` ability has no `elements`, not even none, and sets off no other. */
export interface Blow {
  attack: string;
  elements?: readonly string[];
}

/** A weapon's hit: it meets armour and shield, and sets off `damage` and `hurt`. Returns the damage that got through. */
export function dealWeaponHit(match: Match, source: Source, creep: Creep, damage: number, blow: Blow): number {
  if (creep.gone) return 0;
  match.budget.spend(COST.hit);
  const kind = kindOf(match, creep);
  const aimed = damage * factor(bonusOf(match, source, "damage", kind));
  const dealt = afterShield(afterArmour(match, creep, aimed, blow.attack), kind);
  if (dealt <= 0) return 0;
  triggerFrom(match, "damage", source, creep, dealt);
  wearDown(match, source, creep, dealt, blow);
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
  if (dealt > 0) wearDown(match, source, creep, dealt, blow);
  return dealt;
}

export function announceCritical(match: Match, creep: Creep, dealt: number): void {
  const damage = Math.round(Math.min(dealt, 1e9));
  if (damage > 0) announce(match, { type: "critical", tick: match.world.tick, creep: creep.id, damage });
}

/** A barrier takes the damage first, and no blow skips a phase. */
function wearDown(match: Match, source: Source | null, creep: Creep, damage: number, { elements }: Blow): void {
  if (source && elements) triggerStruck(match, creep, source, elements, damage);
  const passed = creep.barrier ? damage - wearBarrier(match, source, creep, damage) : damage;
  const { becomes } = kindOf(match, creep);
  const untilPhase = becomes ? Math.max(0, creep.hp - creep.maxHp * becomes.below) : Infinity;
  takeHitPoints(match, source, creep, Math.min(passed, untilPhase || passed));
  if (becomes && passed >= untilPhase && !creep.gone) enterPhase(match, creep, becomes.creep);
}

/** Returns the damage that it took. */
function wearBarrier(match: Match, source: Source | null, creep: Creep, damage: number): number {
  const worn = Math.min(creep.barrier!, damage);
  creep.barrier! -= worn;
  noteDamage(match, source, creep, worn);
  if (creep.barrier === 0) announce(match, { type: "breached", tick: match.world.tick, creep: creep.id });
  return worn;
}

function enterPhase(match: Match, creep: Creep, kind: string): void {
  const next = match.tables.creeps.get(kind)!;
  // It keeps its route, so it must travel the same way.
  if (next.flies !== kindOf(match, creep).flies) return;
  creep.spec = next.index;
  if (next.barrier > 0) creep.barrier = creep.maxHp * next.barrier;
  creep.timers = [];
  delete creep.counts;
  windTimers(match, creep);
  restat(match, creep);
  announce(match, { type: "phase", tick: match.world.tick, creep: creep.id });
  trigger(match, "create", creep);
}

function afterArmour(match: Match, creep: Creep, damage: number, attack: string): number {
  const bonus = attack === SPELL ? fromBuffs(match, creep, "spellDamageTaken") : -fromBuffs(match, creep, "armour");
  return damage * typeFactor(match.pack, attack, kindOf(match, creep)) * factor(bonus);
}

/** Nothing defends against this. It is the one way in which a creep is killed. */
export function takeHitPoints(match: Match, source: Source | null, creep: Creep, damage: number): void {
  const dealt = Math.min(creep.hp, damage);
  creep.hp -= dealt;
  noteDamage(match, source, creep, dealt);
  if (creep.hp <= 0) kill(match, source, creep);
}

function noteDamage(match: Match, source: Source | null, creep: Creep, dealt: number): void {
  if (source) match.world.seats[source.seat]!.damage += dealt;
  match.observer.damaged?.(creep, source, dealt);
  match.observer.creepChanged?.(creep);
}

function kill(match: Match, source: Source | null, creep: Creep): void {
  const { world } = match;
  const kind = kindOf(match, creep);
  const bonus = fromBuffs(match, creep, "bounty") + (source ? bonusOf(match, source, "bounty") : 0);
  const bounty = toHundredths(kind.bounty * factor(bonus));
  removeCreep(match, creep);
  const paid = payBounty(match, creep, bounty);
  world.score += bounty;
  announce(match, { type: "death", tick: world.tick, creep: creep.id, bounty: paid });
  trigger(match, "death", creep);
  if (!source) return;

  world.seats[source.seat]!.kills++;
  triggerFrom(match, "kill", source, creep);
  const tower = match.towers.get(source.tower);
  if (tower) credit(match, tower, kind.experience);
}

function credit(match: Match, tower: Tower, experience: number): void {
  const { ranks } = match.pack;
  tower.kills++;
  match.observer.towerChanged?.(tower);
  if (!ranks) return;
  tower.experience += experience;
  while (tower.rank < ranks.top && tower.experience >= ranks.first + ranks.step * tower.rank) {
    tower.experience -= ranks.first + ranks.step * tower.rank++;
    restat(match, tower);
    trigger(match, "rank", tower);
  }
}

/** Only a tower with hit points can be hurt. */
export function hurtTower(match: Match, tower: Tower, damage: number): void {
  if (specOf(match, tower).hp === 0) return;
  tower.hp -= damage;
  match.observer.towerChanged?.(tower);
  if (tower.hp <= 0) destroy(match, tower);
}

export function destroy(match: Match, tower: Tower): void {
  removeTower(match, tower);
  announce(match, { type: "destroyed", tick: match.world.tick, x: tower.x, y: tower.y });
  trigger(match, "death", tower);
}
