import { stored } from "../storage.ts";

export const playerName = stored("name", "");

/** The secret that gets a seat back. `crypto.randomUUID` would be missing on a plain http address. */
export function newToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(18)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export const token = stored("token", "");
token.value ||= newToken();

/** Those of the devices that progress was moved here from. Their seats and matches are this browser's too. */
export const otherTokens = stored<string[]>("otherTokens", []);

/** Who this tab is in one room, when it joined as another player than the browser's own. It survives a reload. */
export const guest = stored("guest", { code: "", name: "", token: "" }, "sessionStorage");

export interface Identity {
  name: string;
  token: string;
  otherTokens?: string[];
}

export function identityIn(code?: string): Identity {
  const { name, token: secret } = guest.value;
  if (guest.value.code === code) return { name, token: secret };
  return { name: playerName.value.trim(), token: token.value, otherTokens: otherTokens.value };
}
