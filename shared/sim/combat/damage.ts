import { afterShield, typeFactor } from "../../content/defences.ts";
import { toHundredths } from "../../content/units.ts";
import { MAX_RANK, SPELL } from "../../content/words.ts";
import { removeCreep } from "../actors/creeps.ts";
import { removeTower } from "../actors/towers.ts";
import { COST } from "../costs.ts";
import { announce, kindOf, type Match, specOf } from "../match.ts";
import { payEverySeat } from "../orders/wallets.ts";
import type { Creep, Source, Tower } from "../world.ts";
import { restat } from "./buffs.ts";
import { bonusOf, factor, fromBuffs } from "./stats.ts";
import { trigger, triggerFrom } from "./triggers.ts";

/** A weapon's hit: it meets armour and shield, and sets off `damage` and `hurt`. Returns the damage that got through. */
export function dealWeaponHit(match: Match, source: Source, creep: Creep, damage: number, attack: string): number {
  if (creep.gone) return 0;
  match.budget.spend(COST.hit);
  const kind = kindOf(match, creep);
  const aimed = damage * factor(bonusOf(match, source, "damage", kind));
  const dealt = afterShield(afterArmour(match, creep, aimed, attack), kind);
  if (dealt <= 0) return 0;
  triggerFrom(match, "damage", source, creep, dealt);
  takeHitPoints(match, source, creep, dealt);
  if (!creep.gone) trigger(match, "hurt", creep);
  return dealt;
}

/** Damage from an ability or a buff. It is no hit: it passes shields, and sets off no `damage` or `hurt` ability. */
export function dealAbilityDamage(
  match: Match,
  source: Source | null,
  creep: Creep,
  damage: number,
  attack: string,
): void {
  match.budget.spend(COST.hit);
  const dealt = afterArmour(match, creep, damage, attack);
  if (dealt > 0) takeHitPoints(match, source, creep, dealt);
}

function afterArmour(match: Match, creep: Creep, damage: number, attack: string): number {
  const bonus = attack === SPELL ? fromBuffs(match, creep, "spellDamageTaken") : -fromBuffs(match, creep, "armour");
  return damage * typeFactor(match.pack, attack, kindOf(match, creep)) * factor(bonus);
}

/** Nothing defends against this. It is the one way in which a creep is killed. */
export function takeHitPoints(match: Match, source: Source | null, creep: Creep, damage: number): void {
  const dealt = Math.min(creep.hp, damage);
  creep.hp -= dealt;
  if (source) match.world.seats[source.seat]!.damage += dealt;
  match.observer.damaged?.(creep, source, dealt);
  match.observer.creepChanged?.(creep);
  if (creep.hp <= 0) kill(match, source, creep);
}

function kill(match: Match, source: Source | null, creep: Creep): void {
  const { world } = match;
  const kind = kindOf(match, creep);
  const bonus = fromBuffs(match, creep, "bounty") + (source ? bonusOf(match, source, "bounty") : 0);
  const bounty = toHundredths(kind.bounty * factor(bonus));
  removeCreep(match, creep);
  payEverySeat(world, bounty);
  world.score += bounty;
  announce(match, { type: "death", tick: world.tick, creep: creep.id, bounty });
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
  while (tower.rank < MAX_RANK && tower.experience >= ranks.first + ranks.step * tower.rank) {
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
