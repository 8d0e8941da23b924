import "../style/story.css";
import type { ComponentChildren, JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { BestTowers } from "./best-towers.tsx";
import { castOf } from "./cast.ts";
import { GotThrough } from "./got-through.tsx";
import { Honours } from "./honours.tsx";
import { type Teller, useStory } from "./use-story.ts";
import { WaveChart } from "./wave-chart.tsx";

export interface StoryProps {
  feed: Feed;
  pack: Pack;
  teller: Teller;
  /** The key of the player at this screen, or of the one whom they follow. */
  eyes?: string;
}

/** A match so far. One that is over also has its honours and, if it was lost, what got through. */
export function StoryOfMatch({ feed, pack, teller, eyes }: StoryProps): JSX.Element {
  const story = useStory(feed, teller);
  const { cast, phase, standing } = useSynced(feed, (state) => ({
    cast: castOf(state),
    phase: state.phase,
    standing: state.phase === "lost" ? Array.from(state.towers.values(), ({ kind }) => kind) : [],
  }));
  const { waves = [], towers = [], leaks = [], honours = [] } = story ?? {};
  const chosen = cast.find(({ key }) => key === eyes);
  const isOver = phase !== "playing";
  return (
    <div class="story" aria-busy={!story}>
      {phase === "lost" && leaks.length > 0 && (
        <Part title="What got through, and what answers it">
          <GotThrough pack={pack} leaks={leaks} standing={standing} />
        </Part>
      )}
      {isOver && (
        <Part title="Honours">
          <Honours pack={pack} cast={cast} honours={honours} chosen={chosen} />
        </Part>
      )}
      {waves.length > 0 && (
        <Part title="Wave by wave">
          <WaveChart pack={pack} waves={waves} cast={cast} chosen={chosen} isOver={isOver} />
        </Part>
      )}
      {towers.length > 0 && (
        <Part title={`Best towers, by ${towers[0]!.damage === null ? "kills" : "damage"}`}>
          <BestTowers pack={pack} towers={towers} cast={cast} />
        </Part>
      )}
      {story && !isOver && waves.length === 0 && <p>The figures begin with the first wave.</p>}
    </div>
  );
}

/** It takes the focus, so that keys and a gamepad can scroll to it. */
function Part({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div role="group" aria-label={title} tabIndex={0} data-stop>
      <h2>{title}</h2>
      {children}
    </div>
  );
}
