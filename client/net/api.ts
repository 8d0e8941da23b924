import type { Pack } from "#shared/content/schema/pack.ts";
import { ROOT } from "./address.ts";

export function apiLink(path: string): string {
  return new URL(`api/${path}`, ROOT).href;
}

/** With `body`, a POST. It rejects with the server's own words. */
export async function fetchApi<T>(path: string, body?: object): Promise<T> {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(apiLink(path), post).catch(() => undefined);
  const answer = await response?.json().catch(() => undefined);
  if (!response?.ok || answer === undefined) throw new Error(answer?.error ?? "The server cannot be reached.");
  return answer;
}

export function fetchPack(id: string, version = ""): Promise<Pack> {
  return fetchApi(`packs/${id}?version=${version}`);
}

export function fetchPackList(): Promise<{ id: string; name: string; mapNames?: Record<string, string> }[]> {
  return fetchApi("packs");
}
