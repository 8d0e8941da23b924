import "./world-map.css";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { workByKeys } from "../../input/menus.ts";
import { fetchMyMatches } from "../../net/my-matches.ts";
import { campaignOf } from "../../progress.ts";
import { Icon } from "../parts/art.tsx";
import { Island } from "./island.tsx";
import { type PickStage, StageCard } from "./stage-card.tsx";
import { Wardrobe } from "./wardrobe.tsx";

export interface WorldMapProps {
  /** As the server offers it. It has stages. */
  pack: Pack;
  /** Without it, the map is only to look at. */
  onPick?: PickStage;
  /** Whether a pick opens a room, at once or with friends. Otherwise it is for the room that the player hosts. */
  opensRoom?: boolean;
  /** The stage to open on, in place of the next to play. */
  stage?: string;
  /** For the start of its bar. */
  children?: ComponentChildren;
}

/** A pack's campaign, which fills the box that it is given. */
export function WorldMap({ pack, onPick, opensRoom = false, stage, children }: WorldMapProps): JSX.Element {
  const campaign = campaignOf(pack);
  const [shownId, setShownId] = useState<string>();
  const [isDressing, setIsDressing] = useState(false);
  const shown = campaign.stages.find(({ id }) => id === shownId);
  const next = campaign.next!;
  // The map is right without it, but for a match that ended while the page was away.
  useEffect(() => void fetchMyMatches().catch(() => {}), []);
  return (
    <div class="world" onKeyDown={(event) => event.target instanceof HTMLButtonElement && workByKeys(event)}>
      <header class="world-bar">
        {children}
        <p class="world-total" role="img" aria-label={`${campaign.stars} of ${campaign.allStars} stars`}>
          <Icon name="star" /> <b>{campaign.stars}</b> <small>/ {campaign.allStars}</small>
        </p>
        <button onClick={() => setIsDressing(true)}>
          <Icon name="hero" /> Wardrobe
        </button>
      </header>
      <Island
        pack={pack}
        campaign={campaign}
        opensOn={campaign.stages.find(({ id }) => id === stage) ?? next}
        onChoose={({ id }) => setShownId(id)}
      />
      {opensRoom && (
        <button class="primary large world-next" onClick={() => setShownId(next.id)}>
          <small>Next</small> <bdi>{next.row.name}</bdi>
        </button>
      )}
      {shown && (
        <StageCard
          pack={pack}
          stage={shown}
          onPick={onPick}
          opensRoom={opensRoom}
          onClose={() => setShownId(undefined)}
        />
      )}
      {isDressing && <Wardrobe pack={pack} onClose={() => setIsDressing(false)} />}
    </div>
  );
}
