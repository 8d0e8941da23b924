import type { ComponentChildren, JSX } from "preact";
import { summaryOf } from "#shared/content/describe-map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { titleOf } from "#shared/content/variants/title.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { lazyPart } from "../parts/lazy.tsx";
import { MapPicture } from "../parts/map-picture.tsx";
import { TwistList } from "../twists/twist-list.tsx";
import { WALLETS } from "./wording.ts";

const MapCredit = lazyPart(async () => (await import("../maps/map-credit.tsx")).MapCredit);

interface BriefingProps {
  link: RoomLink;
  /** As the server offers it, and as this match will play it. */
  offered: Pack;
  pack: Pack;
  /** The host's buttons. */
  children?: ComponentChildren;
}

/** What is being played, and by which rules. */
export function Briefing({ link, offered, pack, children }: BriefingProps): JSX.Element {
  const room = useSynced(link.feed, (state) => {
    const seated = [...state.players.values()].filter(({ left }) => !left);
    const { map, mode, seed } = state;
    return {
      map,
      mode,
      seed,
      rules: rulesOf(state),
      seats: seated.length,
      host: seated.find(({ host }) => host)?.name,
    };
  });
  const [map, mode] = [pack.maps[room.map], pack.modes[room.mode]];
  const stage = pack.stages[pack.variant?.stage ?? ""];
  return (
    <div class="briefing">
      {/* Without them, another pack is on its way. */}
      {map && mode && (
        <>
          <MapPicture map={map} seed={room.seed} pixels={800} />
          <header>
            <p class="briefing-kind">
              {kindOf(offered, pack)}
              {pack.variant?.sharedMap && <MapCredit id={pack.variant.sharedMap} />}
            </p>
            <h1>
              <bdi>{pack.variant?.daily ? map.name : titleOf(pack, room.map)}</bdi>
            </h1>
            <p class="blurb">{[stage && map.name, mode.name, summaryOf(map)].filter(Boolean).join(" · ")}</p>
          </header>
          <p class="lore">
            <bdi>{(stage ?? map).description}</bdi>
          </p>
          {stage && (
            <p class="briefing-brings">
              <b>New</b> {stage.brings}
            </p>
          )}
          <TwistList pack={pack} />
          <p class="blurb">
            {mode.gold} {pack.currency} each, {mode.lives} {mode.lives === 1 ? "life" : "lives"}. {room.rules}{" "}
            {room.host && (
              <>
                <bdi>{room.host}</bdi> hosts:{" "}
              </>
            )}
            {room.seats} of {MAX_SEATS} seats.
          </p>
        </>
      )}
      {children}
    </div>
  );
}

function kindOf(offered: Pack, { name, variant }: Pack): string {
  if (variant?.daily) return `Daily challenge · ${variant.daily}`;
  if (variant?.sharedMap) return "Shared map";
  const stage = offered.stages[variant?.stage ?? ""];
  if (!stage) return `Free play · ${name}`;
  return `${offered.regions[stage.region]!.name} · Stage ${Object.values(offered.stages).indexOf(stage) + 1}`;
}

function rulesOf({ wallets, hostCalls, autoWaves, hostPaces, listed, locked }: MatchState): string {
  return [
    `${WALLETS.find(({ id }) => id === wallets)?.name}.`,
    hostCalls ? "Only the host calls waves." : "Anyone calls waves.",
    autoWaves && "Each comes by itself once the board is clear.",
    hostPaces && "Only the host sets the pace.",
    locked ? "The room is locked." : listed && "The room is public.",
  ]
    .filter(Boolean)
    .join(" ");
}
