import { distance, type Point } from "#shared/math/geometry.ts";
import { holds, isSame, wholeOf } from "../sketch/grid.ts";
import type { DrawingBoard } from "./drawing-board.ts";

const WHEEL_ZOOM = 0.0015;
/** In cells: how far past its cell's edge a stroke may stray and stay in it, so that a shaky hand draws straight. */
const SLACK = { mouse: 0.12, finger: 0.3 };
/** In cells: how far beyond the map a press still draws. Further out, it pans. */
const BORDER = 2;

/** One finger or the left button draws, and the right one erases. Two fingers, the middle button and the wheel move the camera. */
export function followPointers(board: DrawingBoard, signal: AbortSignal): void {
  const { canvas, hand } = board;
  const pressed = new Map<number, Point>();
  /** The cell that the stroke has reached. */
  let reached: Point | undefined;
  const pixelOf = ({ clientX: x, clientY: y }: MouseEvent): Point => ({ x, y });
  const cellOf = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void): void =>
    canvas.addEventListener(type, listener, { signal, passive: false });

  function isWithin(cell: Point, border: number): boolean {
    const { width, height } = wholeOf(hand.editing.sketch.peek().map.rows);
    return holds({ x: -border, y: -border, width: width + 2 * border, height: height + 2 * border }, cell);
  }

  function hover(event: PointerEvent): void {
    const cell = cellOf(board.placeAt(pixelOf(event)));
    const shown = event.pointerType !== "touch" && isWithin(cell, 0) ? cell : undefined;
    if (!isSame(shown, hand.cursor.peek())) hand.cursor.value = shown;
  }

  function drawOn(event: PointerEvent, from: Point): void {
    const place = board.placeAt(pixelOf(event));
    const slack = event.pointerType === "touch" ? SLACK.finger : SLACK.mouse;
    const along = (at: number, cell: number): number =>
      Math.abs(at - cell - 0.5) > 0.5 + slack ? Math.floor(at) : cell;
    reached = { x: along(place.x, from.x), y: along(place.y, from.y) };
    hand.moveTo(reached);
  }

  on("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    const cell = cellOf(board.placeAt(pixelOf(event)));
    const draws = pressed.size === 1 && event.button !== 1 && isWithin(cell, BORDER);
    reached = draws ? cell : undefined;
    hover(event);
    if (draws) hand.press(cell, event.button === 2 ? "grass" : undefined);
    else hand.cancel();
  });
  on("pointermove", (event) => {
    const [before, now] = [pressed.get(event.pointerId), pixelOf(event)];
    hover(event);
    if (!before) return;
    const other = [...pressed.values()].find((finger) => finger !== before);
    pressed.set(event.pointerId, now);
    if (reached) {
      // A busy page hears of several moves at once. Only a secure page is told of each.
      for (const move of [...(event.getCoalescedEvents?.() ?? []), event]) drawOn(move, reached);
      return;
    }
    const share = other ? 0.5 : 1;
    board.pan((now.x - before.x) * share, (now.y - before.y) * share);
    if (!other) return;
    const middle = { x: (now.x + other.x) / 2, y: (now.y + other.y) / 2 };
    board.zoom(distance(now, other) / Math.max(1, distance(before, other)), middle);
  });
  on("pointerup", (event) => {
    if (pressed.delete(event.pointerId) && reached) hand.release();
    reached = undefined;
  });
  on("pointercancel", (event) => {
    pressed.delete(event.pointerId);
    reached = undefined;
    hand.cancel();
  });
  on("pointerleave", () => (hand.cursor.value = undefined));
  // Or the browser takes a quick stroke for a fling, and the next tap on a button only stops that.
  on("touchmove", (event) => event.cancelable && event.preventDefault());
  on("contextmenu", (event) => event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    board.zoom(Math.exp(-pixels * WHEEL_ZOOM), pixelOf(event));
  });
}
