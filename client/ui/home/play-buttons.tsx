import type { JSX } from "preact";
import { mapIds } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { MatchSummary } from "#shared/protocol/history.ts";
import { nextStage } from "../../progress.ts";
import { joinRoom } from "./starting.ts";

interface PlayButtonsProps {
  pack?: Pack;
  /** The match that this browser played last. */
  latest?: MatchSummary;
  busy: boolean;
}

/** Play, which submits its form, and ahead of it Continue if the last match is unfinished. Each says where it leads. */
export function PlayButtons({ pack, latest, busy }: PlayButtonsProps): JSX.Element {
  const code = latest?.code;
  return (
    <div class="home-lead">
      {code && (
        <div>
          <button type="button" class="primary large" aria-describedby="home-unfinished" onClick={() => joinRoom(code)}>
            Continue
          </button>
          <small id="home-unfinished">
            {latest.title ?? pack?.maps[latest.map]?.name ?? latest.map}
            {latest.wave > 0 && ` · wave ${latest.wave}`}
          </small>
        </div>
      )}
      <div>
        <button class={code ? "large" : "primary large"} aria-describedby="home-next" disabled={busy}>
          Play
        </button>
        <small id="home-next">{busy ? "One moment…" : pack && nextIn(pack)}</small>
      </div>
    </div>
  );
}

function nextIn(pack: Pack): string {
  const stage = nextStage(pack);
  return stage ? `Stage ${stage.number} · ${stage.row.name}` : pack.maps[mapIds(pack)[0]!]!.name;
}
