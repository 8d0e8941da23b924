import type { Pack } from "./schema/pack.ts";

export const MAX_STARS = 3;

/** The share of its lives that a team must keep for one, two and three stars. */
const SHARES_KEPT = [0, 0.5, 0.9];

/** How a match stands, in the words of the synced state. */
export interface Finish {
  phase: string;
  lives: number;
  mode: string;
  ranked: boolean;
  tooLate: boolean;
}

/** The fewest lives, out of so many at the start, that earn one, two and three stars. */
export function livesForStars(atStart: number): number[] {
  return SHARES_KEPT.map((share) => Math.max(1, Math.ceil(share * atStart)));
}

/** Whether it is a stage with twists that are not its challenge's. Some make a stage easier, so it then earns nothing. */
export function hasHostsTwists({ variant, stages }: Pack): boolean {
  if (!variant?.stage) return false;
  const own = variant.challenge ? stages[variant.stage]!.challenge!.twists : [];
  return variant.twists.some((id) => !own.includes(id));
}

/**
 * A retried match earns one star at most, and one that a newcomer joined in its last wave none. A challenge earns one,
 * as a win of its stage, and only with no retry.
 */
export function starsFor({ phase, lives, mode, ranked, tooLate }: Finish, pack: Pack): number {
  if (phase !== "won" || tooLate || hasHostsTwists(pack)) return 0;
  if (pack.variant?.challenge) return ranked ? 1 : 0;
  return ranked ? livesForStars(pack.modes[mode]!.lives).filter((least) => lives >= least).length : 1;
}
