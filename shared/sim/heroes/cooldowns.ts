import type { World } from "../world.ts";

/** Powers cool only while a wave is on, so between waves the tick at which each is ready moves on with the clock. */
export function coolPowers({ waves, seats, tick }: World): void {
  if (waves.length > 0) return;
  for (const { hero } of seats) {
    // One that was ready at the last tick stays so.
    if (hero?.readyAt.some((at) => at >= tick)) hero.readyAt = hero.readyAt.map((at) => (at >= tick ? at + 1 : at));
  }
}

export function hastenPowers({ seats, tick }: World, seat: number, ticks: number): void {
  const { hero } = seats[seat]!;
  if (hero) hero.readyAt = hero.readyAt.map((at) => (at > tick ? Math.max(tick, at - ticks) : at));
}
