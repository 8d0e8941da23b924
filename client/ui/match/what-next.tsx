import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { mapIds } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Sent } from "#shared/protocol/messages.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { send, showRefusal } from "../../input/send.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { campaignOf } from "../../progress.ts";
import { showToast } from "../../toast.ts";
import { useSynced } from "../hooks.ts";
import { Working } from "../parts/notice.tsx";

interface WhatNextProps {
  link: RoomLink;
  /** The pack as the server offers it, once that is known. A variant has only its own map and stage. */
  offered?: Pack;
}

/** The host's choices when a match is over. */
export function WhatNext({ link, offered }: WhatNextProps): JSX.Element {
  const phase = useSynced(link.feed, (state) => state.phase);
  const [retrying, setRetrying] = useState(false);
  const { onward, challenge } = offered ? waysOn(link.feed.state, offered) : {};

  /** The server plays the match again up to that wave, which can take some seconds. */
  async function retry(): Promise<void> {
    setRetrying(true);
    const reply = await link.request("retry");
    if (reply.ok) return;
    setRetrying(false);
    if (reply.reason === "too-fast") showToast("The server is busy. Try again in a moment.");
    else showRefusal(reply.reason);
  }

  if (retrying) return <Working text="Rewinding the wave…" />;
  return (
    <div class="choices">
      {phase === "lost" && (
        <button class="primary" title="It will no longer count for high scores" onClick={retry}>
          Retry the wave
        </button>
      )}
      <button
        class={phase === "lost" || (phase === "won" && onward) ? "" : "primary"}
        onClick={() => send(link, "rematch")}
      >
        Rematch
      </button>
      {challenge && <button onClick={() => send(link, "rematch", challenge)}>Challenge</button>}
      {onward && (
        <button
          class={phase === "won" ? "primary" : ""}
          data-first-stop={phase === "won" || undefined}
          onClick={() => send(link, "rematch", onward)}
        >
          {onward.stage ? "Next stage" : "Next map"}
        </button>
      )}
    </div>
  );
}

type Rematch = NonNullable<Sent<"rematch">>;

function waysOn(state: MatchState, offered: Pack): { onward?: Rematch; challenge?: Rematch } {
  if (state.daily || state.sharedMap) return {};
  if (!state.stage) {
    const maps = mapIds(offered);
    const map = maps[maps.indexOf(state.map) + 1];
    return map ? { onward: { map } } : {};
  }
  const { stages } = campaignOf(offered);
  const stage = stages.find(({ id }) => id === state.stage);
  if (!stage || stage.stars === 0 || state.phase === "lost") return {};
  const following = stages[stage.number];
  return {
    onward: following?.isOpen ? { stage: following.id } : undefined,
    challenge: stage.row.challenge && !state.challenge ? { stage: stage.id, challenge: true } : undefined,
  };
}
