import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import type { Listing } from "#shared/protocol/notices.ts";
import { go } from "../../net/address.ts";
import { fetchApi } from "../../net/api.ts";
import { settleName } from "../../net/names.ts";
import { nextStage } from "../../progress.ts";
import { showToast } from "../../toast.ts";
import { hostRoom } from "../room/hosting.ts";

/** The ways from the title screen into a room. */

export function joinRoom(code: string, watch = false): void {
  if (!watch) settleName();
  go({ page: "room", code, watch });
}

/** Starts the player's next stage or, in a pack with none, its first map. */
export function playNext(pack: Pack, setup: Setup = {}): Promise<void> {
  return hostRoom({ ...setup, pack: pack.id, stage: nextStage(pack)?.id }, true);
}

/** Joins the public room that has got least far, and of those the fullest. With none open, it opens one. */
export async function dropIn(loadPack: () => Promise<Pack>): Promise<void> {
  const open = (await fetchApi<Listing[]>("rooms")).filter(
    ({ phase, players }) => players < MAX_SEATS && (phase === "lobby" || phase === "playing"),
  );
  const [best] = open.sort((a, b) => a.wave - b.wave || b.players - a.players);
  if (best) return joinRoom(best.code);
  await playNext(await loadPack(), { listed: true });
  showToast("No public game was open, so you have opened one. Anyone can drop in.");
}
