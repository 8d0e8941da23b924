import { UNLIMITED } from "../sim/budget.ts";
import type { Match } from "../sim/match.ts";

/** What the parts of a bot's thinking count as, in the units of sim/costs.ts. */
export const EFFORT = {
  /** One item of a list that is looked over. */
  glance: 1,
  /** One point of a track: drawn, and weighed for a tower. */
  trackPoint: 20,
  weighing: 2,
  /** Asking what a tower reaches of one track. */
  cover: 6,
  /** A tower or creep that is sized up. */
  actor: 40,
  /** A tower against a creep, and as much again for each of its effects. */
  matchup: 40,
  /** A tower's worth against one threat. */
  rating: 4,
} as const;

/** For one turn. It is less than a tick may take, and well above what any built-in map asks. */
const TURN_EFFORT = 3_000_000;

/** Returns whether the thought was finished. If not, it was cut off where it stood, and the match is none the worse. */
export function think({ budget }: Match, thought: () => void, effort = TURN_EFFORT): boolean {
  return budget.attempt({ ...UNLIMITED, work: effort }, thought) === undefined;
}
