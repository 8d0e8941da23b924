import { SIZES, type Targeting } from "../../content/words.ts";
import { COST } from "../costs.ts";
import { type Match, specOf } from "../match.ts";
import type { Tower } from "../world.ts";
import { manages } from "./building.ts";
import { type Answer, DONE, refuse } from "./order.ts";

/** Without `prefers` a tower keeps its preference, and with an empty one it has none. */
interface Aim {
  targeting: Targeting;
  prefers?: string;
}

export function aimTower(match: Match, seat: number, id: number, aim: Aim): Answer {
  const tower = match.towers.get(id);
  if (!tower) return refuse("unknown-tower");
  return manages(match.world, seat, tower) ? aimAll(match, [tower], aim) : refuse("not-allowed");
}

/** The seat's own towers of that family, at every level. */
export function aimFamily(match: Match, seat: number, family: string, aim: Aim): Answer {
  match.budget.spend(COST.glance * match.towers.size);
  const towers = match.world.towers.filter((tower) => tower.seat === seat && specOf(match, tower).kind === family);
  return towers.length > 0 ? aimAll(match, towers, aim) : refuse("unknown-tower");
}

function aimAll(match: Match, towers: Tower[], { targeting, prefers }: Aim): Answer {
  if (prefers && !match.tables.creeps.has(prefers) && !SIZES.some((size) => size === prefers)) return refuse("invalid");
  for (const tower of towers) {
    tower.targeting = targeting;
    if (prefers !== undefined) tower.prefers = prefers || undefined;
    tower.target = 0;
    match.observer.towerChanged?.(tower);
  }
  return DONE;
}
