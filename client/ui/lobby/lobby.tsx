import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { isMuted } from "../../net/mutes.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { showToast } from "../../toast.ts";
import { useSynced } from "../hooks.ts";
import { Icon } from "../parts/art.tsx";
import { Backdrop } from "../parts/backdrop.tsx";
import { lazyDialog } from "../parts/lazy.tsx";
import { Chat } from "../room/chat.tsx";
import { Invite } from "../room/invite.tsx";
import { Party } from "../room/party.tsx";
import { TwistPicker } from "../twists/twist-picker.tsx";
import { useMusic } from "../use-music.ts";
import { Briefing } from "./briefing.tsx";
import { HeroPicker } from "./hero-picker.tsx";
import { LobbyBar } from "./lobby-bar.tsx";
import { useRememberedHero } from "./remembered-hero.ts";
import { RoomOptions } from "./room-options.tsx";
import { usePlayed } from "./use-played.ts";

const Chooser = lazyDialog(async () => (await import("./chooser/chooser.tsx")).Chooser);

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
  const [open, setOpen] = useState<"chooser" | "options">();
  const close = (): void => setOpen(undefined);
  useRememberedHero(link, pack);
  useMusic("calm", pack.maps[map]?.biome);
  // The screen before may have been scrolled.
  useLayoutEffect(() => void scrollTo(0, 0), []);
  const gathering = (
    <section key="gathering" class="panel gathering" aria-label="Room">
      {isHost ? <h2>Gather your friends</h2> : <h2>Your team</h2>}
      <Invite code={link.code} />
      <Party link={link} pack={pack} />
      {isHost && (
        <button onClick={() => setOpen("options")}>
          <Icon name="robot" /> Bots and rules
        </button>
      )}
    </section>
  );
  const game = (
    <section key="game" class="panel lobby-game" aria-label="Game">
      <Briefing link={link} offered={offered} pack={pack}>
        {isHost && (
          <div class="choices">
            <button onClick={() => setOpen("chooser")}>
              <Icon name="atlas" /> Change game
            </button>
            <TwistPicker link={link} pack={offered} />
          </div>
        )}
      </Briefing>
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
      {isHost ? [gathering, game, heroes] : [game, heroes, gathering]}
      <section class="panel talk" aria-label="Talk">
        <LobbyChat link={link} />
      </section>
      <LobbyBar link={link} pack={pack} />
      {isHost && open === "chooser" && <Chooser link={link} pack={offered} onClose={close} />}
      {isHost && open === "options" && <RoomOptions link={link} onClose={close} />}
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
