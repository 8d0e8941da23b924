import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Following } from "../../view/following.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";
import type { Teller } from "../story/use-story.ts";
import { FiguresSheet } from "./figures-sheet.tsx";
import { FollowSheet } from "./follow-sheet.tsx";

interface WatchBarProps {
  following: Following;
  pack: Pack;
  teller: Teller;
  class: string;
  /** More buttons. */
  children: ComponentChildren;
}

/** For one who watches: whom to follow, and the team's figures. */
export function WatchBar({ following, pack, teller, children, ...rest }: WatchBarProps): JSX.Element {
  const { feed } = following;
  const [open, setOpen] = useState<"follow" | "figures">();
  const close = (): void => setOpen(undefined);
  const followed = useSynced(feed, () => {
    const { player } = following;
    return player && { name: player.name, colour: player.colour };
  });
  return (
    <>
      <div {...rest}>
        <button
          class="follow"
          aria-label={followed ? `Following ${followed.name}` : "Follow"}
          onClick={() => setOpen("follow")}
        >
          {followed ? <Emblem colour={followed.colour} /> : <Icon name="eye" />}
          <bdi>{followed?.name ?? "Follow"}</bdi>
        </button>
        <button class="team-figures" aria-label="Figures" onClick={() => setOpen("figures")}>
          <Icon name="chart" /> <span>Figures</span>
        </button>
        {children}
      </div>
      {open === "follow" && <FollowSheet following={following} pack={pack} onClose={close} />}
      {open === "figures" && (
        <FiguresSheet feed={feed} pack={pack} teller={teller} eyes={following.key} onClose={close} />
      )}
    </>
  );
}
