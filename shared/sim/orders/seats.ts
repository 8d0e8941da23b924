import { MAX_SEATS } from "../../content/units.ts";
import type { Seat, World } from "../world.ts";
import { type Answer, DONE, refuse } from "./order.ts";
import { passOnUnclaimed } from "./wallets.ts";

export function newSeat(gold: number): Seat {
  return { gold, taken: true, kills: 0, damage: 0, spent: 0 };
}

/** The seat that a newcomer gets: an empty one before a new one. */
export function freeSeat({ seats }: World): number | undefined {
  const empty = seats.findIndex((seat) => !seat.taken);
  if (empty >= 0) return empty;
  return seats.length < MAX_SEATS ? seats.length : undefined;
}

export function takeSeat(world: World, index: number): Answer {
  const seat = world.seats[index];
  if (seat ? seat.taken : index !== freeSeat(world)) return refuse("not-allowed");
  if (seat) seat.taken = true;
  else world.seats.push(newSeat(world.share));
  passOnUnclaimed(world);
  return DONE;
}

export function leaveSeat(world: World, index: number): Answer {
  world.seats[index]!.taken = false;
  passOnUnclaimed(world);
  return DONE;
}
