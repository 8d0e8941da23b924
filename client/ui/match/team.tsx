import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Feed } from "../../view/feed.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, HeroPicture, Icon } from "../parts/art.tsx";

export function Team({ feed, pack }: { feed: Feed; pack: Pack }): JSX.Element {
  const { players, spectators } = useSynced(feed, (state) => ({
    players: [...state.players]
      .filter(([, { left }]) => !left)
      .map(([id, { name, gold, colour, connected, bot, standing }]) => {
        const { kind = "", fighter = "" } = state.heroes.get(id) ?? {};
        const isOut = state.fighters.get(fighter)?.out;
        return { id, name, gold, colour, connected, bot, standing, kind, isOut, hasBegun: state.wave > 0 };
      }),
    spectators: state.spectators,
  }));
  return (
    <ul class="team" aria-label="Players">
      {players.map(({ id, name, gold, colour, connected, bot, standing, kind, isOut, hasBegun }) => (
        <li key={id}>
          {pack.heroes[kind] && (
            <span class={isOut && hasBegun ? "hero out" : "hero"} role="img" aria-label={pack.heroes[kind].name}>
              <HeroPicture hero={pack.heroes[kind]} colour={colour} />
            </span>
          )}
          <Emblem colour={colour} />
          <bdi>{name}</bdi>
          {bot && <Icon name="robot" label="Bot" />}
          <b>{gold}</b>
          {standing === "rests" && <Icon name="rest" label="Resting" />}
          {standing === "new" && hasBegun && <Icon name="hourglass" label="Not playing yet" />}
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
