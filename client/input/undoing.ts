import type { ToJSON } from "@colyseus/schema";
import type { PurchaseState } from "#shared/protocol/state.ts";
import type { RoomLink } from "../net/room-link.ts";
import { showToast } from "../toast.ts";
import type { Controls } from "./controls.ts";
import { send } from "./send.ts";

export type Undoable = ToJSON<PurchaseState>;

const TOO_LATE = "Too late to undo: it has had an effect, or the time is up.";

/** Those that have brought a tower to its present level, the latest first. */
function undoables({ feed: { state } }: RoomLink): Undoable[] {
  if (state.phase !== "playing") return [];
  return [...state.purchases]
    .filter(([, { tower, level }]) => state.towers.get(tower)?.level === level)
    .sort(([a], [b]) => Number(b) - Number(a))
    .map(([, purchase]) => purchase.toJSON());
}

/** What we could take back of this tower: we paid for it, or the tower is ours. */
export function undoableOf(link: RoomLink, id: string): Undoable | undefined {
  const [me, owner] = [link.me?.[0], link.feed.state.towers.get(id)?.owner];
  return me ? undoables(link).find(({ tower, payer }) => tower === id && (payer === me || owner === me)) : undefined;
}

/** That of the selected tower or, with none selected, the latest that we paid for. */
export function undoableNow({ link, selection }: Controls): Undoable | undefined {
  const id = selection.value?.tower ?? "";
  if (link.feed.state.towers.has(id)) return undoableOf(link, id);
  return undoables(link).find(({ payer }) => payer === link.me?.[0]);
}

export function undo(controls: Controls): void {
  const purchase = undoableNow(controls);
  if (purchase) void send(controls.link, "sell", { id: purchase.tower, undo: purchase.level }, { stale: TOO_LATE });
  else if (controls.link.me) showToast("There is nothing to undo.");
}
