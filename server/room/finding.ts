import { matchMaker, ServerError } from "@colyseus/core";
import { JoinError } from "#shared/protocol/closing.ts";
import type { Services } from "../services.ts";
import { openRooms } from "./opening.ts";
import type { Ticket } from "./visitor.ts";

type Listed = NonNullable<Awaited<ReturnType<typeof matchMaker.getRoomById>>>;

/** Those who come back to one room together share one reopening. */
const reopening = new Map<string, Promise<Listed>>();

/** A place in the room with this code, which is reopened from the store if no process is running it. */
export async function reserve(services: Services, code: string, ticket: Ticket): Promise<matchMaker.ISeatReservation> {
  const running = await matchMaker.getRoomById(code);
  if (!running && !reopening.has(code)) {
    reopening.set(
      code,
      reopen(services, code).finally(() => reopening.delete(code)),
    );
  }
  try {
    return await matchMaker.reserveSeatFor(running ?? (await reopening.get(code)!), ticket);
  } catch (error) {
    if (error instanceof ServerError) throw error;
    throw new ServerError(JoinError.unavailable, "The room is not answering. Try again in a moment.");
  }
}

async function reopen({ store }: Services, code: string): Promise<Listed> {
  // A room that is closing here may still be on its way to the store.
  for (const [room, closed] of openRooms) if (room.roomId === code) await closed;
  await store.journal.settle();
  const saved = await store.db
    .selectFrom("rooms")
    .select("owner")
    .where("code", "=", code)
    .executeTakeFirst()
    .catch(() => {
      throw new ServerError(JoinError.unavailable, "Saved matches cannot be reached right now. Try again soon.");
    });
  if (!saved) throw noSuchRoom();
  return matchMaker.handleCreateRoom("match", { resume: code });
}

export function noSuchRoom(): ServerError {
  return new ServerError(JoinError.noRoom, "No room has that code. It may have been mistyped, or expired.");
}
