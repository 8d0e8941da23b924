import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { send } from "../../input/send.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { Codex } from "../codex/codex.tsx";
import { useSynced } from "../hooks.ts";
import { Backdrop } from "../parts/backdrop.tsx";
import { Chat } from "../room/chat.tsx";
import { Invite } from "../room/invite.tsx";
import { LeaveButton, Party, RoleButton, RoomRules } from "../room/party.tsx";
import { Scores } from "../room/scores.tsx";
import { HeroPicker, useRememberedHero } from "./hero-picker.tsx";
import { Settings } from "./settings.tsx";

export function Lobby({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const me = useSynced(link.feed, () => link.me && { host: link.me[1].host, ready: link.me[1].ready });
  const { map, seed } = useSynced(link.feed, (state) => ({ map: state.map, seed: state.seed }));
  const [open, setOpen] = useState<"scores" | "codex">();
  useRememberedHero(link, pack);
  const close = (): void => setOpen(undefined);
  return (
    <main class="screen lobby">
      <Backdrop map={pack.maps[map]} seed={seed} />
      <section class="panel gathering" aria-label="Room">
        <h1>Gather your friends</h1>
        <Invite code={link.code} />
        <Party link={link} pack={pack} />
        <Chat link={link} />
      </section>
      {Object.keys(pack.heroes).length > 0 && (
        <section class="panel heroes" aria-label="Heroes">
          <h2>Pick your hero</h2>
          <HeroPicker link={link} pack={pack} />
        </section>
      )}
      <section class="panel settings" aria-label="Settings">
        <Settings link={link} pack={pack} />
        <div class="spread">
          <RoomRules link={link} />
          <div class="choices">
            <button onClick={() => setOpen("codex")}>Codex</button>
            <button onClick={() => setOpen("scores")}>High scores</button>
          </div>
        </div>
        {open === "scores" && <Scores link={link} pack={pack} onClose={close} />}
        {open === "codex" && <Codex pack={pack} onClose={close} />}
      </section>
      <footer class="lobby-bar">
        <LeaveButton link={link} />
        <RoleButton link={link} />
        {!me?.host && <p>Waiting for the host to start.</p>}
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
            Ready
          </button>
        )}
      </footer>
    </main>
  );
}
