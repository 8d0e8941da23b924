import type { JSX } from "preact";
import { useSynced } from "../hooks.ts";
import { Emblem, Icon } from "../parts/art.tsx";
import type { MatchProps } from "./props.ts";

export function Team({ link }: MatchProps): JSX.Element {
  const { players, spectators } = useSynced(link.feed, (state) => ({
    players: [...state.players].map(([id, { name, gold, colour, connected }]) => ({
      id,
      name,
      gold,
      colour,
      connected,
    })),
    spectators: state.spectators,
  }));
  return (
    <ul class="team" aria-label="Players">
      {players.map(({ id, name, gold, colour, connected }) => (
        <li key={id} class={connected ? "" : "away"}>
          <Emblem colour={colour} />
          <bdi>{name}</bdi>
          <b>{gold}</b>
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
