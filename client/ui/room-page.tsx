import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Closed } from "#shared/protocol/closing.ts";
import { go } from "../net/address.ts";
import { fetchPack } from "../net/api.ts";
import { playerName, token } from "../net/identity.ts";
import { Link } from "../net/link.ts";
import { useLoaded, useSynced } from "./hooks.ts";
import { Lobby } from "./lobby/lobby.tsx";
import { MatchScreen } from "./match/match-screen.tsx";
import { NameField } from "./parts/name-field.tsx";
import { Notice } from "./parts/notice.tsx";

const CLOSINGS: Record<number, string> = {
  [Closed.replaced]: "Your seat is now in another tab.",
  [Closed.fault]: "The server met a fault in this room and had to close it. Other rooms are not affected.",
  [Closed.abandoned]: "The players left, so the room was closed.",
};

/** The link of a room that was just made, on its way to that room's page. */
let hosted: Link | undefined;

export async function hostRoom(): Promise<void> {
  hosted = await Link.host({ name: playerName.value, token: token.value, role: "player" });
  go({ page: "room", code: hosted.code, watch: false });
}

export function RoomPage({ code, watch }: { code: string; watch: boolean }): JSX.Element {
  const [named, setNamed] = useState(playerName.peek().trim() !== "");
  if (watch || named) return <Joining code={code} watch={watch} />;
  return (
    <Notice title={`Join room ${code}`}>
      <form class="stack" onSubmit={(event) => (event.preventDefault(), setNamed(true))}>
        <NameField />
        <button class="primary large">Join</button>
      </form>
    </Notice>
  );
}

function Joining({ code, watch }: { code: string; watch: boolean }): JSX.Element {
  const { value: link, error } = useLoaded(code, async () => {
    const made = hosted;
    hosted = undefined;
    const name = playerName.value.trim() || undefined;
    return made ?? Link.join(code, { name, token: token.value, role: watch ? "spectator" : "player" });
  });
  useEffect(() => () => link?.leave(), [link]);

  const closed = link?.closed.value;
  if (error || closed) {
    return (
      <Notice title={error ? "Could not join" : "Disconnected"} text={error?.message ?? CLOSINGS[closed!]}>
        <button onClick={() => go({ page: "home" })}>Back to the start</button>
      </Notice>
    );
  }
  return link ? <InRoom link={link} /> : <Notice title="Joining…" />;
}

function InRoom({ link }: { link: Link }): JSX.Element {
  const { packId, matchId, inLobby } = useSynced(link.feed, (state) => ({
    packId: state.pack,
    matchId: state.matchId,
    inLobby: state.phase === "lobby",
  }));
  const { value: pack, error } = useLoaded(packId, () => fetchPack(packId));
  if (!pack) return <Notice title={error ? "The pack did not load" : "Loading…"} text={error?.message} />;
  return inLobby ? <Lobby link={link} pack={pack} /> : <MatchScreen key={matchId} link={link} pack={pack} />;
}
