import type { JSX } from "preact";
import { device } from "../../input/device.ts";
import { Dialog } from "../../ui/parts/dialog.tsx";

const CONTROLS = {
  touch: { Draw: "One finger", "Move and zoom": "Two fingers" },
  mouse: { Draw: "Left button", "Rub out": "Right button", Zoom: "Wheel", Move: "Middle button" },
  keyboard: {
    "Move the cursor": "Arrows",
    Draw: "Hold Space, or Enter to start and stop",
    "Paints and tools": "The key on each button",
    "Undo, redo": "Ctrl+Z, Ctrl+Y",
    "Select all, copy, cut, paste": "Ctrl+A, C, X, V",
    "Clear the selection": "Delete",
    "Let go": "Escape",
    "Download, open": "Ctrl+S, Ctrl+O",
    Zoom: "+, −",
  },
  gamepad: {
    "Start and stop drawing": "A",
    "Let go, or leave the board": "B",
    "Other paint": "LB, RB",
    "Undo, redo": "LT, RT",
    Zoom: "Right stick",
  },
};

export function ControlsDialog({ onClose }: { onClose(): void }): JSX.Element {
  const inUse = device.peek();
  const devices = Object.entries(CONTROLS).sort(([a], [b]) => Number(b === inUse) - Number(a === inUse));
  return (
    <Dialog title="Controls" onClose={onClose}>
      <div class="editor-controls" tabIndex={0}>
        {devices.map(([name, controls]) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {Object.entries(controls).map(([action, how]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>{how}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
