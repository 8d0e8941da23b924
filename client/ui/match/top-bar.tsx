import type { JSX } from "preact";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

export function TopBar({ link, controls }: MatchProps): JSX.Element {
  const { lives, wave, score, paused, gold, isHost } = useSynced(link.feed, (state) => ({
    lives: state.lives,
    wave: state.wave,
    score: state.score,
    paused: state.paused,
    gold: link.me?.[1].gold,
    isHost: link.me?.[1].host,
  }));
  return (
    <header class="top-bar">
      <div class="figures">
        <span data-figure="lives">
          <Icon name="heart" label="Lives" />
          {lives}
        </span>
        {gold !== undefined && (
          <span data-figure="gold">
            <Icon name="coin" label="Gold" />
            {gold}
          </span>
        )}
        <span data-figure="wave">
          <Icon name="skull" label="Wave" />
          {wave}
        </span>
        <span data-figure="score">
          <Icon name="trophy" label="Score" />
          {score}
        </span>
      </div>
      <div class="row">
        {gold !== undefined && (
          <button aria-pressed={paused} onClick={() => controls.send("pause", { paused: !paused })}>
            {paused ? "Resume" : "Pause"}
          </button>
        )}
        {isHost && <button onClick={() => controls.send("end")}>End</button>}
      </div>
    </header>
  );
}
