import { useRef } from "preact/hooks";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import type { Story } from "#shared/protocol/story.ts";
import { keepTrying } from "../../net/retrying.ts";
import type { Feed } from "../../view/feed.ts";
import { useLoaded, useSynced } from "../hooks.ts";

/** A room or a replay. */
export interface Teller {
  story(): Promise<Story>;
}

/** Seconds between one story and the next, while the match goes on. */
const REFRESH = 3;

/** The story of a feed's match, kept up to date. There is none until the first is in. */
export function useStory(feed: Feed, teller: Teller): Story | undefined {
  const moment = useSynced(feed, ({ phase, wave, tick, speed }) =>
    [phase, wave, Math.floor(tick / (REFRESH * TICKS_PER_SECOND * speed))].join(),
  );
  const { value } = useLoaded(moment, (signal) =>
    keepTrying(
      () => teller.story(),
      signal,
      () => true,
    ),
  );
  const latest = useRef(value);
  return (latest.current = value ?? latest.current);
}
