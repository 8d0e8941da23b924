import { TICKS_PER_SECOND } from "../content/units.ts";
import { hashOf } from "../math/hash.ts";
import type { Match } from "../sim/match.ts";
import { step } from "../sim/step.ts";

export const CHECKPOINT_TICKS = 30 * TICKS_PER_SECOND;

/** The hash of the world just after a tick's step, before that tick's orders. */
export interface Checkpoint {
  tick: number;
  hash: string;
}

export function stepAndMark(match: Match, checkpoints: Checkpoint[]): void {
  const { world } = match;
  if (world.phase !== "playing") return;
  step(match);
  if (world.tick % CHECKPOINT_TICKS === 0) checkpoints.push({ tick: world.tick, hash: hashOf(world) });
}
