import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type ActionId, ACTIONS } from "../../input/actions.ts";
import { buttonOf } from "../../input/gamepad.ts";
import { ACTION_IDS, labelOf, rebind, rebound } from "../../input/keyboard.ts";
import { Dialog } from "../parts/dialog.tsx";

export function Keys({ onClose }: { onClose(): void }): JSX.Element {
  const [waiting, setWaiting] = useState<ActionId>();

  function take(event: KeyboardEvent): void {
    if (!waiting || /^(Tab|Shift|Control|Alt|Meta)/.test(event.code)) return;
    event.preventDefault();
    if (event.code !== "Escape" || waiting === "cancel") rebind(waiting, event.code);
    setWaiting(undefined);
  }

  return (
    <Dialog title="Controls" kind="wide" onClose={onClose}>
      <p class="blurb">
        Mouse: hold Shift to keep building, drag to pan, wheel to zoom, and right-click to cancel or ping. Touch: tap to
        preview, tap again to confirm, and pinch to zoom. To change a key, press its button and then the new key. The
        gamepad's button is shown beside it.
      </p>
      <ul class="keys" onKeyDown={take}>
        {ACTION_IDS.map((id) => (
          <li key={id}>
            <span>{ACTIONS[id]!.name}</span>
            <small title="On a gamepad">{buttonOf(id)}</small>
            <button
              aria-label={`${ACTIONS[id]!.name}: ${labelOf(id)}`}
              aria-pressed={waiting === id}
              onClick={() => setWaiting(id)}
              onBlur={() => setWaiting(undefined)}
            >
              {waiting === id ? "Press…" : labelOf(id)}
            </button>
          </li>
        ))}
      </ul>
      <button onClick={() => (rebound.value = {})}>Use the usual keys</button>
    </Dialog>
  );
}
