import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { stayAwake } from "../../awake.ts";
import type { Board } from "../../board/board.ts";
import { trailFollowed } from "../../board/trailing.ts";
import { apiLink } from "../../net/api.ts";
import type { Replay } from "../../playback/replay.ts";
import { Following } from "../../view/following.ts";
import { useSynced } from "../hooks.ts";
import { BossBars } from "../match/boss-bars.tsx";
import { Figures } from "../match/figures.tsx";
import { News } from "../match/news.tsx";
import { LimitSign } from "../match/overload.tsx";
import { Playfield } from "../match/playfield.tsx";
import { Team } from "../match/team.tsx";
import { Icon } from "../parts/art.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { FollowedHero } from "../watch/followed-hero.tsx";
import { WatchBar } from "../watch/watch-bar.tsx";

export { Replay } from "../../playback/replay.ts";

const SPEEDS = [1, 2, 4, 8];
/** As many as fit along the timeline on a phone. */
const MAX_WAVE_LABELS = 10;

interface ReplayProps {
  replay: Replay;
  exit: { label: string; act(): void };
  /** Given if its record can be downloaded. */
  matchId?: string;
}

export function ReplayScreen({ replay, exit, matchId }: ReplayProps): JSX.Element {
  const { feed, pack } = replay.showing.value!;
  const following = useMemo(() => new Following(feed), [feed]);

  function onReady(board: Board, signal: AbortSignal): undefined {
    board.focus = () => ({ eyes: following.key });
    trailFollowed(board, following, signal);
  }

  return (
    <main class="match replay">
      <h1 class="unseen">Replay</h1>
      <Playfield feed={feed} pack={pack} onReady={onReady}>
        <Team feed={feed} pack={pack} />
        <div class="signs">
          <LimitSign feed={feed} />
          <BossBars feed={feed} pack={pack} />
          <News feed={feed} pack={pack} />
        </div>
      </Playfield>
      <header class="top-bar">
        <Figures feed={feed} pack={pack} goldOf={() => following.player?.gold} />
        <WatchBar class="row" following={following} pack={pack} teller={replay}>
          {matchId && (
            <a
              class="button square"
              href={apiLink(`matches/${matchId}/record`)}
              download
              aria-label="Download the record"
              title="Download the record"
            >
              <Icon name="download" />
            </a>
          )}
          <button onClick={exit.act}>{exit.label}</button>
        </WatchBar>
      </header>
      <footer class="dock">
        <FollowedHero following={following} pack={pack} />
        <PlaybackBar replay={replay} />
      </footer>
    </main>
  );
}

function clock(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

function PlaybackBar({ replay }: { replay: Replay }): JSX.Element {
  const { feed, ticks } = replay.showing.value!;
  const { tick, paused, speed } = useSynced(feed, (state) => ({
    tick: state.tick,
    paused: state.paused,
    speed: state.speed,
  }));
  useEffect(() => (paused ? undefined : stayAwake()), [paused]);
  // While the thumb is held it follows the hand, not the playback.
  const [held, setHeld] = useState<number>();
  const { waves, leaks } = replay.marks.value;
  const labelStep = 5 * Math.ceil(waves.length / 5 / MAX_WAVE_LABELS);
  const place = (at: number): { left: string } => ({ left: `${(100 * at) / Math.max(1, ticks)}%` });

  function toggle(): void {
    if (paused && tick >= ticks) replay.seek(0);
    replay.setPace(!paused, speed);
  }

  function drag(to: number): void {
    setHeld(to);
    replay.seek(to);
  }

  /** The arrow keys move five seconds, not one tick. */
  function nudge(event: KeyboardEvent): void {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    replay.seek(tick + way * 5 * TICKS_PER_SECOND);
  }

  return (
    <div class="transport" data-tick={tick} data-hash={replay.hash.value}>
      <IconButton class="primary" icon={paused ? "play" : "pause"} label={paused ? "Play" : "Pause"} onClick={toggle} />
      <button
        class="square"
        aria-label={`Speed ${speed}×`}
        onClick={() => replay.setPace(paused && tick < ticks, SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length]!)}
      >
        {speed}×
      </button>
      <div class="timeline">
        <div class="marks" aria-hidden>
          {waves.map((at, i) => (
            <i key={i} class="wave" style={place(at)}>
              {(i === 0 || (i + 1) % labelStep === 0) && i + 1}
            </i>
          ))}
          {leaks.map((at) => (
            <i key={at} class="leak" style={place(at)} />
          ))}
        </div>
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={clock(tick)}
          max={ticks}
          value={held ?? tick}
          onInput={(event) => drag(event.currentTarget.valueAsNumber)}
          onChange={() => setHeld(undefined)}
          onKeyDown={nudge}
        />
      </div>
      <b>
        {clock(tick)} / {clock(ticks)}
      </b>
    </div>
  );
}
