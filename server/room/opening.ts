import { Deferred, type Room, ServerError } from "@colyseus/core";
import { JoinError } from "#shared/protocol/closing.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import { tally } from "../metrics.ts";
import type { Services } from "../services.ts";
import { releaseCode, reserveCode } from "./codes.ts";
import { Game } from "./game.ts";
import { Keeper } from "./keeper.ts";

/** A new room, or the code of a saved one with the epoch at which it was found unowned. */
export type Opening = { setup: Setup } | { resume: string; epoch: number };

/** The rooms of this process, from the moment that they are asked for, each with the promise of its closing. */
export const openRooms = new Map<Room, Deferred>();

export async function openRoom(
  room: Room,
  services: Services,
  opening: Opening,
): Promise<{ code: string; keeper: Keeper }> {
  const { limits, packs, store } = services;
  if (openRooms.size >= limits.rooms) {
    throw new ServerError(
      JoinError.unavailable,
      `This server has reached its limit of ${limits.rooms} rooms. Try again later.`,
    );
  }
  openRooms.set(room, new Deferred());
  tally.rooms = openRooms.size;

  if ("setup" in opening) {
    const game = new Game(packs, opening.setup);
    const code = await reserveCode(room.presence, store);
    return { code, keeper: new Keeper(store, code, game) };
  }
  const keeper = await Keeper.claim(store, packs, opening.resume, opening.epoch);
  if (!keeper) throw movingRoom();
  return { code: opening.resume, keeper };
}

export function movingRoom(): ServerError {
  return new ServerError(
    JoinError.unavailable,
    "The room is closing or moving to another server. Try again in a moment.",
  );
}

export function closeRoom(room: Room): void {
  openRooms.get(room)?.resolve();
  openRooms.delete(room);
  tally.rooms = openRooms.size;
  releaseCode(room.presence, room.roomId);
}
