import { ServerError } from "@colyseus/core";
import { MAP_ID } from "#shared/protocol/shared-maps.ts";
import { UserError } from "../errors.ts";
import { RecentMap } from "../recent-map.ts";
import type { Services } from "../services.ts";
import { loadSharedMap } from "../store/maps.ts";
import type { SharedMap } from "../variants.ts";

/** Stands in for the store while that is down, so that the lobbies on these maps go on. */
const lastSeen = new RecentMap<string, SharedMap>(64);

export const SHARING_IS_OFF = "This server does not share maps.";

export function noSuchMap({ sharing }: Services, id: string): string {
  const why = sharing === "off" ? SHARING_IS_OFF : "It may have been mistyped, taken down, or expired.";
  return `There is no shared map ${JSON.stringify(id.slice(0, 64))}. ${why}`;
}

export function storeIsDown(): ServerError {
  return new ServerError(503, "Shared maps cannot be reached right now. Try again soon.");
}

/** The store is asked each time, since any process or the command line may have taken the map down. */
export async function findSharedMap({ store, sharing, log }: Services, id = ""): Promise<SharedMap | undefined> {
  if (sharing === "off" || !MAP_ID.test(id)) return undefined;
  try {
    if (!store.writes.isUp) throw storeIsDown();
    const found = await loadSharedMap(store.db, id);
    if (found) lastSeen.set(id, found);
    else lastSeen.delete(id);
    return found;
  } catch (error) {
    if (store.writes.isUp) log.warn({ map: id, err: error }, "a shared map could not be read");
    return lastSeen.get(id) ?? Promise.reject(storeIsDown());
  }
}

/** The map that a wish names, if it names one. One that is not there is refused. */
export async function wishedMap(services: Services, id: string | undefined): Promise<SharedMap | undefined> {
  if (!id) return undefined;
  return (await findSharedMap(services, id)) ?? Promise.reject(new UserError(noSuchMap(services, id), 2));
}
