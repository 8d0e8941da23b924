import { earnings } from "./progress.ts";
import { stored } from "./storage.ts";

/** What this browser has been taught, and is not told again. */

/** The ids of the lessons that were followed or dismissed. */
export const seenHints = stored<string[]>("seenHints", []);

export function markHintsSeen(ids: string[]): void {
  const fresh = ids.filter((id) => !seenHints.peek().includes(id));
  if (fresh.length > 0) seenHints.value = [...seenHints.peek(), ...fresh];
}

/** The towers and creeps whose cards were shown, as `PACK/tower/ID` and `PACK/creep/ID`. */
export const seenCards = stored<string[]>("seenCards", []);

/**
 * The last wave reached on each `PACK/MAP/MODE` before there were cards. What came in those waves is known already.
 * An entry goes once that has been counted as seen.
 */
export const playedBeforeCards = stored<Record<string, number>>(
  "playedBeforeCards",
  Object.fromEntries(Object.entries(earnings.peek().bests).map(([key, { wave }]) => [key, wave])),
);
// Stored at the first visit, so that a newcomer's later matches do not make a veteran of them.
playedBeforeCards.value = { ...playedBeforeCards.value };
