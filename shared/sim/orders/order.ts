import type { Targeting } from "../../content/words.ts";

/** All that a player can ask of the simulation. `x` and `y` are cells. */
export type Command =
  | { type: "place"; tower: string; x: number; y: number; targeting?: Targeting }
  | { type: "upgrade"; id: number; from: number; branch?: string }
  | { type: "upgrade"; id: number; targeting: Targeting }
  | { type: "sell"; id: number }
  | { type: "next-wave"; wave: number };

/** All that changes a match from outside: a command, a seat being taken or given up, or the host ending it. */
export type Order = Command | { type: "take-seat" } | { type: "leave-seat" } | { type: "end" };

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
  | "too-fast";

/** A refusal changes nothing. `id` is that of a new tower. */
export type Answer = { ok: true; id?: number } | { ok: false; reason: Reason };

export const DONE: Answer = { ok: true };

export function refuse(reason: Reason): Answer {
  return { ok: false, reason };
}
