import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import type { Match, Terms } from "#shared/sim/match.ts";
import type { LogEntry } from "#shared/sim/orders/order.ts";
import { playLog } from "#shared/sim/playback.ts";
import { rulesOf } from "#shared/sim/rules.ts";

/** Worlds and long logs cross between threads as JSON, which the thread that ticks reads faster than a copy. */

/** With the version of the rules in place of their policies. */
type SentTerms = Omit<Terms, "rules"> & { rules: number };

/** A page at a time: a thread that outgrows its heap is stopped between two parses, but within one it takes the process along. */
export function logOf(pages: string[]): LogEntry[] {
  return pages.flatMap((page) => JSON.parse(`[${page}]`));
}

/** A world and its chronicle, each as JSON. A match saved by an earlier release has no chronicle. */
export interface Snapshot {
  world: string;
  chronicle?: string | null;
}

function snapshotOf({ world, chronicle }: Match): Snapshot {
  return { world: JSON.stringify(world), chronicle: JSON.stringify(chronicle) };
}

export function restoreFrom(terms: Terms, { world, chronicle }: Snapshot, log?: LogEntry[]): Match {
  return restoreMatch(terms, JSON.parse(world), log, chronicle ? JSON.parse(chronicle) : undefined);
}

function notReplaying({ order, tick }: LogEntry): Error {
  return new Error(`the match does not replay: its ${order.type} at tick ${tick} was refused`);
}

/** Plays a snapshot on to `tick`, through the entries of the log that came after it. */
export function playOn(job: Snapshot & { terms: SentTerms; log: LogEntry[]; tick: number }): Snapshot {
  const { terms, log, tick } = job;
  const match = restoreFrom({ ...terms, rules: rulesOf(terms.rules)! }, job);
  const refused = playLog(match, log, Math.max(tick, log.at(-1)?.tick ?? 0));
  if (refused) throw notReplaying(refused);
  return snapshotOf(match);
}

/** Plays a log from the start until this wave begins. `entries` is how much of the log that took. */
export function replayToWave(job: { terms: SentTerms; logPages: string[]; wave: number }): Snapshot & {
  entries: number;
  checkpoints: Checkpoint[];
} {
  const { pack, settings, rules } = job.terms;
  const log = logOf(job.logPages);
  const match = createMatch(pack, settings, rulesOf(rules)!);
  const checkpoints: Checkpoint[] = [];
  const { world } = match;
  while (world.wave < job.wave && world.phase === "playing") {
    const entry = log[match.log.length];
    if (entry?.tick !== world.tick) stepAndMark(match, checkpoints);
    else if (!apply(match, entry.seat, entry.order).ok) throw notReplaying(entry);
  }
  return { ...snapshotOf(match), entries: match.log.length, checkpoints };
}
