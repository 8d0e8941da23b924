import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { play } from "../../audio/index.ts";
import { stayAwake } from "../../awake.ts";
import { fetchPack, variantQuery } from "../../net/api.ts";
import { isMuted } from "../../net/mutes.ts";
import { tryForAWhile } from "../../net/retrying.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useOutfit } from "../campaign/use-outfit.ts";
import { useLoaded, useSynced } from "../hooks.ts";
import { Lobby } from "../lobby/lobby.tsx";
import { MatchScreen } from "../match/match-screen.tsx";
import { Loading, NotLoaded } from "../parts/notice.tsx";
import { isAlone } from "./party.tsx";

const BANNERS = {
  reconnecting: "Connection lost. Reconnecting… Your seat is held.",
  restarting: "The server is restarting. Your match is saved, and will be back in a moment.",
};

export function InRoom({ link }: { link: RoomLink }): JSX.Element {
  const lastLine = link.chat.value.at(-1);
  useEffect(() => void (lastLine && !isMuted(link.code, lastLine.from) && play("chat")), [lastLine]);
  useOutfit(link);
  const status = link.status.value;
  const saving = useSynced(link.feed, (state) => state.saving);
  // Among friends a pause can end at any moment, and a phone that slept through it has lost its connection.
  const isLive = useSynced(link.feed, ({ phase, paused }) => phase === "playing" && !(paused && isAlone(link)));
  useEffect(() => (isLive ? stayAwake() : undefined), [isLive]);
  return (
    <>
      <LobbyOrMatch link={link} />
      {status === "online" && !saving && (
        <p class="banner mild" role="alert">
          Saving is off. Play on: the server will catch up.
        </p>
      )}
      {status !== "online" && (
        <p class="banner" role="alert">
          {BANNERS[status]}
        </p>
      )}
    </>
  );
}

function LobbyOrMatch({ link }: { link: RoomLink }): JSX.Element {
  const { packId, version, matchId, inLobby } = useSynced(link.feed, (state) => ({
    packId: state.pack,
    version: state.packVersion,
    matchId: state.matchId,
    inLobby: state.phase === "lobby",
  }));
  const {
    value: loaded,
    error,
    retry,
  } = useLoaded(version, (signal) =>
    tryForAWhile(() => fetchPack(packId, version, inLobby ? "" : variantQuery(link.feed.state)), signal),
  );
  // The lobby stays up with the old pack while a new one loads, so that it does not flicker.
  const shown = useRef<Pack>(undefined);
  if (loaded && !loaded.variant) shown.current = loaded;

  if (error) return <NotLoaded title="The pack did not load" text={error.message} onRetry={retry} />;
  if (inLobby && shown.current) return <Lobby link={link} pack={shown.current} />;
  return loaded ? <MatchScreen key={matchId} link={link} pack={loaded} /> : <Loading text="Loading the pack…" />;
}
