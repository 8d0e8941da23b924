import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { send } from "../../input/send.ts";
import { isMuted } from "../../net/mutes.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { showToast } from "../../toast.ts";
import { Codex } from "../codex/codex.tsx";
import { useSynced } from "../hooks.ts";
import { Options } from "../options/options.tsx";
import { Icon } from "../parts/art.tsx";
import { Backdrop } from "../parts/backdrop.tsx";
import { Chat } from "../room/chat.tsx";
import { Invite } from "../room/invite.tsx";
import { LeaveButton, Party, RoleButton, RoomRules } from "../room/party.tsx";
import { Scores } from "../room/scores.tsx";
import { Briefing } from "./briefing.tsx";
import { HeroPicker, useRememberedHero } from "./hero-picker.tsx";
import { Settings } from "./settings.tsx";
import { usePlayed } from "./use-played.ts";

interface LobbyProps {
  link: RoomLink;
  pack: Pack;
}

/** Each opens on what they came to do: a host on the invitation, and a guest on the map and the heroes. */
export function Lobby({ link, pack: offered }: LobbyProps): JSX.Element {
  const pack = usePlayed(link, offered);
  const { map, seed, isHost } = useSynced(link.feed, (state) => ({
    map: state.map,
    seed: state.seed,
    isHost: link.me?.[1].host,
  }));
  useRememberedHero(link, pack);
  // The screen before may have been scrolled.
  useLayoutEffect(() => void scrollTo(0, 0), []);
  const gathering = (
    <section key="gathering" class="panel gathering" aria-label="Room">
      {isHost ? <h1>Gather your friends</h1> : <h2>Your team</h2>}
      <Invite code={link.code} />
      <Party link={link} pack={pack} />
    </section>
  );
  const settings = (
    <section key="settings" class="panel settings" aria-label="Settings">
      {isHost ? <Settings link={link} pack={offered} /> : <Briefing link={link} pack={pack} />}
      <RoomRules link={link} />
      {isHost && <Books link={link} pack={pack} />}
    </section>
  );
  const heroes = Object.keys(pack.heroes).length > 0 && (
    <section key="heroes" class="panel heroes" aria-label="Heroes">
      <h2>{link.me ? "Pick your hero" : "The heroes"}</h2>
      <HeroPicker link={link} pack={pack} />
    </section>
  );
  return (
    <main class={`screen lobby ${isHost ? "hosting" : "visiting"}`}>
      <Backdrop map={pack.maps[map]} seed={seed} />
      {isHost ? [gathering, settings, heroes] : [settings, heroes, gathering]}
      <section class="panel talk" aria-label="Talk">
        <LobbyChat link={link} />
        {!isHost && <Books link={link} pack={pack} />}
      </section>
      <LobbyBar link={link} />
    </main>
  );
}

/** On a phone the chat is far down the page, so a new line is also shown where the player is. */
function LobbyChat({ link }: { link: RoomLink }): JSX.Element {
  const line = link.chat.value.at(-1);
  const before = useRef(line);
  useEffect(() => {
    if (!line || line === before.current || line.from === link.person || isMuted(link.code, line.from)) return;
    const log = document.querySelector(".talk .lines")!.getBoundingClientRect();
    if (log.bottom > innerHeight) showToast(`${line.name}: ${line.text}`);
  }, [line]);
  return <Chat link={link} />;
}

/** What there is to read and set while waiting. */
function Books({ link, pack }: LobbyProps): JSX.Element {
  const [open, setOpen] = useState<"scores" | "codex" | "options">();
  const close = (): void => setOpen(undefined);
  return (
    <>
      <div class="choices books">
        <button onClick={() => setOpen("codex")}>Codex</button>
        <button onClick={() => setOpen("scores")}>High scores</button>
        <button onClick={() => setOpen("options")}>Settings</button>
      </div>
      {open === "codex" && <Codex pack={pack} onClose={close} />}
      {open === "scores" && <Scores link={link} pack={pack} onClose={close} />}
      {open === "options" && <Options onClose={close} />}
    </>
  );
}

function LobbyBar({ link }: { link: RoomLink }): JSX.Element {
  const me = useSynced(link.feed, () => link.me && { host: link.me[1].host, ready: link.me[1].ready });
  return (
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
        <button class="primary large" aria-pressed={me.ready} onClick={() => send(link, "ready", { ready: !me.ready })}>
          {me.ready && <Icon name="tick" />} Ready
        </button>
      )}
    </footer>
  );
}
