import type { JSX } from "preact";
import type { ActionId } from "../../input/actions.ts";
import { device } from "../../input/device.ts";
import { buttonOf } from "../../input/gamepad.ts";
import { labelOf } from "../../input/keyboard.ts";

/** The key or gamepad button for an action, as a badge. A finger needs none. */
export function Hotkey({ action }: { action: ActionId }): JSX.Element | null {
  const label = device.value === "gamepad" ? buttonOf(action) : labelOf(action);
  return label && device.value !== "touch" ? <kbd aria-hidden data-key={label} /> : null;
}

/** The digit that presses a button of a sheet or a wheel. */
export function Digit({ digit }: { digit: number }): JSX.Element {
  return <kbd aria-hidden data-key={digit} hidden={device.value === "touch" || device.value === "gamepad"} />;
}
