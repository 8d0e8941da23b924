import { useEffect } from "preact/hooks";
import type { RoomLink } from "../../net/room-link.ts";
import { outfit } from "../../progress.ts";
import { readOutfit } from "../../progress/looks.ts";
import { useSynced } from "../hooks.ts";

/** Tells the room what this player's hero wears, whenever it has them in something else. */
export function useOutfit(link: RoomLink): void {
  const known = useSynced(link.feed, () => link.me?.[1].outfit);
  const wanted = Object.values(readOutfit(outfit.value)).join(" ");
  useEffect(() => {
    if (known !== undefined && known !== wanted) void link.request("dress", { outfit: wanted });
  }, [known, wanted, link.status.value]);
}
