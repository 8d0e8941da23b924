import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Following } from "../../view/following.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, HeroPicture, Icon } from "../parts/art.tsx";
import { Price } from "../parts/details.tsx";
import { Dialog } from "../parts/dialog.tsx";

interface FollowSheetProps {
  following: Following;
  pack: Pack;
  onClose(): void;
}

export function FollowSheet({ following, pack, onClose }: FollowSheetProps): JSX.Element {
  const players = useSynced(following.feed, ({ players, heroes }) =>
    [...players]
      .filter(([, { left }]) => !left)
      .map(([key, { name, colour, gold }]) => ({ key, name, colour, gold, hero: heroes.get(key)?.kind ?? "" })),
  );

  function choose(key?: string): void {
    following.follow(key);
    onClose();
  }

  return (
    <Dialog title="Follow a player" kind="sheet" onClose={onClose}>
      <div class="followable">
        {following.key !== undefined && (
          <button class="card everyone" onClick={() => choose()}>
            <Icon name="eye" /> The whole team
          </button>
        )}
        {players.map(({ key, name, colour, gold, hero }) => (
          <button key={key} class="card" aria-pressed={key === following.key} onClick={() => choose(key)}>
            {pack.heroes[hero] && <HeroPicture hero={pack.heroes[hero]} colour={colour} />}
            <span>
              <bdi>{name}</bdi>
              <span>
                <Emblem colour={colour} /> <Price pack={pack} coins={gold} />
              </span>
            </span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
