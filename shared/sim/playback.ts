import { apply } from "./apply.ts";
import type { Match } from "./match.ts";
import type { LogEntry } from "./orders/order.ts";
import { step } from "./step.ts";

/**
 * Plays a log on to `tick`, that tick's orders included. The match's own log must be the start of `log`.
 * Returns the entry that the match refused, if there was one; it stops there.
 */
export function playLog(match: Match, log: readonly LogEntry[], tick: number): LogEntry | undefined {
  const { world } = match;
  for (;;) {
    const entry = log[match.log.length];
    if (entry && entry.tick <= world.tick) {
      if (entry.tick < world.tick || !apply(match, entry.seat, entry.order).ok) return entry;
    } else if (world.tick < tick && world.phase === "playing") {
      step(match);
    } else {
      return undefined;
    }
  }
}
