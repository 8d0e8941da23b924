import type { Pack } from "#shared/content/schema/pack.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { ROOT } from "./address.ts";
import { fetchJson, unreachable } from "./http.ts";

export function apiLink(path: string): string {
  return new URL(`api/${path}`, ROOT).href;
}

/** With `body`, a POST. It rejects with a `Failure`. */
export async function fetchApi<T>(path: string, body?: object): Promise<T> {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  // The first release let browsers keep a pack for a year, without the defaults that this page needs filled in.
  const response = await fetchJson(apiLink(path), { cache: "no-cache", ...post });
  return response.json().catch(() => Promise.reject(unreachable()));
}

/** With `variant`, from `variantQuery`, the pack as a stage, a day, a shared map or twists make it. */
export function fetchPack(id: string, version = "", variant = ""): Promise<Pack> {
  return fetchApi(`packs/${id}?version=${version}${variant && `&${variant}`}`);
}

/** What names a room's variant to the routes for packs and scores. Empty if it plays its pack as that is offered. */
export function variantQuery({ map, mode, stage, challenge, daily, sharedMap, twists }: MatchState): string {
  const named = Object.entries({ stage, challenge, daily, sharedMap, twists: twists.join(",") })
    .filter(([, value]) => value)
    .map(([key, value]) => [key, String(value)]);
  return named.length > 0 ? String(new URLSearchParams([["map", map], ["mode", mode], ...named])) : "";
}

export function fetchPackList(): Promise<{ id: string; name: string; mapNames?: Record<string, string> }[]> {
  return fetchApi("packs");
}

/** The server's first pack, which has its campaign and its daily challenge. */
export async function fetchDefaultPack(): Promise<Pack> {
  return fetchPack((await fetchPackList())[0]!.id);
}
