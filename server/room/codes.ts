import { randomInt } from "node:crypto";
import type { Presence } from "@colyseus/core";
import { CODE_ALPHABET, CODE_LENGTH } from "#shared/protocol/codes.ts";

const TAKEN = "holdline:codes";

/** Colyseus does not check custom room ids for clashes, so a code is claimed with one atomic increment. */
export async function reserveCode(presence: Presence): Promise<string> {
  for (;;) {
    const code = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join("");
    if ((await presence.hincrby(TAKEN, code, 1)) === 1) return code;
  }
}

export async function releaseCode(presence: Presence, code: string): Promise<void> {
  await presence.hdel(TAKEN, code);
}
