import type { Command, Order } from "./forms.ts";

// Only as types, so that a page can name an order without loading the checks on its form.
export type { Command, Order };

/** An accepted order. It was applied once `tick` steps had run. */
export interface LogEntry {
  tick: number;
  seat: number;
  order: Order;
}

export type Reason =
  | "invalid"
  | "not-allowed"
  | "wrong-phase"
  | "unknown-tower"
  | "not-buildable"
  | "occupied"
  | "blocks-route"
  | "no-gold"
  | "max-level"
  | "stale"
  | "too-early"
  | "cooling"
  | "too-fast";

/** A refusal changes nothing. `id` is that of a new tower. */
export type Answer = { ok: true; id?: number } | { ok: false; reason: Reason };

export const DONE: Answer = { ok: true };

export function refuse(reason: Reason): Answer {
  return { ok: false, reason };
}
