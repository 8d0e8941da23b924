import type { Point } from "#shared/math/geometry.ts";
import type { Sent } from "#shared/protocol/messages.ts";
import type { PlanState } from "#shared/protocol/state.ts";
import type { RoomLink } from "../net/room-link.ts";
import { showToast } from "../toast.ts";
import { send, showRefusal } from "./send.ts";

/** Plans: the builds and upgrades that a player cannot afford, and that any team-mate can pay for. */

/** Whether there is another person with gold of their own. */
export function canAskForGold({ me, feed: { state } }: RoomLink): boolean {
  const isMate = [...state.players].some(([key, { bot, left }]) => key !== me?.[0] && !bot && !left);
  return isMate && state.wallets === "separate";
}

/** What comes of wanting something without the gold for it. Returns whether it became a plan. */
export function askForGold(link: RoomLink, wish: Sent<"plan">): boolean {
  if (!canAskForGold(link)) {
    showRefusal("no-gold");
    return false;
  }
  showToast("You cannot afford that yet. It is now a plan, which a team-mate can pay for.");
  void send(link, "plan", wish);
  return true;
}

/** With its key in `state.plans`. */
export function planAt({ feed }: RoomLink, cell: Point | undefined): [string, PlanState] | undefined {
  return [...feed.state.plans].find(([, { x, y }]) => x === cell?.x && y === cell.y);
}

export function payFor(link: RoomLink, plan: string): void {
  void send(link, "place", { plan }, { stale: "That plan has been paid for, or dropped." });
}

export function dropPlan(link: RoomLink, plan: string): void {
  void send(link, "plan", { drop: plan });
}
