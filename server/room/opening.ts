import { Deferred, type Room, ServerError } from "@colyseus/core";
import { JoinError } from "#shared/protocol/closing.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import { tally } from "../metrics.ts";
import type { Services } from "../services.ts";
import type { SharedMap } from "../variants.ts";
import { releaseCode, reserveCode } from "./codes.ts";
import { Game } from "./game.ts";
import { headroom, type Tenant } from "./headroom.ts";
import { recoverRoom } from "./recovery.ts";

/** A new room with its maker's token hash, or the code of a saved one with the epoch at which it was found free. */
export type Opening = { setup: Setup; sharedMap?: SharedMap; maker?: string } | { resume: string; seen: number };

/** The rooms of this process, from the moment that they are asked for, each with the promise of its closing. */
export const openRooms = new Map<Room, Deferred>();

/** `epoch` is that at which a saved room was claimed, or 0 for a new one. */
export async function openRoom(
  room: Room & Tenant,
  services: Services,
  opening: Opening,
): Promise<{ game: Game; epoch: number }> {
  const { limits, packs, store } = services;
  // While the store is down, the rooms that have closed are still in memory.
  if (Math.max(openRooms.size, store.writes.unsavedRooms) >= limits.rooms) {
    throw new ServerError(
      JoinError.unavailable,
      `This server has reached its limit of ${limits.rooms} rooms. Try again later.`,
    );
  }
  // A saved room is let back in all the same: its players have nowhere else to go.
  if ("setup" in opening && limits.load < 100 && headroom.expectedLoad > limits.load / 100) {
    tally.roomsRefused++;
    throw new ServerError(
      JoinError.unavailable,
      "This server is too busy for another room. Try again in a few minutes.",
    );
  }
  headroom.tenants.add(room);
  openRooms.set(room, new Deferred());
  tally.rooms = openRooms.size;

  if ("setup" in opening) {
    const game = new Game(await reserveCode(room.presence, store), packs, opening.setup, opening.sharedMap);
    // Or a room that is made locked would keep its maker out.
    if (opening.maker) game.roster.played.set(opening.maker, true);
    return { game, epoch: 0 };
  }
  return recoverRoom(services, opening.resume, opening.seen);
}

export function closeRoom(room: Room & Tenant): void {
  headroom.tenants.delete(room);
  openRooms.get(room)?.resolve();
  openRooms.delete(room);
  tally.rooms = openRooms.size;
  releaseCode(room.presence, room.roomId);
}
