import { randomInt } from "node:crypto";
import { setTimeout as wait } from "node:timers/promises";
import type { Presence } from "@colyseus/core";
import { CODE_ALPHABET, CODE_LENGTH } from "#shared/protocol/codes.ts";
import { findRoom } from "../store/rooms.ts";
import type { Store } from "../store/store.ts";

const TAKEN = "holdline:codes";

/** Colyseus does not check custom room ids for clashes, so a code is claimed with one atomic increment. */
export async function reserveCode(presence: Presence, store: Store): Promise<string> {
  for (;;) {
    const code = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join("");
    if ((await presence.hincrby(TAKEN, code, 1)) === 1 && !(await isSaved(store, code))) return code;
  }
}

/** While the store is down this cannot be known. A clash would then be fenced off when it returns. */
async function isSaved({ db, writes }: Store, code: string): Promise<boolean> {
  if (writes.hasUnsaved(code)) return true;
  if (!writes.isUp) return false;
  return !!(await Promise.race([findRoom(db, code).catch(() => undefined), wait(1000, undefined, { ref: false })]));
}

/** A code that cannot be released is only never drawn again. */
export function releaseCode(presence: Presence, code: string): void {
  presence.hdel(TAKEN, code).catch(() => {});
}
