import { once } from "node:events";
import { createServer, type Server as HttpServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as wait } from "node:timers/promises";
import { matchMaker, Server } from "@colyseus/core";
import { Encoder } from "@colyseus/schema";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { WebSocket } from "ws";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { UserError } from "./errors.ts";
import { createApp } from "./http/app.ts";
import { MatchRoom } from "./room/match-room.ts";
import { openRooms } from "./room/opening.ts";
import type { Services } from "./services.ts";

/** Holds the full state of about 2,000 creeps. Each room has two such buffers, and they grow if they must. */
Encoder.BUFFER_SIZE = 96 * 1024;

/** A message somewhat past its limit is refused like any other. One past this closes its socket unread. */
const MAX_FRAME_BYTES = 16 * MAX_MESSAGE_BYTES;

/** In milliseconds. A stop ends in time to tell the log how it went, before `docker stop` kills at 10 s. */
const ROOM_CLOSING_TIMEOUT = 4000;
const STOP_TIMEOUT = 8500;

// Colyseus reads this global when a client reconnects, and Node 20 lacks it.
globalThis.WebSocket ??= WebSocket as never;

export interface RunningServer {
  port: number;
  /** Resolves with whether all play is saved. */
  close(): Promise<boolean>;
}

/** Serves the pages, the API and the rooms on one port. Colyseus's matchmaker is global, so a process runs one. */
export async function startServer(services: Services, port: number, host: string): Promise<RunningServer> {
  const { cluster, log, publicUrl, store } = services;
  const http = createServer(createApp(services, host));
  const colyseus = new Server({
    transport: new WebSocketTransport({ server: http, maxPayload: MAX_FRAME_BYTES }),
    presence: cluster?.presence,
    driver: cluster?.driver,
    // Only in a cluster must a socket go to a particular process. Otherwise it goes by the address that the page did.
    publicAddress: cluster && publicUrl && publicUrl.host + publicUrl.pathname.slice(0, -1),
    logger: log,
    gracefullyShutdown: false,
  });
  colyseus.define("match", MatchRoom, { services } as never);
  // Not `colyseus.listen`, which would put Colyseus's own HTTP routes in front of ours (see http/matchmaking.ts).
  await listen(http, port, host);
  await matchMaker.accept();

  return {
    port: (http.address() as AddressInfo).port,
    async close() {
      const deadline = performance.now() + STOP_TIMEOUT;
      cluster?.close();
      // The rooms are told and saved first, so that none of that waits for Redis.
      for (const room of openRooms.keys()) if (matchMaker.getLocalRoomById(room.roomId)) room.onBeforeShutdown();
      await Promise.race([colyseus.gracefullyShutdown(false), wait(ROOM_CLOSING_TIMEOUT, undefined, { ref: false })]);
      http.closeAllConnections();
      await services.jobs.close();
      if (store.writes.unsavedRooms > 0) log.warn("waiting for the store before stopping");
      const rooms = await store.close(deadline);
      if (rooms.length > 0) log.error({ rooms }, "play was lost: these rooms could not be saved before the stop");
      return rooms.length === 0;
    },
  };
}

async function listen(http: HttpServer, port: number, host: string): Promise<void> {
  // The transport would log this error with its stack.
  const listeners = http.listeners("error") as ((error: Error) => void)[];
  http.removeAllListeners("error");
  try {
    await once(http.listen(port, host), "listening");
  } catch (error) {
    const causes: Record<string, string> = {
      EADDRINUSE: `Port ${port} is in use. Stop the program that has it, or choose another with --port ${port + 1}.`,
      EACCES: `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
    };
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UserError(causes[code] ?? `--host: cannot listen on ${host} (${message}).`);
  }
  for (const listener of listeners) http.on("error", listener);
}
