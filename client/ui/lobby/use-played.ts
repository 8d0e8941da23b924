import { useRef } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { fetchPack, variantQuery } from "../../net/api.ts";
import { tryForAWhile } from "../../net/retrying.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useLoaded, useSynced } from "../hooks.ts";

/** The pack as the lobby's match will play it. While a variant loads, the one before it stays up. */
export function usePlayed(link: RoomLink, offered: Pack): Pack {
  const query = useSynced(link.feed, (state) => (state.pack === offered.id ? variantQuery(state) : ""));
  const { value } = useLoaded(`${offered.id} ${query}`, async (signal) =>
    query ? tryForAWhile(() => fetchPack(offered.id, "", query), signal) : undefined,
  );
  const shown = useRef(offered);
  shown.current = query ? (value ?? shown.current) : offered;
  return shown.current;
}
