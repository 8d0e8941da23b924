import type { Client } from "@colyseus/core";
import type { WebSocket } from "ws";
import { framesOf, writeFrames } from "../colyseus-internals.ts";
import { tally } from "../metrics.ts";

/** Bytes that may wait for a client that has stopped reading. It is some minutes of play, or a large full state. */
const MAX_BACKLOG = 1024 * 1024;

interface Line {
  readonly socket: WebSocket;
  held: Uint8Array[];
}

/** All that a room sends passes through here. Writing to sockets costs more than any other part of a usual turn. */
export class Outbox {
  /** Only during `together`: the lines that have something held. */
  #waiting?: Line[];

  add(client: Client): void {
    const line: Line = { socket: client.ref as WebSocket, held: [] };
    const send = client.raw.bind(client);
    client.raw = (bytes, options, done) => {
      if (line.socket.bufferedAmount > MAX_BACKLOG) return line.socket.terminate();
      tally.bytesSent += bytes.length;
      // The encoder writes each patch over the last, so one that has to wait must be a copy.
      if (!this.#waiting) send(Buffer.from(bytes), options, done);
      else if (line.held.push(bytes) === 1) this.#waiting.push(line);
    };
  }

  /** Gives each socket one write for all that `send` sends it. Those that are sent the same share one buffer. */
  together(send: () => void): void {
    const waiting: Line[] = (this.#waiting = []);
    try {
      send();
    } finally {
      this.#waiting = undefined;
      let last: { messages: Uint8Array[]; frames: Buffer } | undefined;
      for (const line of waiting) {
        const { socket, held } = line;
        if (!last || !isSame(last.messages, held)) last = { messages: held, frames: framesOf(held) };
        line.held = [];
        writeFrames(socket, last.frames);
      }
    }
  }
}

function isSame(a: Uint8Array[], b: Uint8Array[]): boolean {
  return a.length === b.length && a.every((message, i) => message === b[i]);
}
