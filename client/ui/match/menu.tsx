import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useSynced } from "../hooks.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Invite } from "../room/invite.tsx";
import { LeaveButton, Party, RoleButton, RoomRules } from "../room/party.tsx";
import { send } from "../toasts.tsx";
import type { MatchProps } from "./props.ts";

export function Menu({ link, onClose }: MatchProps & { onClose(): void }): JSX.Element {
  const isHost = useSynced(link.feed, () => link.me?.[1].host);
  const [page, setPage] = useState<"room" | "end">();
  const back = (): void => setPage(undefined);

  if (page === "room") {
    return (
      <Dialog key={page} title="Players" onClose={back}>
        <Invite code={link.code} />
        <Party link={link} />
        <RoomRules link={link} />
        <RoleButton link={link} />
      </Dialog>
    );
  }
  if (page === "end") {
    return (
      <Dialog key={page} title="End the match?" onClose={back}>
        <p>It ends for everyone, and cannot be continued.</p>
        <button class="primary" onClick={back}>
          Play on
        </button>
        <button onClick={() => send(link, "end").then(onClose)}>End it</button>
      </Dialog>
    );
  }
  return (
    <Dialog title="Menu" onClose={onClose}>
      <button class="primary large" onClick={onClose}>
        Continue
      </button>
      <button onClick={() => setPage("room")}>Players and invite</button>
      {isHost && <button onClick={() => setPage("end")}>End match</button>}
      <LeaveButton link={link} />
    </Dialog>
  );
}
