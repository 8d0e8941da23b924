import { matchMaker, Room } from "@colyseus/core";
import { schema, t } from "@colyseus/schema";
import { tally } from "../../../server/metrics.ts";
import { TICK, ticker, TICKS_PER_TURN } from "../../../server/room/ticker.ts";
import { fill } from "./host.ts";
import type { Load } from "./load.ts";
import { SOCKETS } from "./rooms.ts";

const Counter = schema({ tick: t.number().default(0) });

/** The least that a Colyseus room can do, on the same clock and at the same rates as a match. */
class EmptyRoom extends Room {
  override state = new Counter();
  #stop?: () => void;

  override onCreate(): void {
    // Without a timestep of its own, a room with no patch rate would tick its clock sixty times a second.
    this.setTimestep(() => {}, 250);
    this.patchRate = null;
    this.#stop = ticker.add((late) => {
      this.state.tick += TICKS_PER_TURN;
      this.broadcastPatch();
      tally.ticks += TICKS_PER_TURN;
      if (late >= TICK) tally.lateTicks += TICKS_PER_TURN;
    });
  }

  override onDispose(): void {
    this.#stop?.();
  }
}

export function defineEmptyRoom(): void {
  matchMaker.defineRoomType("empty", EmptyRoom);
}

export async function openEmptyRoom(load: Load): Promise<void> {
  const { roomId } = await matchMaker.createRoom("empty", {});
  await fill(load, roomId, SOCKETS);
}
