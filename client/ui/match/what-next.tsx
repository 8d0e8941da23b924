import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { mapIds } from "#shared/content/choices.ts";
import { send, showRefusal } from "../../input/send.ts";
import { showToast } from "../../toast.ts";
import { useSynced } from "../hooks.ts";
import { Working } from "../parts/notice.tsx";
import type { MatchProps } from "./props.ts";

/** The host's choices when a match is over. */
export function WhatNext({ link, pack }: Omit<MatchProps, "controls">): JSX.Element {
  const { phase, map } = useSynced(link.feed, (state) => ({ phase: state.phase, map: state.map }));
  const [retrying, setRetrying] = useState(false);
  const maps = mapIds(pack);
  const next = maps[maps.indexOf(map) + 1];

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
        class={phase === "lost" || (phase === "won" && next) ? "" : "primary"}
        onClick={() => send(link, "rematch")}
      >
        Rematch
      </button>
      {next && (
        <button class={phase === "won" ? "primary" : ""} onClick={() => send(link, "rematch", { map: next })}>
          Next map
        </button>
      )}
    </div>
  );
}
