import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { send } from "../../input/send.ts";
import { go, linkTo } from "../../net/address.ts";
import { identityIn } from "../../net/identity.ts";
import type { RoomLink, Role } from "../../net/room-link.ts";
import { showToast } from "../../toast.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { IconButton } from "../parts/icon-button.tsx";
import { NameForm } from "../parts/name-form.tsx";
import { Switch } from "../parts/switch.tsx";
import { configure } from "./configure.ts";
import { roomOfDraft } from "./from-editor.ts";
import { MuteButton } from "./mute-button.tsx";
import { Spectators } from "./spectators.tsx";
import { WaveSwitches } from "./wave-switches.tsx";

/** Who is in the room, with the means to mute them and the host's to remove them. */
export function Party({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const { players, spectators, me, isHost, inLobby } = useSynced(link.feed, (state) => ({
    players: [...state.players]
      .filter(([, { left }]) => !left)
      .map(([id, { name, person, colour, host, ready, connected, bot }]) => ({
        id,
        name,
        person,
        colour,
        host,
        ready,
        connected,
        bot,
        hero: pack.heroes[state.heroes.get(id)?.kind ?? ""]?.name,
      })),
    spectators: state.spectators,
    me: link.me?.[0],
    isHost: link.me?.[1].host,
    inLobby: state.phase === "lobby",
  }));
  const [showsSpectators, setShowsSpectators] = useState(false);
  return (
    <>
      <ul class="party" aria-label="Players">
        {players.map(({ id, name, person, colour, host, ready, connected, bot, hero }) => (
          <li key={id}>
            <Emblem colour={colour} />
            <bdi>{name}</bdi>
            {host && <Icon name="crown" label="Host" />}
            {bot && <Icon name="robot" label="Bot" />}
            <small>{[id === me && "you", hero, !connected && "away"].filter(Boolean).join(", ")}</small>
            {inLobby && ready && <Icon name="tick" label="Ready" />}
            {!bot && id !== me && <MuteButton code={link.code} person={person} name={name} />}
            {isHost && id !== me && (
              <IconButton
                class="bare"
                icon="close"
                label={`Remove ${name}`}
                onClick={() => send(link, "kick", { player: id })}
              />
            )}
          </li>
        ))}
        {spectators > 0 && (
          <li>
            <Icon name="eye" /> {spectators} watching
            <button class="bare see-who" onClick={() => setShowsSpectators(true)}>
              See who
            </button>
          </li>
        )}
      </ul>
      {showsSpectators && <Spectators link={link} onClose={() => setShowsSpectators(false)} />}
    </>
  );
}

export function AddBots({ link }: { link: RoomLink }): JSX.Element | null {
  const { isHost, isFull } = useSynced(link.feed, ({ players }) => ({
    isHost: link.me?.[1].host,
    isFull: [...players.values()].filter(({ left }) => !left).length >= MAX_SEATS,
  }));
  if (!isHost) return null;
  return (
    <div class="choices">
      {["novice" as const, "expert" as const].map((skill) => (
        <button key={skill} disabled={isFull} onClick={() => send(link, "add-bot", { skill })}>
          Add {skill} bot
        </button>
      ))}
    </div>
  );
}

export function RoomRules({ link }: { link: RoomLink }): JSX.Element | null {
  const { listed, locked, hostPaces, isHost } = useSynced(link.feed, (state) => ({
    listed: state.listed,
    locked: state.locked,
    hostPaces: state.hostPaces,
    isHost: link.me?.[1].host,
  }));
  if (!isHost) return null;
  return (
    <div class="switches">
      <Switch label="List publicly" on={listed} set={(on) => configure(link, { listed: on })} />
      <Switch label="Lock the room" on={locked} set={(on) => configure(link, { locked: on })} />
      <Switch label="Only I set the pace" on={hostPaces} set={(on) => configure(link, { hostPaces: on })} />
      <WaveSwitches link={link} />
    </div>
  );
}

/** Takes a free seat, or gives ours up to watch. */
export function RoleButton({ link }: { link: RoomLink }): JSX.Element {
  const seated = useSynced(link.feed, () => !!link.me);
  const [asking, setAsking] = useState(false);

  async function become(role: Role): Promise<void> {
    const { name } = identityIn(link.code);
    setAsking(role === "player" && !name);
    if (role === "player" && !name) return;
    const reply = await link.changeRole(role, name);
    // The address follows, so that a reload comes back in the same role.
    if (reply.ok)
      history.replaceState(null, "", linkTo({ page: "room", code: link.code, watch: role === "spectator" }));
    else showToast(role === "player" ? "No seat is free, or the room is locked." : "There is no room to watch.");
  }

  return (
    <>
      <button class={seated ? "" : "primary"} onClick={() => become(seated ? "spectator" : "player")}>
        {seated ? "Just watch" : "Take a seat"}
      </button>
      {asking && (
        <Dialog title="Take a seat" onClose={() => setAsking(false)}>
          <NameForm action="Join" onDone={() => become("player")} />
        </Dialog>
      )}
    </>
  );
}

/** Whether we are the only person playing in a match under way. */
export function isAlone({ me, feed: { state } }: RoomLink): boolean {
  return state.phase === "playing" && !!me && [...state.players.values()].filter(({ session }) => session).length === 1;
}

/** Among people, leaving passes our gold on. Alone, it leaves the match as it is, to be continued. */
export function LeaveButton({ link }: { link: RoomLink }): JSX.Element {
  const isDraft = roomOfDraft.value === link.code;
  const keeps = useSynced(link.feed, () => isAlone(link)) && !isDraft;
  function leave(): void {
    go({ page: isDraft ? "edit" : "home" });
    link.leave(!keeps);
  }
  return <button onClick={leave}>{isDraft ? "Back to the editor" : keeps ? "Save and leave" : "Leave"}</button>;
}
