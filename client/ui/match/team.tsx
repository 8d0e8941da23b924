import type { JSX } from "preact";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";

export function Team({ feed }: { feed: Feed }): JSX.Element {
  const { players, spectators } = useSynced(feed, (state) => ({
    players: [...state.players]
      .filter(([, { left }]) => !left)
      .map(([id, { name, gold, colour, connected, bot }]) => ({ id, name, gold, colour, connected, bot })),
    spectators: state.spectators,
  }));
  return (
    <ul class="team" aria-label="Players">
      {players.map(({ id, name, gold, colour, connected, bot }) => (
        <li key={id}>
          <Emblem colour={colour} />
          <bdi>{name}</bdi>
          {bot && <Icon name="robot" label="Bot" />}
          <b>{gold}</b>
          {!connected && <i>away</i>}
        </li>
      ))}
      {spectators > 0 && (
        <li>
          <Icon name="eye" label="Watching" />
          <b>{spectators}</b>
        </li>
      )}
    </ul>
  );
}
