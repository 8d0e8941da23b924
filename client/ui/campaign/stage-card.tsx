import "./stage-card.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { livesForStars } from "#shared/content/stars.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import { describeNeeds, type Stage } from "../../progress/campaign.ts";
import { Icon } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { MapPicture } from "../parts/map-picture.tsx";
import { Stars } from "../parts/stars.tsx";
import { TwistList } from "../twists/twist-list.tsx";
import { wavesOf } from "./regions.ts";
import { describeStar } from "./wording.ts";

/** With `atOnce`, the player wants no lobby. The card waits for a promise before it takes another press. */
export type PickStage = (setup: Setup, atOnce: boolean) => Promise<unknown> | void;

interface StageCardProps {
  pack: Pack;
  stage: Stage;
  onPick?: PickStage;
  opensRoom: boolean;
  onClose(): void;
}

export function StageCard({ pack, stage, onPick, opensRoom, onClose }: StageCardProps): JSX.Element {
  const { id, number, row, stars, badge, isOpen } = stage;
  const [busy, setBusy] = useState(false);
  const [map, mode] = [pack.maps[row.map]!, pack.modes[row.mode]!];
  const [lives, waves] = [row.modeChanges?.lives ?? mode.lives, wavesOf(pack, row).length];

  function buttons(challenge: boolean): JSX.Element | undefined {
    async function pick(atOnce: boolean): Promise<void> {
      if (busy) return;
      setBusy(true);
      await onPick!({ pack: pack.id, stage: id, challenge }, atOnce);
      setBusy(false);
    }
    const verb = opensRoom ? "Play" : "Choose";
    return (
      onPick && (
        <div class="choices" aria-busy={busy}>
          <button class={challenge ? "" : "primary large"} autofocus={!challenge} onClick={() => pick(true)}>
            {challenge ? `${verb} the challenge` : verb}
          </button>
          {opensRoom && (
            <button aria-label={challenge ? "Challenge with friends" : undefined} onClick={() => pick(false)}>
              {challenge ? "With friends" : "Play with friends"}
            </button>
          )}
        </div>
      )
    );
  }

  return (
    <Dialog title={row.name} kind="wide" onClose={onClose}>
      <div class="stage-card">
        <figure>
          <MapPicture map={map} seed={number} pixels={800} />
          <figcaption class="blurb">
            {pack.regions[row.region]!.name} · Stage {number} · {map.name}
            {waves > 0 && ` · ${waves} waves`}
          </figcaption>
        </figure>
        <div class="stage-card-tale">
          <p>
            <bdi>{row.description}</bdi>
          </p>
          {stars > 0 && row.ending && (
            <p>
              <bdi>{row.ending}</bdi>
            </p>
          )}
          <p class="stage-card-brings">
            <b>New</b> <bdi>{row.brings}</bdi>
          </p>
        </div>
        <ul class="stage-card-stars" aria-label="Stars">
          {livesForStars(lives).map((_, i) => (
            <li key={i} class={stars > i ? "earned" : ""}>
              <Stars count={i + 1} />
              {describeStar(i + 1, lives)}
              {stars > i && <Icon name="tick" label="earned" />}
            </li>
          ))}
        </ul>
        <footer>
          {isOpen ? (
            (buttons(false) ?? <p class="blurb">The host chooses what comes next.</p>)
          ) : (
            <p class="stage-card-lock">
              <Icon name="lock" /> {describeNeeds(stage)}
            </p>
          )}
        </footer>
        {row.challenge && (
          <section class={badge ? "stage-card-challenge won" : "stage-card-challenge"} aria-label="Challenge">
            <h3>
              <Icon name="crown" /> <small>{badge ? "Challenge won" : "Challenge"}</small>{" "}
              <bdi>{row.challenge.name}</bdi>
            </h3>
            <TwistList pack={pack} ids={row.challenge.twists} />
            {stars > 0 ? buttons(true) : <p class="blurb">Win the stage to open it.</p>}
          </section>
        )}
      </div>
    </Dialog>
  );
}
