import { type IRoomCache, matchMaker } from "@colyseus/core";
import { cacheEntryOf } from "../colyseus-internals.ts";
import type { Services } from "../services.ts";
import { openRooms } from "./opening.ts";
import { epochIfFree, movingRoom } from "./recovery.ts";
import type { Ticket } from "./visitor.ts";

/** Those who come back to one room together share one reopening. */
const reopening = new Map<string, Promise<IRoomCache>>();

export function needingRedis<T>({ cluster }: Services, work: () => Promise<T>): Promise<T> {
  return cluster ? cluster.needingRedis(work) : work();
}

/** A place in the room with this code: here, in another process, or reopened from the store. */
export function reserve(services: Services, code: string, ticket: Ticket): Promise<matchMaker.ISeatReservation> {
  const local = matchMaker.getLocalRoomById(code);
  if (local) return reserveIn(cacheEntryOf(local), ticket);
  // Pages come straight back to a server that is stopping, and it must not take their rooms out of the store again.
  if (matchMaker.state === matchMaker.MatchMakerState.SHUTTING_DOWN) return Promise.reject(movingRoom());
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

async function reopen(services: Services, code: string): Promise<IRoomCache> {
  // A room that is closing here may still be on its way to the store.
  for (const [room, closed] of openRooms) if (room.roomId === code) await closed;
  return matchMaker.handleCreateRoom("match", { resume: code, seen: await epochIfFree(services, code) });
}
