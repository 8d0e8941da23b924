import { stored } from "../storage.ts";
import { identityIn, newToken } from "./identity.ts";

/** Lets the tabs of one browser ask each other who holds a seat, so that a second tab does not take it unasked. */

/** Milliseconds to wait for another tab to answer: long enough for a busy one, if it has the room open. */
const ANSWER_TIMEOUT = { unlikely: 200, likely: 3000 };
const CHANNEL = "holdline.seats";

export const TAB = newToken().slice(0, 12);

/** The room that each tab has open. A tab that crashed leaves its entry behind, so this is only a hint. */
const openRooms = stored<Record<string, string>>("openRooms", {});

function forget(isGone: (tab: string, code: string) => boolean): void {
  openRooms.value = Object.fromEntries(Object.entries(openRooms.peek()).filter(([tab, code]) => !isGone(tab, code)));
}

function seatIn(code: string): string {
  return `${code} ${identityIn(code).token}`;
}

export async function isHeldByAnotherTab(code: string): Promise<boolean> {
  const seat = seatIn(code);
  const channel = new BroadcastChannel(CHANNEL);
  const isHeld = await new Promise<boolean>((resolve) => {
    channel.onmessage = ({ data }) => data.held === seat && resolve(true);
    channel.postMessage({ asked: seat });
    setTimeout(
      resolve,
      Object.values(openRooms.peek()).includes(code) ? ANSWER_TIMEOUT.likely : ANSWER_TIMEOUT.unlikely,
      false,
    );
  });
  channel.close();
  if (!isHeld) forget((_, open) => open === code);
  return isHeld;
}

/** Answers for this tab's seat in a room while `holds` says so, until the result is called. */
export function answerFor(code: string, holds: () => boolean): () => void {
  const seat = seatIn(code);
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }) => data.asked === seat && holds() && channel.postMessage({ held: seat });
  openRooms.value = { ...openRooms.peek(), [TAB]: code };
  const leave = (): void => forget((tab) => tab === TAB);
  addEventListener("pagehide", leave);
  return () => {
    channel.close();
    removeEventListener("pagehide", leave);
    leave();
  };
}
