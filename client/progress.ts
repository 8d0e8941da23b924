import type { Pack } from "#shared/content/schema/pack.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { stored } from "./storage.ts";

/** This browser's campaign: its best on each map in each mode. */

export interface Best {
  stars: number;
  wave: number;
  score: number;
}

const bests = stored<Record<string, Best>>("bests", {});

export function bestOn(pack: string, map: string, mode: string): Best | undefined {
  return bests.value[`${pack}/${map}/${mode}`];
}

/**
 * One for a win, two with half the lives left, three with nine tenths. A retried match earns one at most, and one that
 * a newcomer joined in its last wave earns none.
 */
export function starsFor({ phase, lives, mode, ranked, tooLate }: MatchState, pack: Pack): number {
  if (phase !== "won" || tooLate) return 0;
  const kept = ranked ? lives / pack.modes[mode]!.lives : 0;
  return kept >= 0.9 ? 3 : kept >= 0.5 ? 2 : 1;
}

export function noteResult(state: MatchState, pack: Pack): void {
  if (state.wave === 0 || state.tooLate) return;
  const { stars = 0, wave = 0, score = 0 } = bestOn(state.pack, state.map, state.mode) ?? {};
  const best = {
    stars: Math.max(stars, starsFor(state, pack)),
    wave: Math.max(wave, state.wave),
    score: Math.max(score, state.score),
  };
  bests.value = { ...bests.value, [`${state.pack}/${state.map}/${state.mode}`]: best };
}
