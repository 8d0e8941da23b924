import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { lastWave } from "#shared/sim/match.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";

/** The team's figures. `goldOf` gives this player's own, if they have any. */
export function Figures({
  feed,
  pack,
  goldOf,
}: {
  feed: Feed;
  pack: Pack;
  goldOf?(): number | undefined;
}): JSX.Element {
  const { lives, wave, score, gold } = useSynced(feed, (state) => ({
    lives: state.lives,
    wave: state.wave,
    score: state.score,
    gold: goldOf?.(),
  }));
  const last = lastWave({ map: pack.maps[feed.state.map]!, mode: pack.modes[feed.state.mode]! });
  return (
    <div class="figures">
      {/* A new key restarts its animation. */}
      <span key={lives} data-figure="lives">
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
  );
}
