import type { Fault } from "#shared/content/check/faults.ts";

/** Tells Holdline's answers from those that a proxy gives in its place, which may have any status and any body. */

/** Holdline's own refusal has a `code`, its HTTP status. A failure to reach Holdline has none. */
export type Failure = Error & { code?: number; faults?: Fault[] };

export function unreachable(): Failure {
  return new Error("The server cannot be reached.");
}

export function isFromHoldline(response: Response): boolean {
  return response.headers.has("X-Holdline");
}

/** A `fetch` that gives only a successful answer in JSON, and otherwise rejects with a `Failure`. */
export async function fetchJson(url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => undefined);
  if (!response?.headers.get("content-type")?.includes("json")) throw unreachable();
  // A success needs no header: in a rolling upgrade it may come from a release that sends none.
  if (response.ok) return response;
  const { code, error, faults } = (await response.json().catch(() => undefined)) ?? {};
  throw isFromHoldline(response) && code === response.status
    ? Object.assign(new Error(error), { code }, faults && { faults })
    : unreachable();
}
