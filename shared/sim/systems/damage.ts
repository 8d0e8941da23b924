import { removeCreep } from "../creeps.ts";
import { kindOf, type Match } from "../match.ts";
import { toHundredths } from "../units.ts";
import { payEverySeat } from "../wallets.ts";
import type { Creep, Source } from "../world.ts";

/** The share of a hit that gets through any shield. */
const LEAST_SHARE = 0.1;

export function hit(match: Match, source: Source, creep: Creep, damage: number): void {
  if (creep.gone) return;
  const dealt = Math.min(creep.hp, Math.max(damage - kindOf(match, creep).shield, damage * LEAST_SHARE));
  creep.hp -= dealt;
  match.world.seats[source.seat]!.damage += dealt;
  match.observer.damaged?.(creep, source, dealt);
  match.observer.creepChanged?.(creep);
  if (creep.hp <= 0) kill(match, source, creep);
}

function kill(match: Match, source: Source, creep: Creep): void {
  const { world } = match;
  const bounty = toHundredths(kindOf(match, creep).bounty);
  removeCreep(match, creep);
  payEverySeat(world, bounty);
  world.score += bounty;
  world.seats[source.seat]!.kills++;
  match.observer.happened?.({ type: "death", tick: world.tick, creep: creep.id, bounty });

  const tower = match.towers.get(source.tower);
  if (!tower) return;
  tower.kills++;
  match.observer.towerChanged?.(tower);
}
