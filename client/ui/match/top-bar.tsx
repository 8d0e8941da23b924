import type { JSX } from "preact";
import { lastWave } from "#shared/sim/systems/waves.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

export function TopBar({ link, pack, controls }: MatchProps): JSX.Element {
  const { lives, wave, score, paused, gold, isHost } = useSynced(link.feed, (state) => ({
    lives: state.lives,
    wave: state.wave,
    score: state.score,
    paused: state.paused,
    gold: link.me?.[1].gold,
    isHost: link.me?.[1].host,
  }));
  const { map, mode } = link.feed.state;
  const last = lastWave({ map: pack.maps[map]!, mode: pack.modes[mode]! });
  return (
    <header class="top-bar">
      <div class="figures">
        <span data-figure="lives">
          <Icon name="heart" label="Lives" />
          {lives}
        </span>
        {gold !== undefined && (
          <span data-figure="gold">
            {pack.currency === "energy" ? <Icon name="energy" label="Energy" /> : <Icon name="coin" label="Gold" />}
            {gold}
          </span>
        )}
        <span data-figure="wave">
          <Icon name="skull" label="Wave" />
          {wave}
          {last > 0 && <small>/{last}</small>}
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
