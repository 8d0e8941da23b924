import { stored } from "../storage.ts";

/** Whose chat and pings this browser leaves out. The server and the muted person are not told. */

/** Enough for all the spectators of a room. The oldest are forgotten first. */
const MAX_MUTES = 500;
/** Each is a room's code and a person's id in that room. */
const mutes = stored<string[]>("mutedPeople", []);

export function isMuted(code: string, person: string): boolean {
  return mutes.value.includes(`${code} ${person}`);
}

export function toggleMuted(code: string, person: string): void {
  const entry = `${code} ${person}`;
  const others = mutes.value.filter((each) => each !== entry);
  mutes.value = isMuted(code, person) ? others : [...others, entry].slice(-MAX_MUTES);
}
