import type { JSX } from "preact";
import type { ActionId } from "../../input/actions.ts";
import { device } from "../../input/device.ts";
import { BUTTONS } from "../../input/gamepad.ts";
import { labelOf } from "../../input/keyboard.ts";

/** The key or gamepad button for an action, as a badge. A finger needs none. */
export function Hotkey({ action }: { action: ActionId }): JSX.Element | null {
  const label = device.value === "gamepad" ? BUTTONS.find((button) => button[2] === action)?.[1] : labelOf(action);
  return label && device.value !== "touch" ? <kbd aria-hidden data-key={label} /> : null;
}
