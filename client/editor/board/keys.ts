import type { Point } from "#shared/math/geometry.ts";
import type { ActionId } from "../../input/actions.ts";
import { device } from "../../input/device.ts";
import { downloadMap, pickMapFile } from "../files/transfer.ts";
import type { Hand, Paint, Tool } from "../hand.ts";
import { nearestIn, plus, wholeOf } from "../sketch/grid.ts";
import type { DrawingBoard } from "./drawing-board.ts";

export const PAINT_KEYS: Record<Paint, string> = {
  road: "1",
  lane: "1",
  grass: "2",
  water: "3",
  tree: "4",
  rock: "5",
  high: "6",
  bridge: "7",
  ford: "8",
  pad: "9",
  lair: "L",
  keep: "K",
};
export const TOOL_KEYS: Record<Tool, string> = { brush: "B", line: "N", rectangle: "R", fill: "F", select: "S" };

export const ZOOM_STEP = 1.5;

const TAKES_ITS_OWN_KEYS = "input:not([type=checkbox], [type=range]), textarea, dialog";

const DIRECTIONS: Record<string, Point> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};

/** With Ctrl, or a Mac's command key. */
const COMMANDS: Record<string, (hand: Hand, shift: boolean) => void> = {
  Z: ({ editing }, shift) => (shift ? editing.redo() : editing.undo()),
  Y: ({ editing }) => editing.redo(),
  C: ({ selection }) => selection.copy(),
  X: ({ selection }) => selection.cut(),
  V(hand) {
    hand.chooseTool("select");
    hand.selection.paste(hand.cursor.peek());
  },
  A(hand) {
    hand.chooseTool("select");
    hand.selection.pick(wholeOf(hand.editing.sketch.peek().map.rows));
  },
  S: ({ editing }) => downloadMap(editing.map.peek()),
  O: ({ editing }) => pickMapFile(editing.pack),
};

/** The keys and the gamepad. Shortcuts work anywhere but in a field, and the cursor while the board has the focus. */
export function followKeys(board: DrawingBoard, signal: AbortSignal): void {
  const { canvas, hand } = board;

  function onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.altKey || target.closest(TAKES_ITS_OWN_KEYS) || (target.closest("select") && !isCommand)) return;
    const name = nameOf(event);
    const act = isCommand ? commandFor(name, event) : (shortcutFor(name) ?? onBoard(name, event));
    if (!act) return;
    event.preventDefault();
    device.value = "keyboard";
    act();
  }

  function commandFor(name: string, { shiftKey }: KeyboardEvent): (() => void) | undefined {
    if (!Object.hasOwn(COMMANDS, name) || (name === "C" && String(getSelection()) !== "")) return undefined;
    return () => {
      hand.cancel();
      COMMANDS[name]!(hand, shiftKey);
    };
  }

  function shortcutFor(name: string): (() => void) | undefined {
    const paint = hand.paints.peek().find((each) => PAINT_KEYS[each] === name);
    const tool = (Object.keys(TOOL_KEYS) as Tool[]).find((each) => TOOL_KEYS[each] === name);
    if (paint) return () => hand.choosePaint(paint);
    if (tool) return () => hand.chooseTool(tool);
    if (name === "+" || name === "=" || name === "-") return () => board.zoom(name === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    if (name === "DELETE" || name === "BACKSPACE") return () => hand.selection.clear();
    return name === "ESCAPE" ? () => letGo(hand) : undefined;
  }

  function onBoard(name: string, { target, repeat }: KeyboardEvent): (() => void) | undefined {
    const direction = name.startsWith("ARROW") && DIRECTIONS[name.slice("ARROW".length).toLowerCase()];
    if (direction && !(target as Element).closest(".editor-panel")) return () => moveCursor(board, direction);
    if (target !== canvas) return undefined;
    if (name === " ") return () => repeat || hand.isDown.peek() || hand.press(cursorOf(hand));
    return name === "ENTER" ? () => repeat || togglePress(hand) : undefined;
  }

  function onPad(event: Event): void {
    const action = (event as CustomEvent<ActionId>).detail;
    const cycle = (step: number): void => {
      const paints = hand.paints.peek();
      hand.choosePaint(paints.at((paints.indexOf(hand.paint.peek()) + step) % paints.length)!);
    };
    const actions: Partial<Record<ActionId, () => unknown>> = {
      act: () => togglePress(hand),
      cancel: () => letGo(hand) || document.querySelector<HTMLElement>(".editor-tools button")?.focus(),
      previousTower: () => cycle(-1),
      nextTower: () => cycle(1),
      sell: () => hand.editing.undo(),
      branch: () => hand.editing.redo(),
      zoomIn: () => board.zoom(ZOOM_STEP),
      zoomOut: () => board.zoom(1 / ZOOM_STEP),
    };
    event.preventDefault();
    if (DIRECTIONS[action]) moveCursor(board, DIRECTIONS[action]);
    else actions[action]?.();
  }

  addEventListener("keydown", onKey, { signal });
  canvas.addEventListener("keyup", ({ key }) => key === " " && hand.release(), { signal });
  canvas.addEventListener("padaction", onPad, { signal });
  canvas.addEventListener("focus", () => canvas.matches(":focus-visible") && (hand.cursor.value = cursorOf(hand)), {
    signal,
  });
  canvas.addEventListener("blur", () => hand.cancel(), { signal });
}

/** A digit by its place, and a letter by its name, or by its place on a keyboard that has no Latin letters. */
function nameOf({ key, code }: KeyboardEvent): string {
  const placed = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return placed && !/^[a-z+=-]$/i.test(key) ? placed : key.toUpperCase();
}

function cursorOf({ cursor, editing }: Hand): Point {
  const whole = wholeOf(editing.sketch.peek().map.rows);
  return nearestIn(whole, cursor.peek() ?? { x: 0, y: whole.height >> 1 });
}

/** `direction` is on the screen. */
function moveCursor(board: DrawingBoard, direction: Point): void {
  const { hand } = board;
  const cell = nearestIn(
    wholeOf(hand.editing.sketch.peek().map.rows),
    plus(cursorOf(hand), board.view.orient(direction)),
  );
  board.canvas.focus();
  hand.cursor.value = cell;
  hand.moveTo(cell);
  board.reveal(cell);
}

/** A lair, a keep and a fill need no second press. */
function togglePress(hand: Hand): void {
  if (hand.isDown.peek()) return hand.release();
  hand.press(cursorOf(hand));
  const tool = hand.tool.peek();
  if (tool === "fill" || (tool !== "select" && ["lair", "keep"].includes(hand.paint.peek()))) hand.release();
}

/** Drops the stroke, or else the selection. Returns whether there was either. */
function letGo(hand: Hand): boolean {
  const [isDown, hasBlock] = [hand.isDown.peek(), !!hand.selection.block];
  if (isDown) hand.cancel();
  else hand.selection.drop();
  return isDown || hasBlock;
}
