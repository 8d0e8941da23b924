import { setImmediate as breathe } from "node:timers/promises";
import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch } from "#shared/sim/create.ts";
import type { Match } from "#shared/sim/match.ts";

/** Ticks played in one go, before the other rooms get their turn. */
const SLICE = 250;

/**
 * Plays a match's log again up to the start of its last wave. The towers get new ids, since those of the abandoned
 * wave must never be used again.
 */
export async function replayToLastWave(old: Match): Promise<{ match: Match; checkpoints: Checkpoint[] }> {
  const shift = old.world.towersBuilt;
  const match = createMatch(old.pack, { ...old.settings, firstTower: old.settings.firstTower + shift }, old.rules);
  const checkpoints: Checkpoint[] = [];
  const { world } = match;
  while (world.wave < old.world.wave && world.phase === "playing") {
    const entry = old.log[match.log.length];
    if (entry?.tick === world.tick) {
      const order = "id" in entry.order ? { ...entry.order, id: entry.order.id + shift } : entry.order;
      if (!apply(match, entry.seat, order).ok)
        throw new Error(`the ${order.type} at tick ${entry.tick} does not replay`);
    } else {
      stepAndMark(match, checkpoints);
      if (world.tick % SLICE === 0) await breathe();
    }
  }
  return { match, checkpoints };
}
