import type { Socket } from "node:net";
import type { Client, IRoomCache, Room } from "@colyseus/core";
import * as ws from "ws";

/**
 * Every use of a private member of Colyseus or ws. package.json pins both exactly: before raising either, read these
 * against its source.
 */

/** A room's entry in the matchmaker, without asking the driver for it. */
export function cacheEntryOf(room: Room): IRoomCache {
  return room["_listing"];
}

/** Puts `intercept` between a room and each frame that reaches it. */
export function interceptFrames(
  room: Room,
  intercept: (client: Client, frame: Buffer, handle: () => void) => void,
): void {
  const handle = room["_onMessage"].bind(room);
  room["_onMessage"] = (client: Client, frame: Buffer): void => intercept(client, frame, () => handle(client, frame));
}

/** Colyseus would keep a closing room open until the places reserved in it have run out. */
export function cancelReservations(room: Room): void {
  for (const [session, timeout] of Object.entries<NodeJS.Timeout>(room["_reservedSeatTimeouts"])) {
    clearTimeout(timeout);
    delete room["_reservedSeats"][session];
  }
}

const { Sender } = ws as unknown as { Sender: { frame(message: Uint8Array, options: object): Uint8Array[] } };
const WHOLE_AND_BINARY = { fin: true, opcode: 2, mask: false };

/** Messages as a server's WebSocket frames, one after another in a new buffer. */
export function framesOf(messages: Uint8Array[]): Buffer {
  const parts: Uint8Array[] = [];
  for (const message of messages) parts.push(...Sender.frame(message, WHOLE_AND_BINARY));
  return Buffer.concat(parts);
}

/** Past ws, which holds nothing back as long as nothing is compressed. */
export function writeFrames(socket: ws.WebSocket, frames: Buffer): void {
  if (socket.readyState === socket.OPEN) (socket as ws.WebSocket & { _socket: Socket })._socket.write(frames);
}
