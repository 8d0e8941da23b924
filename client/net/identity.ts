import { stored } from "../storage.ts";

export const playerName = stored("name", "");

/** The secret that gets a seat back. `crypto.randomUUID` would be missing on a plain http address. */
export function newToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(18)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export const token = stored("token", "");
token.value ||= newToken();
