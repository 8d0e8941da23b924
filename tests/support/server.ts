import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { matchMaker } from "@colyseus/core";
import { Client, Room } from "@colyseus/sdk";
import { pino } from "pino";
import { afterAll, afterEach, beforeAll, vi } from "vitest";
import type { MatchState } from "#shared/protocol/state.ts";
import { CpuShares } from "../../server/room/cpu-share.ts";
import type { MatchRoom } from "../../server/room/match-room.ts";
import { type RunningServer, startServer } from "../../server/server.ts";
import { LIMITS, type Services, servicesWith } from "../../server/services.ts";
import type { StorePlace } from "../../server/store/open.ts";
import { Store } from "../../server/store/store.ts";
import { PACKS } from "./sim.ts";

export type Joined = Room<unknown, MatchState>;

// The machine may be busy.
Room.defaultRequestTimeout = 60_000;

export function until<T>(condition: () => T, timeout = 60_000) {
  return vi.waitUntil(condition, { timeout, interval: 5 });
}

/** What a request was refused for, or nothing if it was accepted. */
export function reasonOf(room: Joined, type: string, payload?: unknown) {
  return room.request(type, payload).then(
    () => undefined,
    (error) => error.reason ?? Promise.reject(error),
  );
}

export function playerOf(room: Joined) {
  const [id, player] = [...room.state.players].find(([, { session }]) => session === room.sessionId) ?? [];
  return player && { id: id!, ...player.toJSON() };
}

/** Waits for a join's first state, and keeps the messages that the room sends from then on. */
export async function ready(joining: Promise<Joined>) {
  const room = await joining;
  const heard: [string | number, never][] = [];
  const closed = new Promise<number>((resolve) => room.onLeave(resolve));
  room.reconnection.enabled = false;
  room.onMessage("*", (type, message) => heard.push([type, message as never]));
  await until(() => room.state?.matchId);
  return Object.assign(room, { heard, closed });
}

/** Runs a real server on a free loopback port for the tests of one file. */
export function useServer(overrides: Partial<Services> = {}, place?: () => Promise<StorePlace>) {
  let running: RunningServer;
  const logged: string[] = [];
  const log = pino({}, { write: (line) => logged.push(line) });
  const limits = { ...LIMITS, creates: 10_000, wrongCodes: 10_000, downloads: 10_000, uploads: 10_000 };
  // On a busy machine any tick can seem heavy, and a room would then drop some and say that it is slowed.
  const cpu = new CpuShares({ burst: Infinity, perSecond: 0 });
  const services = servicesWith({ packs: PACKS, log, limits, cpu, store: undefined!, ...overrides });
  const data = mkdtempSync(join(tmpdir(), "holdline-"));
  beforeAll(async () => {
    services.store = await Store.open((await place?.()) ?? { data }, 30, log);
    running = await startServer(services, 0, "127.0.0.1");
  });
  afterEach(async () => void (await Promise.all(matchMaker.disconnectAll())));
  afterAll(async () => {
    await running.close();
    rmSync(data, { recursive: true, force: true });
  });

  const server = {
    services,
    logged,
    data,
    get port() {
      return running.port;
    },
    get url() {
      return `http://127.0.0.1:${running.port}`;
    },
    client: () => new Client(server.url),
    host: (options = {}) =>
      ready(server.client().create("match", { name: "Ada", pack: "classic", seed: 1, ...options })),
    join: (room: { roomId: string }, options = {}) =>
      ready(server.client().joinById(room.roomId, { name: "Bo", ...options })),
    watch: (room: { roomId: string }) => server.join(room, { name: "Cy", role: "spectator" }),
    /** The server's side of a room. */
    roomOf: (room: { roomId: string }) => matchMaker.getLocalRoomById(room.roomId) as unknown as MatchRoom,
    matchOf: (room: { roomId: string }) => server.roomOf(room).game.match!,
    async started(options = {}) {
      const host = await server.host(options);
      await host.request("start");
      await until(() => host.state.phase === "playing");
      return host;
    },
  };
  return server;
}
