import type { Controls, Overlay } from "./controls.ts";
import { callWave, cycleSpeed, togglePause } from "./pace.ts";
import { openAim, retarget, sell, startRally, upgrade } from "./tower-orders.ts";
import { undo } from "./undoing.ts";

interface Action {
  name: string;
  /** The physical key, as `KeyboardEvent.code`, so that it is in the same place on any layout. */
  key: string;
  /** Whether holding the key repeats it. */
  repeats?: boolean;
  run(controls: Controls, shift: boolean): void;
}

const TOWER_KEYS = [
  ...Array.from("1234567890", (digit) => `Digit${digit}`),
  ...Array.from("QWERJKL", (letter) => `Key${letter}`),
  "Semicolon",
];
const POWER_KEYS = ["KeyS", "KeyD", "KeyZ", "KeyM"];
const ZOOM_STEP = 1.25;

const move = (name: string, key: string, x: number, y: number): Action => ({
  name,
  key,
  repeats: true,
  run: (controls) => controls.moveCursor({ x, y }),
});

const open = (name: string, key: string, overlay: Overlay): Action => ({
  name,
  key,
  run: (controls) => (controls.open.value = overlay),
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
  upgrade: { name: "Upgrade, or first branch", key: "KeyU", run: (controls) => upgrade(controls, 0) },
  branch: { name: "Second branch", key: "KeyI", run: (controls) => upgrade(controls, 1) },
  retarget: { name: "Change aim", key: "KeyT", run: retarget },
  aim: { name: "All ways to aim", key: "KeyO", run: openAim },
  sell: { name: "Sell, or drop a plan", key: "KeyX", run: sell },
  undo: { name: "Undo", key: "Backspace", run: undo },
  rally: { name: "Move a rally point", key: "KeyY", run: startRally },
  hero: { name: "Send your hero", key: "KeyA", run: (controls) => controls.sendHero() },
  boons: open("Boons", "KeyB", "boons"),
  wave: { name: "Call the next wave", key: "Space", run: ({ link }) => callWave(link) },
  forecast: open("Waves ahead", "KeyN", "forecast"),
  pause: { name: "Pause", key: "KeyP", run: ({ link }) => togglePause(link) },
  speed: { name: "Speed", key: "KeyF", run: ({ link }) => cycleSpeed(link) },
  ping: { name: "Ping", key: "KeyG", run: (controls) => controls.ping() },
  chat: open("Chat", "KeyC", "chat"),
  phrases: open("Say a phrase", "KeyV", "phrases"),
  codex: open("Codex", "KeyH", "codex"),
  zoomIn: { name: "Zoom in", key: "Equal", repeats: true, run: (controls) => controls.zoom(ZOOM_STEP) },
  zoomOut: { name: "Zoom out", key: "Minus", repeats: true, run: (controls) => controls.zoom(1 / ZOOM_STEP) },
  previousTower: { name: "Previous tower", key: "Comma", run: (controls) => controls.cycleTool(-1) },
  nextTower: { name: "Next tower", key: "Period", run: (controls) => controls.cycleTool(1) },
} satisfies Record<string, Action>;

export type ActionId = keyof typeof GENERAL | `power${number}` | `tower${number}`;

/** All that a key or a gamepad's button can do in a match. */
export const ACTIONS = {
  ...GENERAL,
  ...Object.fromEntries(
    POWER_KEYS.map((key, i): [ActionId, Action] => [
      `power${i + 1}`,
      { name: `Power ${i + 1}`, key, run: (controls) => controls.aimOrCast(i) },
    ]),
  ),
  ...Object.fromEntries(
    TOWER_KEYS.map((key, i): [ActionId, Action] => [
      `tower${i + 1}`,
      { name: `Tower ${i + 1}`, key, run: (controls) => controls.choose(controls.towers[i]) },
    ]),
  ),
} as Record<ActionId, Action>;
