import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { Listing } from "#shared/protocol/notices.ts";
import { fetchApi } from "../../net/api.ts";
import { Dialog } from "../parts/dialog.tsx";
import { Working } from "../parts/notice.tsx";
import { joinRoom } from "./starting.ts";

const REFRESH_INTERVAL = 2500;
const MAX_SHOWN = 20;

export function OpenRooms({ onClose }: { onClose(): void }): JSX.Element {
  const [rooms, setRooms] = useState<Listing[]>();
  useEffect(() => {
    // A failed refresh keeps the last list; the next may work.
    const refresh = (): void => void (document.hidden || fetchApi<Listing[]>("rooms").then(setRooms, () => {}));
    const timer = setInterval(refresh, REFRESH_INTERVAL);
    refresh();
    return () => clearInterval(timer);
  }, []);

  return (
    <Dialog title="Public rooms" onClose={onClose}>
      {!rooms && <Working text="Asking the server…" />}
      {rooms?.length === 0 && (
        <p>
          None is open just now. <b>Public game</b> opens one that anyone can drop into.
        </p>
      )}
      <ul class="entries tall">
        {rooms?.slice(0, MAX_SHOWN).map((room) => (
          <Room key={room.code} {...room} />
        ))}
      </ul>
    </Dialog>
  );
}

/** In a rolling upgrade, a process of the last release lists its rooms with neither a title nor twists. */
function Room({ code, host, mapName, title = mapName, twists = [], mode, phase, wave, players }: Listing): JSX.Element {
  const progress = phase === "playing" ? `wave ${wave}` : "in the lobby";
  return (
    <li>
      <span>
        <b>
          <bdi>{host}</bdi> · <bdi>{title}</bdi>
        </b>
        <small>{[mode, ...twists, progress, `${players}/${MAX_SEATS}`].join(" · ")}</small>
      </span>
      <button class="primary" disabled={players >= MAX_SEATS} onClick={() => joinRoom(code)}>
        Join
      </button>
      <button onClick={() => joinRoom(code, true)}>Watch</button>
    </li>
  );
}
