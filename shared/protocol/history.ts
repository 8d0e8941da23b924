import type { Pack, Variant } from "../content/schema/pack.ts";
import type { Settings } from "../sim/match.ts";
import type { LogEntry } from "../sim/orders/order.ts";
import type { Outcome } from "../sim/world.ts";
import type { Phase } from "./state.ts";

/** What the API answers about past and saved matches. */

/** Enough to watch a match up to a tick. */
export interface Recording {
  pack: Pack;
  settings: Settings;
  /** The version of the rules. */
  rules: number;
  names: string[];
  log: LogEntry[];
  ticks: number;
}

export interface MatchSummary {
  matchId: string;
  /** The room in which it can be continued, if it can. */
  code?: string;
  pack: string;
  map: string;
  mode: string;
  /** For a stage, a day's challenge, a shared map or a match with twists. */
  variant?: Variant;
  /** The name of its stage or map. A match from before there were stages has none. */
  title?: string;
  phase: Phase;
  wave: number;
  score: number;
  /** What it has earned those who played. A match from before there were stages does not say. */
  stars?: number;
  /** When it was last played, in milliseconds since 1970. */
  at: number;
}

/** What a table of high scores can be ranked by. */
export const SCORE_SORTS = ["score", "wave", "towersBuilt"] as const;
export type ScoreSort = (typeof SCORE_SORTS)[number];

export interface Score {
  matchId: string;
  names: string[];
  score: number;
  wave: number;
  towersBuilt: number;
  map: string;
  mode: string;
  players: number;
  bots: boolean;
  outcome: Outcome;
  /** Of the pack's tables. */
  version: string;
}

/** One table of high scores on a map and mode. A change that affects play starts another. */
export interface ScoreTable {
  table: string;
  /** Whether new matches enter it. */
  current: boolean;
  matches: number;
  /** When its last match was played, in milliseconds since 1970. */
  at: number;
}
