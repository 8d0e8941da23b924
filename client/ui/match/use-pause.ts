import { useEffect } from "preact/hooks";
import type { RoomLink } from "../../net/room-link.ts";
import { isAlone } from "../room/party.tsx";

/** Alone, a dialog pauses the match for as long as it is open. Among friends, it is not one player's to stop. */
export function usePauseIfAlone(link: RoomLink): void {
  useEffect(() => {
    if (!isAlone(link) || link.feed.state.paused) return undefined;
    const { matchId } = link.feed.state;
    void link.request("pause", { paused: true });
    return () =>
      void (link.feed.state.matchId === matchId && !link.ending.peek() && link.request("pause", { paused: false }));
  }, []);
}
