import type { Logger } from "pino";
import type { Sharing } from "#shared/protocol/shared-maps.ts";
import type { Cluster } from "./cluster.ts";
import { JobPool } from "./jobs/pool.ts";
import type { Packs } from "./packs.ts";
import { CpuShares } from "./room/cpu-share.ts";
import type { Store } from "./store/store.ts";

/** How long a room waits, in milliseconds. */
export interface Timeouts {
  /** For a host who is away, before the next player becomes host. */
  absentHost: number;
  /** For a player who is away while others play on, before the seat is given up. */
  absentPlayer: number;
  /** With no player connected, before the room is freed; and the same once all have left it for good. */
  emptyRoom: number;
  leftRoom: number;
  /** Between a lobby's looks at whether its shared map is still there. */
  sharedMap: number;
}

export const TIMEOUTS: Timeouts = {
  absentHost: 20_000,
  absentPlayer: 120_000,
  emptyRoom: 15 * 60_000,
  leftRoom: 60_000,
  sharedMap: 3000,
};

/** The limits that a host can raise. */
export interface Limits {
  spectators: number;
  rooms: number;
  /** The percentage of the thread that rooms may take before new ones are refused. With 100, none is. */
  load: number;
  /** From one address, in a minute. */
  creates: number;
  wrongCodes: number;
  downloads: number;
  uploads: number;
  /** Published maps in the store: for one token, from one address, and in all. */
  mapsOfToken: number;
  mapsOfAddress: number;
  maps: number;
  mapMegabytes: number;
}

export const LIMITS: Limits = {
  spectators: 200,
  rooms: 1000,
  load: 70,
  creates: 30,
  wrongCodes: 30,
  downloads: 120,
  uploads: 60,
  mapsOfToken: 50,
  mapsOfAddress: 200,
  maps: 10_000,
  mapMegabytes: 200,
};

/** What one server process shares between its rooms and its HTTP routes. */
export interface Services {
  packs: Packs;
  store: Store;
  log: Logger;
  jobs: JobPool;
  cpu: CpuShares;
  timeouts: Timeouts;
  limits: Limits;
  sharing: Sharing;
  /** Whether the address that a proxy forwards is believed. */
  trustProxy: boolean;
  /** Where browsers reach this process, ending in a slash, if the host has said. */
  publicUrl?: URL;
  cluster?: Cluster;
}

/** Fills in the usual for all that is not given. */
export function servicesWith(given: Pick<Services, "packs" | "store" | "log"> & Partial<Services>): Services {
  const usual = {
    cpu: new CpuShares(),
    timeouts: TIMEOUTS,
    limits: LIMITS,
    sharing: "links",
    trustProxy: false,
  } as const;
  return { ...usual, ...given, jobs: given.jobs ?? new JobPool() };
}
