import type { Logger } from "pino";
import type { Cluster } from "./cluster.ts";
import type { Packs } from "./packs.ts";
import type { Store } from "./store/store.ts";

/** How long a room waits for people, in milliseconds. */
export interface Patience {
  /** For a host who is away, before the next player becomes host. */
  host: number;
  /** For a player who is away while others play on, before the seat is given up. */
  seat: number;
  /** With no player connected, before the room is freed. */
  room: number;
}

export const PATIENCE: Patience = { host: 20_000, seat: 120_000, room: 15 * 60_000 };

/** The limits that a host can raise. */
export interface Limits {
  spectators: number;
  rooms: number;
  /** From one address, in a minute. */
  creates: number;
  wrongCodes: number;
}

export const LIMITS: Limits = { spectators: 200, rooms: 1000, creates: 30, wrongCodes: 30 };

/** What one server process shares between its rooms and its HTTP routes. */
export interface Services {
  packs: Packs;
  store: Store;
  log: Logger;
  patience: Patience;
  limits: Limits;
  /** Whether the address that a proxy forwards is believed. */
  trustProxy: boolean;
  /** Where browsers reach this process, ending in a slash, if the host has said. */
  publicUrl?: URL;
  cluster?: Cluster;
}
