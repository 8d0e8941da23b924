import type { JSX } from "preact";
import { Closed, JoinError } from "#shared/protocol/closing.ts";
import { go } from "../../net/address.ts";
import type { Ending } from "../../net/room-link.ts";
import { showToast } from "../../toast.ts";
import { Notice } from "../parts/notice.tsx";
import { hostRoom } from "./hosting.ts";

type Offer = "watch" | "host" | "take back" | "again";

const ENDINGS: Record<number, { title: string; text?: string; offer?: Offer }> = {
  [JoinError.noRoom]: { title: "No such room", offer: "host" },
  [JoinError.full]: { title: "The room is full", offer: "watch" },
  [JoinError.barred]: { title: "You cannot join", offer: "host" },
  [JoinError.replaced]: { title: "Playing elsewhere", offer: "take back" },
  [JoinError.tooNew]: { title: "Too new for this server", offer: "again" },
  [Closed.replaced]: { title: "Playing elsewhere", text: "Your seat is now in another tab.", offer: "take back" },
  [Closed.kicked]: { title: "Removed", text: "The host removed you from this room.", offer: "host" },
  [Closed.abandoned]: {
    title: "The room has closed",
    text: "Its players left. A match under way was saved.",
    offer: "host",
  },
  [Closed.flooding]: {
    title: "Disconnected",
    text: "This page sent too much at once. Your seat is held.",
    offer: "again",
  },
  [Closed.fault]: { title: "The room had to close", text: "The server met a fault in this room.", offer: "again" },
};

/** Says why we are not in a room, and offers the next best thing. */
export function NotInRoom({ code, ending, again }: { code: string; ending: Ending; again(): void }): JSX.Element {
  const { title, text, offer } = ENDINGS[ending.code ?? 0] ?? { title: "Could not join", offer: "again" };
  const host = (): void => void hostRoom().catch((error) => showToast(error.message));
  const offers: Record<Offer, [string, () => void]> = {
    watch: ["Watch instead", () => go({ page: "room", code, watch: true }, "replaceState")],
    host: ["Host a game", host],
    "take back": ["Take the seat back", again],
    again: ["Try again", again],
  };
  const [label, act] = offers[offer ?? "again"];
  return (
    <Notice title={title} text={text ?? ending.message}>
      <button class="primary large" onClick={act}>
        {label}
      </button>
      <button onClick={() => go({ page: "home" })}>Back to the start</button>
    </Notice>
  );
}
