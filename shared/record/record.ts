import type { Pack } from "../content/schema/pack.ts";
import { wholeCoins } from "../content/units.ts";
import { hashOf } from "../math/hash.ts";
import type { Limit } from "../sim/budget.ts";
import type { Match, Settings } from "../sim/match.ts";
import type { LogEntry } from "../sim/orders/order.ts";
import type { Outcome } from "../sim/world.ts";
import type { Checkpoint } from "./checkpoints.ts";

export const RECORD_FORMAT = "holdline-record";
/** The layout of the file. */
export const RECORD_VERSION = 1;

export const MAX_RECORD_BYTES = 16 * 1024 * 1024;

export interface Result {
  outcome: Outcome;
  wave: number;
  lives: number;
  score: number;
  ticks: number;
  hash: string;
  /** Only if the match was ended for passing its budget. */
  limit?: Limit;
}

/** All that it takes to play a match again, with no server and no pack folder. */
export interface MatchRecord {
  format: typeof RECORD_FORMAT;
  version: number;
  rules: number;
  pack: Pack;
  settings: Settings;
  /** Who played in each seat last. */
  names: string[];
  log: LogEntry[];
  checkpoints: Checkpoint[];
  result: Result;
  /** A hash of all the rest. It shows damage and careless edits; it is no signature. */
  seal: string;
}

/** A match that is still under way counts as ended here. */
export function resultOf({ world }: Match): Result {
  const { phase, wave, lives, score, tick, limit } = world;
  return {
    outcome: phase === "playing" ? "ended" : phase,
    wave,
    lives,
    score: wholeCoins(score),
    ticks: tick,
    hash: hashOf(world),
    ...(limit && { limit }),
  };
}

export function recordOf(match: Match, checkpoints: Checkpoint[], names: string[]): MatchRecord {
  const { pack, settings, rules, log } = match;
  const head = { format: RECORD_FORMAT, version: RECORD_VERSION, rules: rules.version } as const;
  return sealed({ ...head, pack, settings, names, log, checkpoints, result: resultOf(match) });
}

export function sealed<T extends object>(content: T): T & { seal: string } {
  return { ...content, seal: hashOf({ ...content, seal: undefined }) };
}
