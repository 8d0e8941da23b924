import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { Listing } from "#shared/protocol/notices.ts";
import { go } from "../../net/address.ts";
import { fetchApi } from "../../net/api.ts";

const REFRESH_INTERVAL = 2500;
const MAX_SHOWN = 20;

export function OpenRooms(): JSX.Element | null {
  const [rooms, setRooms] = useState<Listing[]>([]);
  useEffect(() => {
    // A failed refresh keeps the last list; the next may work.
    const refresh = (): void => void (document.hidden || fetchApi<Listing[]>("rooms").then(setRooms, () => {}));
    const timer = setInterval(refresh, REFRESH_INTERVAL);
    refresh();
    return () => clearInterval(timer);
  }, []);

  if (rooms.length === 0) return null;
  return (
    <section class="panel narrow" aria-label="Public rooms">
      <h2>Public rooms</h2>
      <ul class="entries">
        {rooms.slice(0, MAX_SHOWN).map(({ code, host, mapName, mode, phase, wave, players }) => (
          <li key={code}>
            <span>
              <b>
                <bdi>{host}</bdi> · {mapName}
              </b>
              <small>
                {mode} · {phase === "playing" ? `wave ${wave}` : "in the lobby"} · {players}/{MAX_SEATS}
              </small>
            </span>
            <button
              class="primary"
              disabled={players >= MAX_SEATS}
              onClick={() => go({ page: "room", code, watch: false })}
            >
              Join
            </button>
            <button onClick={() => go({ page: "room", code, watch: true })}>Watch</button>
          </li>
        ))}
      </ul>
    </section>
  );
}
