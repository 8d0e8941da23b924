import type { RoomLink } from "../net/room-link.ts";
import { send } from "./send.ts";

/** What sets the pace of a match for the whole team. */

export function mayPace({ me, feed: { state } }: RoomLink): boolean {
  return !!me && state.phase === "playing" && (me[1].host || !state.hostPaces);
}

export function mayCallWave({ me, feed: { state } }: RoomLink): boolean {
  return !!me && (me[1].host || !state.hostCalls);
}

export function callWave(link: RoomLink): void {
  const { upcoming, wave } = link.feed.state;
  const wording = link.me && { "not-allowed": "The host calls the waves in this room." };
  if (upcoming.size > 0) void send(link, "next-wave", { wave: wave + 1 }, wording);
}

export function togglePause(link: RoomLink): void {
  void send(link, "pause", { paused: !link.feed.state.paused });
}

export function cycleSpeed(link: RoomLink): void {
  void send(link, "speed", { speed: ((link.feed.state.speed % 3) + 1) as 1 | 2 | 3 });
}
