import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Reason } from "#shared/sim/orders.ts";

const REFUSALS: Record<Reason | "offline", string> = {
  invalid: "The server could not make sense of that.",
  "not-allowed": "That is not yours to do.",
  "wrong-phase": "That cannot be done right now.",
  "unknown-tower": "That tower is gone.",
  "not-buildable": "You cannot build there.",
  occupied: "A tower already stands there.",
  "blocks-route": "That would shut the creeps in. Leave them a way.",
  "no-gold": "You cannot afford that yet.",
  "max-level": "That tower is at its highest level.",
  stale: "A team-mate got there first.",
  "too-early": "Wait until this wave has finished coming in.",
  "too-fast": "Too many clicks at once. Slow down a little.",
  offline: "That did not reach the server.",
};

const SHOWN_FOR = 2800;
const toast = signal<{ text: string; id: number }>();
let timer = 0;

export function showToast(text: string): void {
  clearTimeout(timer);
  timer = window.setTimeout(() => (toast.value = undefined), SHOWN_FOR);
  toast.value = { text, id: timer };
}

export function showRefusal(reason: Reason | "offline"): void {
  showToast(REFUSALS[reason]);
}

export function Toasts(): JSX.Element {
  return (
    <div class="toasts" role="status">
      {toast.value && <p key={toast.value.id}>{toast.value.text}</p>}
    </div>
  );
}
