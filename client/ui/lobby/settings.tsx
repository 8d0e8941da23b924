import type { JSX } from "preact";
import { mapIds } from "#shared/content/choices.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { MapKind } from "#shared/content/words.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import { send } from "../../input/send.ts";
import { fetchPackList } from "../../net/api.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { type Best, bestOn } from "../../progress.ts";
import { useLoaded, useSynced } from "../hooks.ts";
import { Choices } from "../parts/choices.tsx";
import { MapPicture } from "../parts/map-picture.tsx";
import { Stars } from "../parts/stars.tsx";

const KINDS: Record<MapKind, string> = {
  road: "Road",
  random: "Random road",
  pads: "Pads",
  maze: "Maze",
  lanes: "Lanes",
};

export const WALLETS = [
  { id: "separate", name: "A wallet each" },
  { id: "shared", name: "One shared wallet" },
] as const;

/** This browser's best on a map in the chosen mode: stars for a win, or else how far it got. */
function BestMark({ best }: { best?: Best }): JSX.Element | null {
  if (!best) return null;
  return (
    <span class="best">
      {best.stars > 0 ? <Stars count={best.stars} /> : `Wave ${best.wave}`} <small>{best.score}</small>
    </span>
  );
}

export function summaryOf({ kind, waves, routes }: MapRow): string {
  const ways = routes.length > 1 && kind !== "lanes" ? ` · ${routes.length} routes` : "";
  return `${KINDS[kind]}${ways} · ${waves.length || "endless"} waves`;
}

/** The pack, map and mode, which the host picks. */
export function Settings({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const { map, mode, seed, wallets } = useSynced(link.feed, (state) => ({
    map: state.map,
    mode: state.mode,
    seed: state.seed,
    wallets: state.wallets,
  }));
  const packs = useLoaded("packs", fetchPackList).value ?? [pack];
  const configure = (setup: Setup): void => void send(link, "configure", setup);
  const maps = mapIds(pack);
  return (
    <>
      <Choices label="Pack" options={packs} chosen={pack.id} choose={(id) => configure({ pack: id })} />
      <div class={maps.length > 1 ? "maps" : "maps single"} role="group" aria-label="Map">
        {maps.map((id) => (
          <button key={id} class="map-card" aria-pressed={id === map} onClick={() => configure({ map: id })}>
            <MapPicture map={pack.maps[id]!} seed={seed} pixels={maps.length > 1 ? 320 : 800} />
            {pack.maps[id]!.name}
            <BestMark best={bestOn(pack.id, id, mode)} />
          </button>
        ))}
      </div>
      {pack.maps[map] && (
        <p class="blurb">
          <b>{summaryOf(pack.maps[map])}.</b> {pack.maps[map].description}
        </p>
      )}
      <Choices
        label="Mode"
        options={Object.entries(pack.modes).map(([id, { name }]) => ({ id, name }))}
        chosen={mode}
        choose={(id) => configure({ mode: id })}
      />
      <p class="blurb">
        {pack.modes[mode]?.description} {pack.modes[mode]?.gold} {pack.currency} each, {pack.modes[mode]?.lives} lives.
      </p>
      <Choices label="Wallets" options={WALLETS} chosen={wallets} choose={(id) => configure({ wallets: id })} />
    </>
  );
}
