import { distance, type Point } from "#shared/math/geometry.ts";
import type { Board } from "../board/board.ts";

/** Pixels that a press may wander and still be a tap. */
const TAP_TOLERANCE = 10;
/** Milliseconds that a finger stays down for a long press. */
const LONG_PRESS = 600;
const WHEEL_ZOOM = 0.0015;

export interface Pointing {
  /** A mouse has moved, or has left the board. */
  hover(pixel: Point | undefined): void;
  /** A long press of a finger. Returns whether it meant something; if not, it counts as a tap. */
  hold?(pixel: Point): boolean;
  tap(pixel: Point, event: PointerEvent): void;
}

/** Drag to pan, wheel or pinch to zoom. What is neither goes to `pointing`. */
export function followGestures(board: Board, signal: AbortSignal, pointing?: Pointing): void {
  const { canvas } = board;
  const pressed = new Map<number, Point>();
  let start: Point | undefined;
  let startedAt = 0;
  const pixelOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void): void =>
    canvas.addEventListener(type, listener, { signal, passive: false });

  on("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixelOf(event));
    start = pressed.size === 1 ? pixelOf(event) : undefined;
    startedAt = event.timeStamp;
  });
  on("pointermove", (event) => {
    const [before, now] = [pressed.get(event.pointerId), pixelOf(event)];
    if (!before) return pointing?.hover(now);
    if (start && distance(start, now) < TAP_TOLERANCE) return;
    start = undefined;
    const other = [...pressed.values()].find((finger) => finger !== before);
    pressed.set(event.pointerId, now);
    board.moveCamera((camera) => {
      const share = other ? 0.5 : 1;
      camera.pan((now.x - before.x) * share, (now.y - before.y) * share);
      if (!other) return;
      const middle = { x: (now.x + other.x) / 2, y: (now.y + other.y) / 2 };
      camera.zoom(distance(now, other) / Math.max(1, distance(before, other)), middle);
    });
  });
  on("pointerup", (event) => {
    const isLong = event.pointerType !== "mouse" && event.timeStamp - startedAt > LONG_PRESS;
    if (pressed.delete(event.pointerId) && start && !(isLong && pointing?.hold?.(start))) pointing?.tap(start, event);
    start = undefined;
  });
  on("pointercancel", (event) => pressed.delete(event.pointerId));
  on("pointerleave", (event) => event.pointerType === "mouse" && pointing?.hover(undefined));
  on("contextmenu", (event) => event.preventDefault());
  // A tap may open a panel under the finger, which the click that follows it must not press.
  on("touchend", (event) => event.cancelable && event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    board.moveCamera((camera) => camera.zoom(Math.exp(-pixels * WHEEL_ZOOM), pixelOf(event)));
  });
}
