import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { send } from "../../input/send.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { Codex, Options, Scores } from "../books.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { LeaveButton, RoleButton } from "../room/party.tsx";

/** The way out, the menu, and the one thing that each person is here to press. */
export function LobbyBar({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const me = useSynced(link.feed, () => link.me && { host: link.me[1].host, ready: link.me[1].ready });
  const [open, setOpen] = useState<"menu" | "codex" | "scores" | "options">();
  const close = (): void => setOpen(undefined);
  useEffect(close, [!me]);
  return (
    <>
      <footer class="lobby-bar">
        <LeaveButton link={link} />
        <button onClick={() => setOpen("menu")}>Menu</button>
        {!me?.host && <p>Waiting for the host to start.</p>}
        {!me && <RoleButton link={link} />}
        {me?.host && (
          <button class="primary large" onClick={() => send(link, "start")}>
            Start
          </button>
        )}
        {me && !me.host && (
          <button
            class="primary large"
            aria-pressed={me.ready}
            onClick={() => send(link, "ready", { ready: !me.ready })}
          >
            {me.ready && <Icon name="tick" />} Ready
          </button>
        )}
      </footer>
      {open === "menu" && (
        <Dialog title="Menu" onClose={close}>
          <button onClick={() => setOpen("codex")}>Codex</button>
          <button onClick={() => setOpen("scores")}>High scores</button>
          <button onClick={() => setOpen("options")}>Settings</button>
          {me && <RoleButton link={link} />}
        </Dialog>
      )}
      {open === "codex" && <Codex pack={pack} onClose={close} />}
      {open === "scores" && <Scores link={link} pack={pack} onClose={close} />}
      {open === "options" && <Options onClose={close} />}
    </>
  );
}
