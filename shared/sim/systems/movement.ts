import { toHundredths } from "../../content/units.ts";
import { removeCreep } from "../actors/creeps.ts";
import { kindOf, type Match } from "../match.ts";
import { payEverySeat } from "../orders/wallets.ts";
import type { Creep } from "../world.ts";

/** Creeps move by their trajectories alone, so all that is left to do is to notice who has arrived. */
export function leakArrivals(match: Match): void {
  const { tick } = match.world;
  const arrived: Creep[] = [];
  for (const road of match.creepIndex.roads) {
    const { creeps, seen, route } = road;
    if (creeps.length === 0) continue;
    const earliest = road.seenFrom(route.length, tick);
    for (let i = 0; i < creeps.length && seen[i]! >= earliest; i++) {
      if (tick >= creeps[i]!.arrivesAt) arrived.push(creeps[i]!);
    }
  }
  if (arrived.length > 1) arrived.sort((a, b) => a.id - b.id);
  for (const creep of arrived) leak(match, creep);
}

function leak(match: Match, creep: Creep): void {
  const { world } = match;
  const spec = kindOf(match, creep);
  world.lives = Math.max(0, world.lives - spec.lives);
  if (match.pack.leaksPay) payEverySeat(world, toHundredths(spec.bounty));
  removeCreep(match, creep);
  match.observer.happened?.({ type: "leak", tick: world.tick, creep: creep.id });
}
