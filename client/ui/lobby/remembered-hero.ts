import { useEffect } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { stored } from "../../storage.ts";
import { useSynced } from "../hooks.ts";

/** By pack. */
export const lastPicks = stored<Record<string, string>>("heroes", {});

export function mayPick({ me, feed: { state } }: RoomLink): boolean {
  return !!me && (state.phase === "lobby" || !!state.heroes.get(me[0])?.mayPick);
}

/** Asks for the hero that this browser picked last, unless someone has it. */
export function useRememberedHero(link: RoomLink, pack: Pack): void {
  const isOpen = useSynced(link.feed, (state) => mayPick(link) && state.pack === pack.id);
  useEffect(() => {
    const hero = lastPicks.peek()[pack.id] ?? "";
    const isFree = ![...link.feed.state.heroes.values()].some(({ kind }) => kind === hero);
    if (isOpen && isFree && tablesOf(pack).heroes.has(hero)) void link.request("pick", { hero });
  }, [isOpen, pack.id]);
}
