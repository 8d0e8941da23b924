import { once } from "node:events";
import { createServer, type Server as HttpServer } from "node:http";
import type { AddressInfo } from "node:net";
import { matchMaker, Server } from "@colyseus/core";
import { Encoder } from "@colyseus/schema";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { MAX_MESSAGE_BYTES } from "#shared/protocol/limits.ts";
import { UserError } from "./errors.ts";
import { createApp } from "./http/app.ts";
import { MatchRoom } from "./room/match-room.ts";
import type { Services } from "./services.ts";

/** Holds the full state of about 2,000 creeps. Each room has two such buffers, and they grow if they must. */
Encoder.BUFFER_SIZE = 96 * 1024;

/** A message somewhat past its limit is refused like any other. One past this closes its socket unread. */
const MAX_FRAME_BYTES = 16 * MAX_MESSAGE_BYTES;

export interface RunningServer {
  port: number;
  close(): Promise<void>;
}

/** Serves the pages, the API and the rooms on one port. Colyseus's matchmaker is global, so a process runs one. */
export async function startServer(services: Services, port: number, host: string): Promise<RunningServer> {
  const http = createServer(createApp(services));
  const colyseus = new Server({
    transport: new WebSocketTransport({ server: http, maxPayload: MAX_FRAME_BYTES }),
    logger: services.log,
    gracefullyShutdown: false,
  });
  colyseus.define("match", MatchRoom, { services } as never);
  // Not `colyseus.listen`, which would put Colyseus's own HTTP routes in front of ours (see http/matchmaking.ts).
  await listen(http, port, host);
  await matchMaker.accept();

  return {
    port: (http.address() as AddressInfo).port,
    async close() {
      await colyseus.gracefullyShutdown(false);
      http.closeAllConnections();
      await services.store.close();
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
