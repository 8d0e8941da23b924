import { JoinError } from "#shared/protocol/closing.ts";
import type { Failure } from "./http.ts";

/** Milliseconds between tries. */
const WAIT = { first: 250, most: 3000 };
/** Milliseconds that are enough for a restart, or for a room to be recovered. */
const A_WHILE = 60_000;

/** Repeats `attempt`, ever more slowly, until it works, `goesOn` says no to its failure, or `signal` aborts. */
export async function keepTrying<T>(
  attempt: () => Promise<T>,
  signal: AbortSignal,
  goesOn: (failure: Failure) => boolean,
): Promise<T> {
  for (let wait = WAIT.first; ; wait = Math.min(WAIT.most, wait * 1.6)) {
    signal.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      if (!goesOn(error as Failure)) throw error;
    }
    // Uneven, so that a restarted server does not get everyone back in the same instant.
    await new Promise((resolve) => setTimeout(resolve, wait * (0.7 + Math.random() * 0.6)));
  }
}

/** Waits out a server that cannot be reached or says to try again. `onWait` hears each reason for waiting. */
export function tryForAWhile<T>(
  attempt: () => Promise<T>,
  signal: AbortSignal,
  onWait?: (reason: string) => void,
): Promise<T> {
  const deadline = performance.now() + A_WHILE;
  return keepTrying(attempt, signal, ({ code, message }) => {
    const mayPass = code === undefined || code === JoinError.unavailable;
    if (mayPass) onWait?.(message);
    return mayPass && performance.now() < deadline;
  });
}
