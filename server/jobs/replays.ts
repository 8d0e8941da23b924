import { type Checkpoint, stepAndMark } from "#shared/record/checkpoints.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import type { Terms } from "#shared/sim/match.ts";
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

function notReplaying({ order, tick }: LogEntry): Error {
  return new Error(`the match does not replay: its ${order.type} at tick ${tick} was refused`);
}

/** Plays a snapshot on to `tick`, through the entries of the log that came after it. Returns the world. */
export function playOn(job: { terms: SentTerms; world: string; log: LogEntry[]; tick: number }): string {
  const { terms, log, tick } = job;
  const match = restoreMatch({ ...terms, rules: rulesOf(terms.rules)! }, JSON.parse(job.world));
  const refused = playLog(match, log, Math.max(tick, log.at(-1)?.tick ?? 0));
  if (refused) throw notReplaying(refused);
  return JSON.stringify(match.world);
}

/** Plays a log from the start until this wave begins. `entries` is how much of the log that took. */
export function replayToWave(job: { terms: SentTerms; logPages: string[]; wave: number }): {
  world: string;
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
  return { world: JSON.stringify(world), entries: match.log.length, checkpoints };
}
