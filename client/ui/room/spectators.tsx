import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { send } from "../../input/send.ts";
import { isMuted, toggleMuted } from "../../net/mutes.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { Dialog } from "../parts/dialog.tsx";

/** A longer list than this gets a field to search it. */
const SHORT_LIST = 8;

/** Everyone who is watching. There can be hundreds, so the buttons are plain text: each icon is a canvas. */
export function Spectators({ link, onClose }: { link: RoomLink; onClose(): void }): JSX.Element {
  const { watchers, me, isHost } = useSynced(link.feed, (state) => ({
    watchers: [...state.watchers].map(([id, { name, person }]) => ({ id, name, person })),
    me: link.person,
    isHost: link.me?.[1].host,
  }));
  const [search, setSearch] = useState("");
  const found = watchers.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  return (
    <Dialog title="Spectators" onClose={onClose}>
      {(watchers.length > SHORT_LIST || search) && (
        <input
          type="search"
          placeholder="Find a name"
          aria-label="Find a name"
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      {found.length === 0 && <p>{search ? "No one of that name is watching." : "No one is watching."}</p>}
      <ul class="entries tall spectators" aria-label="Spectators">
        {found.map(({ id, name, person }) => {
          const action = isMuted(link.code, person) ? "Unmute" : "Mute";
          return (
            <li key={id}>
              <bdi>{name}</bdi>
              {person === me ? (
                <small>you</small>
              ) : (
                <button aria-label={`${action} ${name}`} onClick={() => toggleMuted(link.code, person)}>
                  {action}
                </button>
              )}
              {isHost && (
                <button aria-label={`Remove ${name}`} onClick={() => send(link, "kick", { player: id })}>
                  Remove
                </button>
              )}
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
