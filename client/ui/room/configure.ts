import type { Setup } from "#shared/protocol/messages.ts";
import { send } from "../../input/send.ts";
import type { Reply } from "../../net/reply.ts";
import type { RoomLink } from "../../net/room-link.ts";

/** Asks for a change to the room or its match, and says why if it is refused. */
export function configure(link: RoomLink, setup: Setup): Promise<Reply> {
  return send(link, "configure", setup, {
    invalid: "That cannot be played here, so nothing has changed.",
    "not-allowed": "Only the host can change that.",
    "wrong-phase": "The match has begun, so that can no longer be changed.",
  });
}
