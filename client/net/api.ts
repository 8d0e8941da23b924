import type { Pack } from "#shared/content/schema/pack.ts";
import { ROOT } from "./address.ts";
import { fetchJson, unreachable } from "./http.ts";

export function apiLink(path: string): string {
  return new URL(`api/${path}`, ROOT).href;
}

/** With `body`, a POST. It rejects with a `Failure`. */
export async function fetchApi<T>(path: string, body?: object): Promise<T> {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetchJson(apiLink(path), post);
  return response.json().catch(() => Promise.reject(unreachable()));
}

export function fetchPack(id: string, version = ""): Promise<Pack> {
  return fetchApi(`packs/${id}?version=${version}`);
}

export function fetchPackList(): Promise<{ id: string; name: string; mapNames?: Record<string, string> }[]> {
  return fetchApi("packs");
}
