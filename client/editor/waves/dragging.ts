import type { TargetedPointerEvent } from "preact";

interface Drag {
  /** In pixels from where it began, with the pointer's place in the window. */
  onMove(across: number, pointer: PointerEvent): void;
  /** `dropped` after a move, `tapped` without one, and `cancelled` by Escape or when a touch becomes a scroll. */
  onEnd(how: "dropped" | "tapped" | "cancelled"): void;
}

/** Pixels that a press may wander and still be a tap. */
const SLOP = 4;

/** Follows the pointer that has just gone down, until it is let go. */
export function followDrag(down: TargetedPointerEvent<HTMLElement>, { onMove, onEnd }: Drag): void {
  if (down.button !== 0 || !down.isPrimary) return;
  down.stopPropagation();
  down.currentTarget.setPointerCapture(down.pointerId);
  const following = new AbortController();
  const options = { signal: following.signal, capture: true };
  let hasMoved = false;

  function move(pointer: PointerEvent): void {
    if (pointer.pointerId !== down.pointerId) return;
    const across = pointer.clientX - down.clientX;
    hasMoved ||= Math.hypot(across, pointer.clientY - down.clientY) > SLOP;
    if (hasMoved) onMove(across, pointer);
  }
  function end(how: Parameters<Drag["onEnd"]>[0]): void {
    following.abort();
    onEnd(how);
  }
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", () => end(hasMoved ? "dropped" : "tapped"), options);
  addEventListener("pointercancel", () => end("cancelled"), options);
  addEventListener("keydown", ({ key }) => key === "Escape" && end("cancelled"), options);
}
