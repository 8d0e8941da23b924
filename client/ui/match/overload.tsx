import type { JSX } from "preact";
import { describeLimit } from "#shared/sim/budget.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";

/** Says why a heavy match runs more slowly than its speed. */
export function SlowedSign({ feed }: { feed: Feed }): JSX.Element {
  const slowed = useSynced(feed, (state) => state.slowed && state.phase === "playing" && !state.paused);
  return <Sign text={slowed ? "A heavy match: running slower" : ""} />;
}

/** Says why a match that was too heavy stops where it does. */
export function LimitSign({ feed }: { feed: Feed }): JSX.Element {
  const limit = useSynced(feed, (state) => state.limit);
  return <Sign text={limit && describeLimit(limit)} />;
}

function Sign({ text }: { text: string }): JSX.Element | null {
  if (!text) return null;
  return (
    <p class="overload" role="status">
      {text}
    </p>
  );
}
