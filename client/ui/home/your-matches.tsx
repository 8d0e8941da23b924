import type { JSX } from "preact";
import type { MatchSummary } from "#shared/protocol/history.ts";
import { go } from "../../net/address.ts";
import { fetchPackList } from "../../net/api.ts";
import { useLoaded } from "../hooks.ts";
import { Dialog } from "../parts/dialog.tsx";
import { pickRecordFile } from "../replay/dropped.ts";
import { joinRoom } from "./starting.ts";

const day = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric" });

export function YourMatches({ matches, onClose }: { matches?: MatchSummary[]; onClose(): void }): JSX.Element {
  const { value: packs = [] } = useLoaded("packs", fetchPackList);
  return (
    <Dialog title="Your matches" onClose={onClose}>
      {!matches && <p>The server has not sent your matches.</p>}
      {matches?.length === 0 && <p>Each match that you play is kept here, to continue or to watch again.</p>}
      <ul class="entries tall">
        {matches?.map(({ matchId, code, pack, map, title, mode, phase, wave, at }) => (
          <li key={matchId}>
            <span>
              <b>
                <bdi>{title ?? packs.find(({ id }) => id === pack)?.mapNames?.[map] ?? map}</bdi>
              </b>
              <small>
                {day.format(at)} · {mode} · {phase === "playing" ? "at" : `${phase} at`} wave {wave}
              </small>
            </span>
            {code ? (
              <button class="primary" onClick={() => joinRoom(code)}>
                Continue
              </button>
            ) : (
              <button onClick={() => go({ page: "replay", id: matchId })}>Replay</button>
            )}
          </li>
        ))}
      </ul>
      <button onClick={pickRecordFile}>Open a record</button>
    </Dialog>
  );
}
