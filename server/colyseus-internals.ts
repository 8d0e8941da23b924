import type { Socket } from "node:net";
import type { Client, IRoomCache, Room } from "@colyseus/core";
import type { WebSocket } from "ws";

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

export function tcpSocketOf(client: Client): Socket {
  return (client.ref as WebSocket & { _socket: Socket })._socket;
}
