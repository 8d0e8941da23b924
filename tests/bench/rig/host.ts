import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { matchMaker } from "@colyseus/core";
import { pino } from "pino";
import type { Setup } from "#shared/protocol/messages.ts";
import { builtInPacks } from "../../../server/packs.ts";
import { CpuShares } from "../../../server/room/cpu-share.ts";
import type { MatchRoom } from "../../../server/room/match-room.ts";
import { ticker, TICKS_PER_TURN } from "../../../server/room/ticker.ts";
import { ticketFor } from "../../../server/room/visitor.ts";
import { startServer } from "../../../server/server.ts";
import { LIMITS, type Limits, servicesWith } from "../../../server/services.ts";
import { Store } from "../../../server/store/store.ts";
import { stress } from "../scenes.ts";
import type { Load } from "./load.ts";

export const MOST_ROOMS = 2500;

/** The real server, in this process, on a free loopback port, saving to SQLite in a temporary folder. */
export async function startHost(): Promise<{ port: number; store: Store; limits: Limits }> {
  const data = mkdtempSync(join(tmpdir(), "holdline-bench-"));
  process.once("exit", () => rmSync(data, { recursive: true, force: true }));
  const log = pino({ level: "warn" });
  const store = await Store.open({ data }, 1, log);
  const packs = builtInPacks().set(stress.id, stress);
  const limits = { ...LIMITS, rooms: MOST_ROOMS, load: 100, creates: 1_000_000 };
  const { port } = await startServer(
    servicesWith({ packs, store, log, limits, cpu: new CpuShares({ burst: Infinity, perSecond: 0 }) }),
    0,
    "127.0.0.1",
  );
  return { port, store, limits };
}

export async function createRoom(setup: Setup): Promise<MatchRoom> {
  const { roomId } = await matchMaker.createRoom("match", { setup });
  return matchMaker.getLocalRoomById(roomId) as unknown as MatchRoom;
}

export async function openRoom(load: Load, setup: Setup, players: number): Promise<MatchRoom> {
  const room = await createRoom(setup);
  await fill(load, room.roomId, players);
  return room;
}

/** Has the load generator open so many sockets to a room. */
export async function fill(
  load: Load,
  roomId: string,
  count: number,
  role: "player" | "spectator" = "player",
): Promise<void> {
  const room = await matchMaker.getRoomById(roomId);
  const reserve = (): Promise<matchMaker.ISeatReservation> =>
    matchMaker.reserveSeatFor(room, ticketFor({ name: "Ada", role }));
  await load.join(await Promise.all(Array.from({ length: count }, reserve)));
}

export function startPlaying({ game }: MatchRoom): void {
  game.start();
  game.order(0, { type: "next-wave", wave: 1 });
}

export async function closeRooms(): Promise<void> {
  await Promise.all(matchMaker.disconnectAll());
}

/** Takes the rooms off the clock. The result runs their ticks at once, patches and sockets included. */
export function stopClock(): (ticks: number) => void {
  const listeners = new Set<(late: number) => void>();
  ticker.add = (listener) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  return (ticks) => {
    for (let i = 0; i < ticks; i += TICKS_PER_TURN) for (const listener of listeners) listener(0);
  };
}
