import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import { readRecord } from "#shared/record/read.ts";
import { recordOf } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { type Limit, LIMITS, type Tally } from "#shared/sim/budget.ts";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import type { Match } from "#shared/sim/match.ts";
import { CURRENT_RULES } from "#shared/sim/rules.ts";
import { loadPack } from "../../server/packs.ts";

/** One of the small packs that ask far too much of a server. */
export const heavyPack = (name: string) => loadPack(`tests/cases/heavy/${name}`);

export const restored = (match: Match) => restoreMatch(match, JSON.parse(JSON.stringify(match.world)), [...match.log]);

export function replayed(match: Match, checkpoints: Checkpoint[] = []) {
  return verify(readRecord(JSON.stringify(recordOf(match, checkpoints, []))).record);
}

export function playToEnd(match: Match, checkpoints: Checkpoint[] = []) {
  while (match.world.phase === "playing") stepAndMark(match, checkpoints);
  return match;
}

/** The same match from its start, with some limits changed. */
export function withLimits({ pack, settings }: Match, limits: Partial<Tally>) {
  return createMatch(pack, settings, { ...CURRENT_RULES, limits: { ...CURRENT_RULES.limits, ...limits } });
}

/** From now on, the most that a match uses of each limit as a share of it, and the same for a thought of its bots. */
export function watchShares({ budget, rules }: Match) {
  const shares = Object.fromEntries([...LIMITS, "thought"].map((what) => [what, 0])) as Record<
    Limit | "thought",
    number
  >;
  function note(limits: Tally) {
    if (limits !== rules.limits) shares.thought = Math.max(shares.thought, budget.used.work / limits.work);
    else for (const limit of LIMITS) shares[limit] = Math.max(shares[limit], budget.used[limit] / limits[limit]);
  }
  note(rules.limits);
  const attempt = budget.attempt.bind(budget);
  budget.attempt = (limits, work) => {
    const passed = attempt(limits, work);
    note(limits);
    return passed;
  };
  return shares;
}
