import type { GallerySort, MapSummary, PublishedMap, Sharing } from "#shared/protocol/shared-maps.ts";
import { fetchApi } from "./api.ts";
import { otherTokens, playerName, token } from "./identity.ts";

/** The server's `--sharing`. With `off` it takes no map, not even a draft. */
export const SHARING = document.querySelector<HTMLMetaElement>("meta[name=sharing]")!.content as Sharing;

export function fetchSharedMap(id: string): Promise<PublishedMap> {
  return fetchApi(`maps/${encodeURIComponent(id)}`);
}

export interface MapUpload {
  pack: string;
  /** Of its YAML file. */
  text: string;
  /** The shared map that it was made from. */
  parent?: string;
  /** Only to be tried out: it is in no list, counts towards no limit, and soon expires. */
  draft?: boolean;
}

/** Gives the map's id, under the player's name. If the map is at fault, the `Failure` has `faults`. */
export async function uploadMap({ text, ...upload }: MapUpload): Promise<string> {
  const sender = { token: token.value, author: playerName.value.trim() };
  return (await fetchApi<{ id: string }>("maps", { ...upload, ...sender, map: text })).id;
}

function tokens(): object {
  return { token: token.value, otherTokens: otherTokens.value };
}

export function fetchYourMaps(): Promise<MapSummary[]> {
  return fetchApi("maps/mine", tokens());
}

export function fetchGallery(sort: GallerySort, from: number): Promise<MapSummary[]> {
  return fetchApi(`maps?sort=${sort}&from=${from}`);
}

export function listMap(id: string, listed: boolean): Promise<unknown> {
  return fetchApi(`maps/${id}/listing`, { ...tokens(), listed });
}

export function takeMapDown(id: string): Promise<unknown> {
  return fetchApi(`maps/${id}/remove`, tokens());
}
