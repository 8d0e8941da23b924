import type { TowerReading } from "#shared/sim/combat/readings.ts";
import type { Reason } from "#shared/sim/orders/order.ts";

/** The server's answer to a request, or `offline` if none came. */
export type Reply =
  | { ok: true; id?: string; tower?: TowerReading }
  | { ok: false; reason: Reason | "offline"; cause?: string };

export const OFFLINE: Reply = { ok: false, reason: "offline" };
