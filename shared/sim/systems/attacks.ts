import type { Weapon } from "../../content/arms.ts";
import { direction, turnTowards } from "../../math/geometry.ts";
import { rolls } from "../../math/random.ts";
import { attackDamage, bonusOf, critChanceOf, critMultiplierOf, rateFactor, sourceOf } from "../combat/stats.ts";
import { triggerFrom } from "../combat/triggers.ts";
import { COST } from "../costs.ts";
import { announce, armsOf, changed, type Match, positionOf, specOf } from "../match.ts";
import { noteAiming, noteDeed } from "../orders/purchases.ts";
import type { Creep, Defender, Source } from "../world.ts";
import { launch } from "./shots.ts";
import { chooseTargets, costOfFindingNone } from "./targeting.ts";
import { layTrap } from "./traps.ts";

/** The towers' turn. A barracks leaves it to its soldiers. */
export function attack(match: Match): void {
  const { tick } = match.world;
  for (const { tower, job, watch } of match.sentries.byId.values()) {
    if (job === "none" || tick < tower.readyAt) continue;
    if (job === "shoots" && tower.target === 0 && match.creepIndex.isQuiet(watch, tick)) {
      match.budget.spend(COST.aim + costOfFindingNone(match, tower));
      continue;
    }
    const weapon = specOf(match, tower).weapon!;
    if (job === "shoots") shoot(match, tower, weapon);
    else if (layTrap(match, tower, weapon)) reload(match, tower, sourceOf(match, tower));
  }
}

/** Looks for targets, turns, and fires once it faces the best. */
export function shoot(match: Match, defender: Defender, weapon: Weapon): void {
  match.budget.spend(COST.aim);
  const targets = chooseTargets(match, defender, weapon);
  if (targets.length > 0) noteAiming(match, defender.id);
  if (aim(match, defender, weapon, targets[0])) fire(match, defender, weapon, targets);
}

/** Returns whether it faces its target. */
function aim(match: Match, defender: Defender, weapon: Weapon, target: Creep | undefined): boolean {
  if (defender.target !== (target?.id ?? 0)) {
    defender.target = target?.id ?? 0;
    defender.streak = 0;
    // A beam is state, not an event, so that someone who joins late sees it too.
    if (weapon.kind === "beam") changed(match, defender);
  }
  return !!target && turnTowards(defender.heading, direction(defender, positionOf(match, target)), weapon.turnLimit);
}

function reload(match: Match, defender: Defender, source: Source): void {
  const { tick } = match.world;
  // The fraction of a tick by which the last attack was late carries over, so that a small speed bonus counts.
  const from = tick - defender.readyAt < 1 ? defender.readyAt : tick;
  const rate = rateFactor(bonusOf(match, source, "attackSpeed"));
  defender.readyAt = from + armsOf(match, defender).cooldown / rate;
}

export function fire(match: Match, defender: Defender, weapon: Weapon, targets: Creep[]): void {
  const { world } = match;
  const source = sourceOf(match, defender);
  reload(match, defender, source);
  noteDeed(match, defender.id);

  const ramp = weapon.ramp ? Math.min(weapon.ramp.most, weapon.ramp.step * defender.streak++) : 0;
  const damage = attackDamage(match, source) * (1 + ramp);
  const chance = critChanceOf(match, source, weapon);
  for (const target of targets) {
    const critical = rolls(world, chance);
    const multiplier = critical ? critMultiplierOf(match, source, weapon) : 1;
    const { tick } = world;
    if (defender.is === "fighter") announce(match, { type: "strike", tick, fighter: defender.id, creep: target.id });
    else if (weapon.kind !== "beam") announce(match, { type: "shot", tick, tower: defender.id, creep: target.id });
    triggerFrom(match, "attack", source, target);
    launch(match, defender, target, { source, damage: damage * multiplier, critical, bounced: [] });
  }
}
