import type { ActionId } from "./actions.ts";
import { device } from "./device.ts";

const FOCUSABLE = "button:enabled, a[href], input:enabled:not([readonly]), select:enabled, [data-stop]";

/** Works a menu with a gamepad: directions move the focus or a value, A presses, and B closes. */
export function navigate(action: ActionId): void {
  const dialog = [...document.querySelectorAll<HTMLDialogElement>("dialog[open]")].at(-1);
  const scope = dialog ?? document.querySelector(".veil") ?? document;
  const stops = [...scope.querySelectorAll<HTMLElement>(FOCUSABLE)].filter((stop) => stop.offsetParent !== null);
  const focused = stops.find((stop) => stop === document.activeElement);
  const way = { up: -1, left: -1, down: 1, right: 1 }[action as string];

  // What has a use of its own for the pad, as the editor's board has, cancels this event.
  if (focused?.dispatchEvent(new CustomEvent("padaction", { detail: action, cancelable: true })) === false) return;
  if (action === "cancel") return dialog?.close();
  if (!focused) return (stops.find((stop) => stop.matches(".primary.large, [data-first-stop]")) ?? stops[0])?.focus();
  if (action === "act") return press(focused);
  if (!way || ((action === "left" || action === "right") && adjust(focused, way))) return;
  stops.at((stops.indexOf(focused) + way) % stops.length)!.focus();
}

/** In a dialog, the arrow keys move as a gamepad's do, and a digit presses the button that bears it. */
export function workByKeys(event: KeyboardEvent): void {
  const [, kind, name] = /^(Arrow|Digit)(.+)$/.exec(event.code) ?? [];
  if (!name || event.ctrlKey || event.metaKey || event.altKey) return;
  // The dialog may close now, and the match must not then take the same key for its own.
  event.stopPropagation();
  event.preventDefault();
  device.value = "keyboard";
  if (kind === "Arrow") return navigate(name.toLowerCase() as ActionId);
  if (!event.repeat)
    (event.currentTarget as Element).querySelector(`kbd[data-key="${name}"]`)?.closest("button")?.click();
}

function press(element: HTMLElement): void {
  // A pad cannot type, and so takes the name as it stands.
  if (element instanceof HTMLInputElement && element.name === "name") element.form!.requestSubmit();
  else element.click();
}

/** Returns whether the element has a value to change. */
function adjust(element: HTMLElement, way: number): boolean {
  if (element.role === "spinbutton") {
    element.dispatchEvent(new KeyboardEvent("keydown", { key: way > 0 ? "ArrowUp" : "ArrowDown" }));
    return true;
  }
  if (element instanceof HTMLSelectElement)
    element.selectedIndex = (element.selectedIndex + way + element.length) % element.length;
  else if (element instanceof HTMLInputElement && element.type === "range")
    element.valueAsNumber +=
      way * Math.max(Number(element.step || 1), (Number(element.max) - Number(element.min)) / 10);
  else return false;
  for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}
