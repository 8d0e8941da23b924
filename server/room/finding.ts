import { type IRoomCache, matchMaker, ServerError } from "@colyseus/core";
import { JoinError } from "#shared/protocol/closing.ts";
import type { Services } from "../services.ts";
import { movingRoom, openRooms } from "./opening.ts";
import type { Ticket } from "./visitor.ts";

/** Those who come back to one room together share one reopening. */
const reopening = new Map<string, Promise<IRoomCache>>();

export function needingRedis<T>({ cluster }: Services, work: () => Promise<T>): Promise<T> {
  return cluster ? cluster.needingRedis(work) : work();
}

/** A place in the room with this code: here, in another process, or reopened from the store. */
export function reserve(services: Services, code: string, ticket: Ticket): Promise<matchMaker.ISeatReservation> {
  const local = matchMaker.getLocalRoomById(code);
  if (local) return reserveIn(local["_listing"], ticket);
  return needingRedis(services, async () => {
    const running = await matchMaker.getRoomById(code);
    if (!running && !reopening.has(code))
      reopening.set(
        code,
        reopen(services, code).finally(() => reopening.delete(code)),
      );
    return reserveIn(running ?? (await reopening.get(code)!), ticket);
  });
}

function reserveIn(room: IRoomCache, ticket: Ticket): Promise<matchMaker.ISeatReservation> {
  return matchMaker.reserveSeatFor(room, ticket).catch(() => Promise.reject(movingRoom()));
}

async function reopen({ store, cluster }: Services, code: string): Promise<IRoomCache> {
  // A room that is closing here may still be on its way to the store.
  for (const [room, closed] of openRooms) if (room.roomId === code) await closed;
  await store.journal.settle();
  const saved = await store.db
    .selectFrom("rooms")
    .leftJoin("processes", "processes.id", "rooms.owner")
    .select(["epoch", "owner", "alive_until"])
    .where("code", "=", code)
    .executeTakeFirst()
    .catch(() => {
      throw new ServerError(JoinError.unavailable, "Saved matches cannot be reached right now. Try again soon.");
    });
  if (!saved) throw noSuchRoom();
  // A lone server has no one to wait for: the owner can only be its own last run.
  if (cluster && saved.owner !== store.owner && (saved.alive_until ?? 0) > Date.now()) throw movingRoom();
  return matchMaker.handleCreateRoom("match", { resume: code, epoch: saved.epoch });
}

export function noSuchRoom(): ServerError {
  return new ServerError(JoinError.noRoom, "No room has that code. It may have been mistyped, or expired.");
}
