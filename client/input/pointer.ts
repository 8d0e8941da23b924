import type { Board } from "../board/board.ts";
import type { Controls } from "./controls.ts";

export function followPointer(canvas: HTMLCanvasElement, board: Board, controls: Controls, signal: AbortSignal): void {
  const point = (event: MouseEvent): void => controls.point(board.cellAt({ x: event.clientX, y: event.clientY }));
  canvas.addEventListener("pointermove", point, { signal });
  canvas.addEventListener("pointerleave", () => controls.point(undefined), { signal });
  canvas.addEventListener(
    "click",
    (event) => {
      point(event);
      controls.act(event.shiftKey, { x: event.clientX, y: event.clientY });
    },
    { signal },
  );
  addEventListener("keydown", (event) => event.code === "Escape" && controls.cancel(), { signal });
}
