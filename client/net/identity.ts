import { stored } from "../storage.ts";

export const playerName = stored("name", "");

/** The secret that gets a seat back. `crypto.randomUUID` would be missing on a plain http address. */
export function newToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(18)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export const token = stored("token", "");
token.value ||= newToken();

/** Who this tab is in one room, when it joined as another player than the browser's own. It survives a reload. */
export const guest = stored("guest", { code: "", name: "", token: "" }, "sessionStorage");

export interface Identity {
  name: string;
  token: string;
}

export function identityIn(code?: string): Identity {
  const { name, token: secret } = guest.value;
  return guest.value.code === code ? { name, token: secret } : { name: playerName.value.trim(), token: token.value };
}
