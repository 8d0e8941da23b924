import { playOut } from "#shared/bots/play.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { startTrial, type Trial } from "./trial.ts";

/** A margin lies between this and its inverse. Five halvings find it to within 6%. */
const WIDEST = 32;
const HALVINGS = 5;

/**
 * What creeps' hit points can be multiplied by before the bots lose, found by playing the same seed again. Unlike
 * pressure, it means the same on every map. `isWon` tells how the match went as it is.
 */
export function marginOf(pack: Pack, trial: Trial, isWon: boolean): number {
  const mode = pack.modes[trial.mode]!;
  let [won, lost] = isWon ? [1, WIDEST] : [1 / WIDEST, 1];
  for (let i = 0; i < HALVINGS; i++) {
    const factor = Math.sqrt(won * lost);
    const changed = { ...pack, modes: { [trial.mode]: { ...mode, hp: mode.hp * factor } } };
    if (playOut(startTrial(changed, trial)).match.world.phase === "won") won = factor;
    else lost = factor;
  }
  return Math.sqrt(won * lost);
}
