import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { lastWave } from "#shared/sim/match.ts";
import { landChanges } from "../../forecast.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { LAND_WORDS } from "./land-words.ts";

const OUTCOMES: Record<string, string> = { won: "Victory.", lost: "Defeat.", ended: "The match has ended." };

/** Announces waves, leaks and the result: with a banner, a red edge, and in words for a screen reader. */
export function Announcements({ feed, pack }: { feed: Feed; pack: Pack }): JSX.Element {
  const { wave, lives, phase, caller } = useSynced(feed, (state) => ({
    wave: state.wave,
    lives: state.lives,
    phase: state.phase,
    caller: state.players.size > 1 ? state.players.get(state.calledBy)?.name : undefined,
  }));
  const first = useRef({ wave, lives }).current;
  const isLast = wave === lastWave({ map: pack.maps[feed.state.map]!, mode: pack.modes[feed.state.mode]! });
  const title = wave > first.wave ? (isLast ? "The last wave!" : `Wave ${wave}`) : "";
  const land = landChanges(pack, feed.state, wave)
    .flatMap((change) => LAND_WORDS[change].now ?? [])
    .join(" ");
  return (
    <div class="announcements">
      {title && (
        <b key={wave} class="wave-banner" aria-hidden>
          {title}
          {land && <small>{land}</small>}
          {caller && (
            <small>
              called by <bdi>{caller}</bdi>
            </small>
          )}
        </b>
      )}
      {lives < first.lives && <div key={`leak ${lives}`} class="leak-flash" />}
      <p class="unseen" role="status">
        {title}
        {title && caller && `, called by ${caller}`}
        {title && land && `. ${land}`}
      </p>
      <p class="unseen" role="status">
        {lives < first.lives && `A creep got through. ${lives} lives left.`}
      </p>
      <p class="unseen" role="alert">
        {OUTCOMES[phase]}
      </p>
    </div>
  );
}
