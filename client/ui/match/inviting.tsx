import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { Invite } from "../room/invite.tsx";
import type { MatchProps } from "./props.ts";
import { usePauseIfAlone } from "./use-pause.ts";

export function InviteButton({ link, controls }: Omit<MatchProps, "pack">): JSX.Element {
  const isAlone = useSynced(
    link.feed,
    ({ players, spectators }) => spectators + [...players.values()].filter(({ left }) => !left).length === 1,
  );
  return (
    <button class={isAlone ? "invite-button alone" : "invite-button"} onClick={() => (controls.open.value = "invite")}>
      <Icon name="invite" /> <span>Invite</span>
    </button>
  );
}

/** The link, in the middle of a match. For one who was alone, it gets out of the way when a friend arrives. */
export function InviteDialog({ link, onClose }: { link: RoomLink; onClose(): void }): JSX.Element {
  const { people, isLocked } = useSynced(link.feed, ({ players, locked }) => ({
    people: [...players.values()].filter(({ session }) => session).length,
    isLocked: locked,
  }));
  const before = useRef(people).current;
  usePauseIfAlone(link);
  useEffect(() => void (before === 1 && people > 1 && onClose()), [people]);
  return (
    <Dialog title="Invite a friend" onClose={onClose}>
      <p>Whoever opens this link joins the match as it stands, with enough to catch up.</p>
      {isLocked && <p class="problem">The room is locked, so it keeps out anyone who has not been in it.</p>}
      <Invite code={link.code} />
    </Dialog>
  );
}
