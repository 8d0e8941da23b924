import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { StageRow } from "#shared/content/schema/stage.ts";
import { titleOf } from "#shared/content/variants/title.ts";
import { useSynced } from "../hooks.ts";
import { TwistList } from "../twists/twist-list.tsx";
import { DismissButton } from "./dismiss-button.tsx";
import type { MatchProps } from "./props.ts";

type SignProps = Omit<MatchProps, "controls">;

function stageOf({ stages, variant }: Pack): StageRow | undefined {
  return stages[variant?.stage ?? ""];
}

/** Sets the scene of a stage, or names a match's twists, until the player builds or the first wave comes. */
export function StageStory({ link, pack }: SignProps): JSX.Element | null {
  const [isRead, setIsRead] = useState(false);
  const hasBegun = useSynced(link.feed, ({ wave }) => wave > 0 || !!link.me?.[1].spent);
  const stage = stageOf(pack);
  if (isRead || hasBegun || !(stage || pack.variant?.twists.length)) return null;
  return (
    <section class="stage-story" aria-label="Story">
      <h2>
        {stage && <small>{pack.regions[stage.region]?.name}</small>}
        <bdi>{titleOf(pack, link.feed.state.map)}</bdi>
      </h2>
      {stage && <p>{stage.description}</p>}
      <TwistList pack={pack} brief />
      <DismissButton label="Close the story" onClick={() => setIsRead(true)} />
    </section>
  );
}

/** Stays in a corner of a stage, a day's challenge or a shared map. */
export function StageName({ link, pack }: SignProps): JSX.Element | null {
  const { stage, daily, sharedMap } = pack.variant ?? {};
  return stage || daily || sharedMap ? <b class="stage-name">{titleOf(pack, link.feed.state.map)}</b> : null;
}

/** For the menu: what is being played. */
export function AboutMatch({ link, pack }: SignProps): JSX.Element {
  const { map, mode } = link.feed.state;
  const stage = stageOf(pack);
  return (
    <header class="stage-about">
      <h3>
        <bdi>{titleOf(pack, map)}</bdi> · {pack.modes[mode]!.name}
      </h3>
      {stage && (
        <p class="blurb">
          {stage.description} <b>New:</b> {stage.brings}.
        </p>
      )}
      <TwistList pack={pack} brief />
    </header>
  );
}
