import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { go } from "../../net/address.ts";
import { guest, identityIn, newToken } from "../../net/identity.ts";
import { randomName } from "../../net/names.ts";
import { tryForAWhile } from "../../net/retrying.ts";
import { type Ending, RoomLink } from "../../net/room-link.ts";
import { answerFor, isHeldByAnotherTab } from "../../net/tabs.ts";
import { useLoaded } from "../hooks.ts";
import { NameForm } from "../parts/name-form.tsx";
import { Loading, Notice, Working } from "../parts/notice.tsx";
import { takeHosted } from "./hosting.ts";
import { InRoom } from "./in-room.tsx";
import { NotInRoom } from "./not-in-room.tsx";

/** The way from a link to a room: a name if we have none, a word with the other tabs, and the join. */
export function RoomPage({ code, watch }: { code: string; watch: boolean }): JSX.Element {
  const [named, setNamed] = useState(() => identityIn(code).name !== "");
  if (watch || named) return <Joining code={code} watch={watch} />;
  return (
    <Notice title={`Join room ${code}`} text="A friend has saved you a place.">
      <NameForm action="Join" onDone={() => setNamed(true)} />
    </Notice>
  );
}

function Joining({ code, watch }: { code: string; watch: boolean }): JSX.Element {
  // After the first, each try was asked for by the player, and so takes the seat from any other tab.
  const [tries, setTries] = useState(0);
  const again = (): void => setTries(tries + 1);
  const [waitingFor, setWaitingFor] = useState("");
  const { value: link, error } = useLoaded(
    `${watch} ${tries}`,
    async (signal) => {
      setWaitingFor("");
      const made = takeHosted();
      if (!made && !watch && tries === 0 && (await isHeldByAnotherTab(code))) return "held";
      const join = (): Promise<RoomLink> => RoomLink.join(code, identityIn(code), watch ? "spectator" : "player");
      return made ?? tryForAWhile(join, signal, setWaitingFor);
    },
    (late) => late !== "held" && late.leave(false),
  );

  useEffect(() => {
    if (!(link instanceof RoomLink)) return undefined;
    const stop = answerFor(code, () => !!link.me && !link.ending.peek());
    return () => {
      stop();
      link.leave(link.feed.state.phase === "lobby");
    };
  }, [link]);

  if (link === "held") return <SecondTab code={code} onChoice={again} />;
  const ending = (error as Ending | undefined) ?? link?.ending.value;
  if (ending) return <NotInRoom code={code} ending={ending} again={again} />;
  if (link) return <InRoom link={link} />;
  return waitingFor ? <StillTrying reason={waitingFor} /> : <Loading text="Joining the room…" />;
}

function StillTrying({ reason }: { reason: string }): JSX.Element {
  return (
    <Notice title="One moment" text={reason}>
      <Working text="This page keeps trying by itself." />
      <button onClick={() => go({ page: "home" })}>Back to the start</button>
    </Notice>
  );
}

function SecondTab({ code, onChoice }: { code: string; onChoice(): void }): JSX.Element {
  const name = useSignal(randomName());
  function joinAsGuest(): void {
    guest.value = { code, name: name.value.trim(), token: newToken() };
    onChoice();
  }
  return (
    <Notice title="You are already here" text="Another tab of this browser has your seat in this room.">
      <button class="primary large" onClick={onChoice}>
        Take the seat over
      </button>
      <NameForm name={name} action="Join as another player" plain onDone={joinAsGuest} />
    </Notice>
  );
}
