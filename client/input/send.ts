import type { RequestType, Sent } from "#shared/protocol/messages.ts";
import type { Reason } from "#shared/sim/orders/order.ts";
import { play } from "../audio/index.ts";
import type { Reply } from "../net/reply.ts";
import type { RoomLink } from "../net/room-link.ts";
import { showToast } from "../toast.ts";

const REFUSALS: Record<Reason | "offline", string> = {
  invalid: "The server could not make sense of that.",
  "not-allowed": "That is not yours to do.",
  "wrong-phase": "That cannot be done right now.",
  "unknown-tower": "That tower is gone.",
  "not-buildable": "You cannot build there.",
  occupied: "A tower already stands there.",
  "blocks-route": "That would shut the creeps in. Leave them a way.",
  "no-gold": "You cannot afford that yet.",
  "max-level": "That tower is at its highest level.",
  stale: "A team-mate got there first.",
  "too-early": "Wait until this wave has finished coming in.",
  cooling: "That power is not ready yet.",
  "too-fast": "Too many clicks at once. Slow down a little.",
  offline: "The connection was down, so that may not have gone through.",
};

/** Better words for some reasons, where one kind of request has them. */
type Wording = Partial<typeof REFUSALS>;

export function showRefusal(reason: Reason | "offline", wording?: Wording): void {
  showToast(wording?.[reason] ?? REFUSALS[reason]);
  play("refused");
}

/** Makes a request, and says so in words if it is refused. */
export async function send<T extends RequestType>(
  link: RoomLink,
  type: T,
  payload?: Sent<T>,
  wording?: Wording,
): Promise<Reply> {
  const reply = await link.request(type, payload);
  if (!reply.ok) showRefusal(reply.reason, reply.cause ? { [reply.reason]: reply.cause } : wording);
  return reply;
}
