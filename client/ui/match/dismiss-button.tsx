import type { JSX } from "preact";
import { device } from "../../input/device.ts";
import { Hotkey } from "../parts/hotkey.tsx";
import { IconButton } from "../parts/icon-button.tsx";

/** The cross of something that floats over the field. A gamepad cannot reach it, so B presses it while it is on show. */
export function DismissButton({ label, onClick }: { label: string; onClick(): void }): JSX.Element {
  return (
    <IconButton class="bare" icon="close" label={label} data-pad-cancels onClick={onClick}>
      {device.value === "gamepad" && <Hotkey action="cancel" />}
    </IconButton>
  );
}
