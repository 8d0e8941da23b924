import type { Controls } from "./controls.ts";

interface Action {
  name: string;
  /** The physical key, as `KeyboardEvent.code`, so that it is in the same place on any layout. */
  key: string;
  /** Whether holding the key repeats it. */
  repeats?: boolean;
  run(controls: Controls, shift: boolean): void;
}

const TOWER_KEYS = [...Array.from("1234567890", (digit) => `Digit${digit}`), "KeyQ", "KeyW", "KeyE", "KeyR"];
const ZOOM_STEP = 1.25;

const move = (name: string, key: string, x: number, y: number): Action => ({
  name,
  key,
  repeats: true,
  run: (controls) => controls.moveCursor({ x, y }),
});

const GENERAL = {
  up: move("Cursor up", "ArrowUp", 0, -1),
  down: move("Cursor down", "ArrowDown", 0, 1),
  left: move("Cursor left", "ArrowLeft", -1, 0),
  right: move("Cursor right", "ArrowRight", 1, 0),
  act: { name: "Build or select", key: "Enter", run: (controls, shift) => controls.act(shift) },
  cancel: {
    name: "Cancel, or menu",
    key: "Escape",
    run: (controls) => (controls.isIdle ? (controls.open.value = "menu") : controls.cancel()),
  },
  upgrade: { name: "Upgrade, or first branch", key: "KeyU", run: (controls) => controls.upgrade(0) },
  branch: { name: "Second branch", key: "KeyI", run: (controls) => controls.upgrade(1) },
  retarget: { name: "Change aim", key: "KeyT", run: (controls) => controls.retarget() },
  sell: { name: "Sell", key: "KeyX", run: (controls) => controls.sell() },
  wave: { name: "Call the next wave", key: "Space", run: (controls) => controls.callWave() },
  pause: { name: "Pause", key: "KeyP", run: (controls) => controls.togglePause() },
  speed: { name: "Speed", key: "KeyF", run: (controls) => controls.cycleSpeed() },
  ping: { name: "Ping", key: "KeyG", run: (controls) => controls.ping() },
  chat: { name: "Chat", key: "KeyC", run: (controls) => (controls.open.value = "chat") },
  codex: { name: "Codex", key: "KeyH", run: (controls) => (controls.open.value = "codex") },
  zoomIn: { name: "Zoom in", key: "Equal", repeats: true, run: (controls) => controls.zoom(ZOOM_STEP) },
  zoomOut: { name: "Zoom out", key: "Minus", repeats: true, run: (controls) => controls.zoom(1 / ZOOM_STEP) },
  previousTower: { name: "Previous tower", key: "Comma", run: (controls) => controls.cycleTool(-1) },
  nextTower: { name: "Next tower", key: "Period", run: (controls) => controls.cycleTool(1) },
} satisfies Record<string, Action>;

export type ActionId = keyof typeof GENERAL | `tower${number}`;

/** All that a key or a gamepad's button can do in a match. */
export const ACTIONS = {
  ...GENERAL,
  ...Object.fromEntries(
    TOWER_KEYS.map((key, i): [ActionId, Action] => [
      `tower${i + 1}`,
      { name: `Tower ${i + 1}`, key, run: (controls) => controls.choose(controls.towers[i]) },
    ]),
  ),
} as Record<ActionId, Action>;
