import { useComputed } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import type { MatchState } from "#shared/protocol/state.ts";
import type { Feed } from "../view/feed.ts";

/** Plain data picked from the synced state. The component is drawn again only when a patch changes that data. */
export function useSynced<T>(feed: Feed, pick: (state: MatchState) => T): T {
  const latest = useRef(pick);
  latest.current = pick;
  void useComputed(() => feed.patches.value >= 0 && JSON.stringify(latest.current(feed.state))).value;
  return pick(feed.state);
}

export interface Loaded<T> {
  value?: T;
  error?: Error;
}

/**
 * The result of `load`, run again whenever `key` changes. It is empty until the result for this key is in.
 * `discard` gets a result that came too late to be wanted.
 */
export function useLoaded<T>(key: string, load: () => Promise<T>, discard?: (late: T) => void): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T> & { key?: string }>({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => (wanted ? setLoaded({ key, value }) : discard?.(value)),
      (error) => wanted && setLoaded({ key, error }),
    );
    return () => void (wanted = false);
  }, [key]);
  return loaded.key === key ? loaded : {};
}
