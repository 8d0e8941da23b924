import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { useSynced } from "../hooks.ts";
import type { MatchProps } from "../match/props.ts";
import { Icon } from "../parts/art.tsx";
import { RoleButton } from "../room/party.tsx";
import { FollowedHero } from "./followed-hero.tsx";
import { WatchBar } from "./watch-bar.tsx";

/** What a spectator has in the dock, in place of a hero and towers. */
export function Spectating({ link, pack, controls, onRewind }: MatchProps & { onRewind(): void }): JSX.Element {
  const { following } = controls;
  // As a key, it closes any sheet that would hide the result.
  const phase = useSynced(link.feed, (state) => state.phase);
  // One who takes a seat has eyes of their own.
  useEffect(() => () => void (link.me && following.follow()), []);
  return (
    <>
      <FollowedHero key={`hero ${phase}`} following={following} pack={pack} />
      <WatchBar key={phase} class="build-bar watching" following={following} pack={pack} teller={link}>
        <button onClick={onRewind}>
          <Icon name="back" /> Rewind
        </button>
        <RoleButton link={link} />
      </WatchBar>
    </>
  );
}
