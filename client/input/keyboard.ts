import { signal } from "@preact/signals";
import { stored } from "../storage.ts";
import { type ActionId, ACTIONS } from "./actions.ts";
import type { Controls } from "./controls.ts";
import { device } from "./device.ts";

/** Only the keys that the player has changed. */
export const rebound = stored<Partial<Record<ActionId, string>>>("keys", {});

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[];

/** A player may have given an action's key away before that action existed. It then has the key that was set free. */
export function keyOf(action: ActionId): string | undefined {
  if (rebound.value[action]) return rebound.value[action];
  let key = ACTIONS[action]?.key;
  for (const _ of ACTION_IDS) {
    const taker = ACTION_IDS.find((id) => key && rebound.value[id] === key);
    if (!taker) break;
    key = ACTIONS[taker]!.key;
  }
  return key;
}

/** An action that had this key gets the other's in exchange, so that none is left without. */
export function rebind(action: ActionId, key: string): void {
  const other = ACTION_IDS.find((id) => keyOf(id) === key);
  rebound.value = { ...rebound.value, ...(other && { [other]: keyOf(action) }), [action]: key };
}

/** What is printed on each physical key, where the browser will say. */
const layout = signal<ReadonlyMap<string, string>>();
(navigator as { keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> } }).keyboard?.getLayoutMap().then(
  (map) => (layout.value = map),
  () => {},
);

const LABELS: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
  Backspace: "⌫",
  Equal: "+",
  Minus: "−",
  Comma: ",",
  Period: ".",
  Semicolon: ";",
};

export function labelOf(action: ActionId): string {
  const key = keyOf(action) ?? "";
  if (key.startsWith("Digit")) return key.slice("Digit".length);
  return layout.value?.get(key)?.toUpperCase() ?? LABELS[key] ?? key.replace(/^Key/, "");
}

export function followKeyboard(controls: Controls, signal: AbortSignal): void {
  function onKey(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open], .veil")) return;
    if (target.closest("input, textarea, select")) return;
    // A button that was reached with Tab keeps its own keys. One that was merely clicked does not.
    if (/^(Enter|Space)$/.test(event.code) && target.matches("button, a") && device.value === "keyboard") return;
    if (event.code === "Tab") device.value = "keyboard";

    const action = ACTION_IDS.find((id) => keyOf(id) === event.code.replace("NumpadEnter", "Enter"));
    if (!action) return;
    event.preventDefault();
    if (event.repeat && !ACTIONS[action]!.repeats) return;
    if (/^(up|down|left|right)$/.test(action)) device.value = "keyboard";
    (document.activeElement as HTMLElement | null)?.blur();
    ACTIONS[action]!.run(controls, event.shiftKey);
  }
  addEventListener("keydown", onKey, { signal });
}
