import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { go, linkTo } from "../../net/address.ts";
import type { Link } from "../../net/link.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";
import { CopyLink } from "../parts/copy-link.tsx";
import { Settings } from "./settings.tsx";

export function Lobby({ link, pack }: { link: Link; pack: Pack }): JSX.Element {
  const { players, spectators, isHost } = useSynced(link.feed, (state) => ({
    players: [...state.players].map(([id, player]) => ({ id, ...player.toJSON() })),
    spectators: state.spectators,
    isHost: link.me?.[1].host,
  }));
  return (
    <main class="screen lobby">
      <section class="panel narrow">
        <h1>Room {link.code}</h1>
        <CopyLink link={linkTo({ page: "room", code: link.code, watch: false })} />
        <ul aria-label="Players">
          {players.map((player) => (
            <li key={player.id} class="row">
              <Emblem colour={player.colour} />
              <bdi>{player.name}</bdi>
              {player.host && <Icon name="crown" label="Host" />}
            </li>
          ))}
        </ul>
        {spectators > 0 && <p>{spectators} watching</p>}
        {isHost ? (
          <button class="primary large" onClick={() => link.request("start")}>
            Start
          </button>
        ) : (
          <p>Waiting for the host to start.</p>
        )}
        <button onClick={() => go({ page: "home" })}>Leave</button>
      </section>
      <Settings link={link} pack={pack} />
    </main>
  );
}
