import type { Pack } from "#shared/content/schema/pack.ts";
import { ROOT } from "./address.ts";

export async function get<T>(path: string): Promise<T> {
  const response = await fetch(new URL(`api/${path}`, ROOT));
  const body = await response.json();
  if (!response.ok) throw new Error(body.error);
  return body;
}

export function fetchPack(id: string): Promise<Pack> {
  return get(`packs/${encodeURIComponent(id)}`);
}
