import { toHundredths } from "../../content/units.ts";
import { bountyOf, removeCreep } from "../actors/creeps.ts";
import { noteLeak } from "../chronicle/noting.ts";
import { announce, kindOf, type Match } from "../match.ts";
import { inOrderOfId } from "../space/search.ts";
import { payBounty } from "../team/income.ts";
import type { Creep } from "../world.ts";

/** Creeps move by their trajectories alone, so all that is left to do is to notice who has arrived. */
export function leakArrivals(match: Match): void {
  const { tick } = match.world;
  const arrived: Creep[] = [];
  for (const index of match.creepIndex.routeIndexes) {
    const { creeps, seen, route } = index;
    if (creeps.length === 0) continue;
    const earliest = index.seenFrom(route.length, tick);
    for (let i = 0; i < creeps.length && seen[i]! >= earliest; i++) {
      const creep = creeps[i]!;
      if (tick >= creep.arrivesAt && !creep.gone) arrived.push(creep);
    }
  }
  for (const creep of inOrderOfId(arrived)) leak(match, creep);
}

function leak(match: Match, creep: Creep): void {
  const { world } = match;
  const livesLost = Math.min(world.lives, kindOf(match, creep).lives);
  world.lives -= livesLost;
  noteLeak(match, creep, livesLost);
  if (match.pack.leaksPay) payBounty(match, creep, toHundredths(bountyOf(match, creep)));
  removeCreep(match, creep);
  announce(match, { type: "leak", tick: world.tick, creep: creep.id });
}
