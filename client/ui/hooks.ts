import { useComputed } from "@preact/signals";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { MatchState } from "#shared/protocol/state.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Feed } from "../view/feed.ts";

/** Plain data picked from the synced state. The component is drawn again only when a patch changes that data. */
export function useSynced<T>(feed: Feed, pick: (state: MatchState) => T): T {
  const latest = useRef(pick);
  latest.current = pick;
  void useComputed(() => feed.patches.value >= 0 && JSON.stringify(latest.current(feed.state))).value;
  return pick(feed.state);
}

/** Calls `hear` with each event of the match. */
export function useHappenings(feed: Feed, hear: (event: GameEvent) => void): void {
  useEffect(() => feed.listen({ patched() {}, happened: (events) => events.forEach(hear) }), [feed]);
}

export interface Loaded<T> {
  value?: T;
  error?: Error;
  retry(): void;
}

/**
 * The result of `load`, run again whenever `key` changes. It is empty until the result for this key is in.
 * Its signal aborts when it is no longer wanted, and `discard` gets a result that comes after that.
 */
export function useLoaded<T>(
  key: string,
  load: (signal: AbortSignal) => Promise<T>,
  discard?: (late: T) => void,
): Loaded<T> {
  const [tries, setTries] = useState(0);
  const [loaded, setLoaded] = useState<{ attempt?: string; value?: T; error?: Error }>({});
  const attempt = `${tries} ${key}`;
  // Before the page is painted, so that the answer is on its way meanwhile.
  useLayoutEffect(() => {
    const unwanted = new AbortController();
    const { signal } = unwanted;
    load(signal).then(
      (value) => (signal.aborted ? discard?.(value) : setLoaded({ attempt, value })),
      (error) => signal.aborted || setLoaded({ attempt, error }),
    );
    return () => unwanted.abort();
  }, [attempt]);
  const { value, error } = loaded.attempt === attempt ? loaded : {};
  return { value, error, retry: () => setTries(tries + 1) };
}
