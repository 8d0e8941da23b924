import type { JSX } from "preact";
import { go } from "../../net/address.ts";
import { fetchPackList } from "../../net/api.ts";
import { fetchMyMatches } from "../../net/my-matches.ts";
import { useLoaded } from "../hooks.ts";

const day = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric" });

export function YourMatches(): JSX.Element | null {
  const { value } = useLoaded("mine", () => Promise.all([fetchMyMatches(), fetchPackList()]));
  const [matches = [], packs = []] = value ?? [];
  if (matches.length === 0) return null;
  return (
    <section class="panel narrow" aria-label="Your matches">
      <h2>Your matches</h2>
      <ul class="entries">
        {matches.map(({ matchId, code, pack, map, mode, phase, wave, at }) => (
          <li key={matchId}>
            <span>
              <b>{packs.find(({ id }) => id === pack)?.mapNames?.[map] ?? map}</b>
              <small>
                {day.format(at)} · {mode} · {phase === "playing" ? "at" : `${phase} at`} wave {wave}
              </small>
            </span>
            {code ? (
              <button class="primary" onClick={() => go({ page: "room", code, watch: false })}>
                Continue
              </button>
            ) : (
              <button onClick={() => go({ page: "replay", id: matchId })}>Replay</button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
