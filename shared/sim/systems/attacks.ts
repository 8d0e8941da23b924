import { amountOf } from "../../content/amounts.ts";
import type { Weapon } from "../../content/tables.ts";
import { direction, turnTowards } from "../../math/geometry.ts";
import { rolls } from "../../math/random.ts";
import { bonusOf, factor, sourceOf } from "../combat/stats.ts";
import { trigger } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { announce, type Match, positionOf, specOf } from "../match.ts";
import type { Creep, Tower } from "../world.ts";
import { launch } from "./shots.ts";
import { chooseTargets } from "./targeting.ts";

/** However it is hindered, a tower keeps this share of its rate of fire. Only a stun stops it. */
const LEAST_RATE = 0.1;

export function attack(match: Match): void {
  for (const tower of match.world.towers) {
    if (match.world.tick < tower.readyAt || tower.gone) continue;
    const { weapon } = specOf(match, tower);
    if (!weapon) continue;
    match.budget.spend(COST.aim);
    const targets = chooseTargets(match, tower, weapon);
    if (aim(match, tower, weapon, targets[0])) fire(match, tower, weapon, targets);
  }
}

/** Returns whether the tower faces its target. */
function aim(match: Match, tower: Tower, weapon: Weapon, target: Creep | undefined): boolean {
  if (tower.target !== (target?.id ?? 0)) {
    tower.target = target?.id ?? 0;
    tower.streak = 0;
    // A beam is state, not an event, so that someone who joins late sees it too.
    if (weapon.kind === "beam") match.observer.towerChanged?.(tower);
  }
  return !!target && turnTowards(tower.heading, direction(tower, positionOf(match, target)), weapon.turnLimit);
}

function fire(match: Match, tower: Tower, weapon: Weapon, targets: Creep[]): void {
  const { world } = match;
  const spec = specOf(match, tower);
  const source = sourceOf(match, tower);
  // The fraction of a tick by which the last attack was late carries over, so that a small speed bonus counts.
  const from = world.tick - tower.readyAt < 1 ? tower.readyAt : world.tick;
  tower.readyAt = from + spec.cooldown / Math.max(LEAST_RATE, factor(bonusOf(match, source, "attackSpeed")));

  const ramp = weapon.ramp ? Math.min(weapon.ramp.most, weapon.ramp.step * tower.streak++) : 0;
  const damage = spec.damage * factor(bonusOf(match, source, "damage")) * (1 + ramp);
  const chance = amountOf(weapon.critChance, source) + bonusOf(match, source, "critChance");
  for (const target of targets) {
    const critical = rolls(world, chance);
    const multiplier = critical
      ? amountOf(weapon.critMultiplier, source) + bonusOf(match, source, "critMultiplier")
      : 1;
    if (weapon.kind !== "beam") announce(match, { type: "shot", tick: world.tick, tower: tower.id, creep: target.id });
    trigger(match, "attack", tower, target);
    launch(match, tower, target, { source, damage: damage * multiplier, critical, bounced: [] });
  }
}
