import { createHash, randomUUID } from "node:crypto";
import type { JoinOptions } from "#shared/protocol/messages.ts";

/** Who is asking to join. The token is hashed where it enters the server, so nothing further in can leak it. */
export interface Ticket {
  name: string;
  tokenHash: string;
  /** Of the same person's other devices. */
  otherHashes?: string[];
  role: "player" | "spectator";
  tab?: string;
  rejoin?: boolean;
  hero?: string;
}

/** One connection to a room. */
export interface Visitor extends Ticket {
  session: string;
}

export function ticketFor(options: JoinOptions): Ticket {
  const { name = "Spectator", token = randomUUID(), otherTokens, role, tab, rejoin, hero } = options;
  return { name, role, tab, rejoin, hero, tokenHash: hashToken(token), otherHashes: otherTokens?.map(hashToken) };
}

export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
