import { removeCreep } from "../creeps.ts";
import { kindOf, type Match } from "../match.ts";
import { toHundredths } from "../units.ts";
import { payEverySeat } from "../wallets.ts";
import type { Creep } from "../world.ts";

/** Creeps move by their trajectories alone, so all that is left to do is to notice who has arrived. */
export function leakArrivals(match: Match): void {
  for (const creep of match.world.creeps) {
    if (match.world.tick >= creep.arrivesAt && !creep.gone) leak(match, creep);
  }
}

function leak(match: Match, creep: Creep): void {
  const { world } = match;
  const spec = kindOf(match, creep);
  world.lives = Math.max(0, world.lives - spec.lives);
  if (match.pack.leaksPay) payEverySeat(world, toHundredths(spec.bounty));
  removeCreep(match, creep);
  match.observer.happened?.({ type: "leak", tick: world.tick, creep: creep.id });
}
