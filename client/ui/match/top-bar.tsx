import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { cycleSpeed, mayPace, togglePause } from "../../input/pace.ts";
import { showToast } from "../../toast.ts";
import { useSynced } from "../hooks.ts";
import { IconButton } from "../parts/icon-button.tsx";
import { Figures } from "./figures.tsx";
import { InviteButton } from "./inviting.tsx";
import type { MatchProps } from "./props.ts";
import { TeamButton } from "./team-sheet.tsx";

export function TopBar({ link, pack, controls }: MatchProps): JSX.Element {
  const { paused, speed, speedBy, isPacer } = useSynced(link.feed, (state) => ({
    paused: state.paused,
    speed: state.speed,
    speedBy: state.speedBy,
    isPacer: mayPace(link),
  }));
  useEffect(() => void (speedBy && showToast(`${speedBy} set the speed to ${speed}×.`)), [speed]);
  return (
    <header class="top-bar">
      <Figures feed={link.feed} pack={pack} goldOf={() => (link.me?.[1] ?? controls.following.player)?.gold} />
      <div class="row">
        <InviteButton link={link} controls={controls} />
        <TeamButton link={link} controls={controls} />
        <IconButton
          icon={paused ? "play" : "pause"}
          label={paused ? "Resume" : "Pause"}
          disabled={!isPacer}
          onClick={() => togglePause(link)}
        />
        <button
          class="square"
          aria-label={`Speed ${speed}×`}
          title={speedBy ? `Set by ${speedBy}` : "Speed"}
          disabled={!isPacer}
          onClick={() => cycleSpeed(link)}
        >
          {speed}×
        </button>
        <IconButton icon="menu" label="Menu" onClick={() => (controls.open.value = "menu")} />
      </div>
    </header>
  );
}

export function PauseSign({ link }: MatchProps): JSX.Element | null {
  const { paused, pausedBy, isPacer } = useSynced(link.feed, (state) => ({
    paused: state.paused,
    pausedBy: state.pausedBy,
    isPacer: mayPace(link),
  }));
  if (!paused) return null;
  return (
    <p class="pause-sign" role="status">
      <span>
        {pausedBy ? (
          <>
            Paused by <bdi>{pausedBy}</bdi>
          </>
        ) : (
          "Paused"
        )}
      </span>
      {isPacer && (
        <button class="primary" onClick={() => togglePause(link)}>
          Play on
        </button>
      )}
    </p>
  );
}
