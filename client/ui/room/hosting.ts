import type { Setup } from "#shared/protocol/messages.ts";
import { go } from "../../net/address.ts";
import { identityIn } from "../../net/identity.ts";
import { reloadIfNewBuild } from "../../net/new-build.ts";
import { RoomLink } from "../../net/room-link.ts";

/** The link to a room that was just made, on its way to that room's page. */
let hosted: RoomLink | undefined;

/** Opens a room, and shows its lobby or, with `atOnce`, starts its match. */
export async function hostRoom(setup: Setup = {}, atOnce = false): Promise<void> {
  hosted = await RoomLink.host(identityIn(), setup);
  if (atOnce) await hosted.request("start");
  go({ page: "room", code: hosted.code, watch: false });
  void reloadIfNewBuild();
}

export function takeHosted(): RoomLink | undefined {
  const link = hosted;
  hosted = undefined;
  return link;
}
