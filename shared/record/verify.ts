import { hashOf } from "../math/hash.ts";
import { createMatch } from "../sim/create.ts";
import type { Match } from "../sim/match.ts";
import type { LogEntry } from "../sim/orders/order.ts";
import { playLog } from "../sim/playback.ts";
import { rulesOf } from "../sim/rules.ts";
import { step } from "../sim/step.ts";
import { type MatchRecord, type Result, resultOf } from "./record.ts";

export interface Verdict {
  /** Of the match as it played this time, as far as it got. */
  result: Result;
  /** Where it first differed from the record, if it did. */
  difference?: string;
}

export function verify(record: MatchRecord): Verdict {
  const verifying = verifyByCheckpoint(record, startOf(record));
  for (;;) {
    const { done, value } = verifying.next();
    if (done) return value;
  }
}

export function startOf({ pack, settings, rules }: MatchRecord): Match {
  return createMatch(pack, settings, rulesOf(rules)!);
}

/** Plays `match` on from its start, and pauses after each checkpoint, for a caller that has other work to do. */
export function* verifyByCheckpoint(record: MatchRecord, match: Match): Generator<void, Verdict> {
  const { log, checkpoints, result } = record;
  const differs = (where: string, refused?: LogEntry): Verdict => ({
    result: resultOf(match),
    difference: `${where} differs${refused ? `, after the ${refused.order.type} at tick ${refused.tick} was refused` : ""}`,
  });

  for (const [i, { tick, hash }] of checkpoints.entries()) {
    const refused = playLog(match, log, Math.min(tick, result.ticks) - 1);
    if (!refused) step(match);
    if (refused || hashOf(match.world) !== hash) return differs(`checkpoint ${i + 1} (tick ${tick})`, refused);
    yield;
  }
  const refused = playLog(match, log, result.ticks);
  const isSame = !refused && match.log.length === log.length && hashOf(resultOf(match)) === hashOf(result);
  return isSame ? { result } : differs(`the final checkpoint (tick ${result.ticks})`, refused);
}
