import { direction, turnTowards } from "../geometry.ts";
import { type Match, positionOf, specOf } from "../match.ts";
import { sourceOf } from "../towers.ts";
import type { Tower } from "../world.ts";
import { launch } from "./shots.ts";
import { chooseTarget } from "./targeting.ts";

export function attack(match: Match): void {
  for (const tower of match.world.towers) {
    if (match.world.tick >= tower.readyAt) aimAndFire(match, tower);
  }
}

function aimAndFire(match: Match, tower: Tower): void {
  const { tick } = match.world;
  const { weapon, cooldown, damage } = specOf(match, tower);
  const target = chooseTarget(match, tower, weapon);
  tower.target = target?.id ?? 0;
  if (!target) return;
  if (!turnTowards(tower.heading, direction(tower, positionOf(match, target)), weapon.turnLimit)) return;

  tower.readyAt = tick + cooldown;
  match.observer.happened?.({ type: "shot", tick, tower: tower.id, creep: target.id });
  launch(match, sourceOf(tower), tower, target, damage);
}
