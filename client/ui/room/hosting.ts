import { effect } from "@preact/signals";
import type { Setup } from "#shared/protocol/messages.ts";
import { go } from "../../net/address.ts";
import { identityIn } from "../../net/identity.ts";
import { settleName } from "../../net/names.ts";
import { reloadIfNewBuild } from "../../net/new-build.ts";
import { RoomLink } from "../../net/room-link.ts";
import { lastPicks } from "../lobby/remembered-hero.ts";

/** The link to a room that was just made, on its way to that room's page. */
let hosted: RoomLink | undefined;

/** Opens a room, and shows its lobby or, with `atOnce`, starts its match. */
export async function hostRoom(setup: Setup = {}, atOnce = false): Promise<void> {
  settleName();
  hosted = await RoomLink.host(identityIn(), setup);
  if (atOnce) await start(hosted);
  go({ page: "room", code: hosted.code, watch: false });
  void reloadIfNewBuild();
}

/** Resolves once the state shows the match, so that the lobby does not flash by. If it cannot start, the lobby shows. */
async function start(link: RoomLink): Promise<void> {
  const hero = lastPicks.peek()[link.feed.state.pack];
  if (hero) void link.request("pick", { hero });
  if (!(await link.request("start")).ok) return;
  let stop!: () => void;
  await new Promise<void>((resolve) => {
    stop = effect(() => {
      const isWaiting = link.feed.patches.value >= 0 && link.feed.state.phase === "lobby";
      if (!isWaiting || link.status.value !== "online" || link.ending.value) resolve();
    });
  });
  stop();
}

export function takeHosted(): RoomLink | undefined {
  const link = hosted;
  hosted = undefined;
  return link;
}
