import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { MapPicture } from "../parts/map-picture.tsx";
import { summaryOf, WALLETS } from "./settings.tsx";

/** What the host has picked, for those who do not pick. */
export function Briefing({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element | null {
  const room = useSynced(link.feed, ({ map, mode, seed, wallets, players }) => {
    const seated = [...players.values()].filter(({ left }) => !left);
    return { map, mode, seed, wallets, seats: seated.length, host: seated.find(({ host }) => host)?.name };
  });
  const [map, mode] = [pack.maps[room.map], pack.modes[room.mode]];
  // Another pack is on its way.
  if (!map || !mode) return null;
  return (
    <div class="briefing">
      <MapPicture map={map} seed={room.seed} pixels={800} />
      <header>
        <h1>{map.name}</h1>
        <p>
          {pack.name} · {mode.name}
        </p>
        <p class="blurb">{summaryOf(map)}</p>
        <p class="blurb">
          {room.host && (
            <>
              <bdi>{room.host}</bdi> hosts ·{" "}
            </>
          )}
          {room.seats} of {MAX_SEATS} seats
        </p>
      </header>
      <p class="blurb lore">{map.description}</p>
      <p class="blurb">
        <span class="lore">{mode.description}</span> {mode.gold} {pack.currency} each, {mode.lives} lives.{" "}
        {WALLETS.find(({ id }) => id === room.wallets)?.name}.
      </p>
    </div>
  );
}
