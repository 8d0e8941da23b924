import type { Pen } from "./drawing.ts";

/** A reset of the GPU, as after sleep or a driver's fault, wipes 2D canvases as well as those of WebGL. */

const forgetters: (() => void)[] = [];

/** For a cache of canvases: `forget` is called before anything is painted again, so that no blank one is copied. */
export function forgetWhenWiped(forget: () => void): void {
  forgetters.push(forget);
}

/** Calls `repaint` each time that the canvas comes back blank, until the function that it returns is called. */
export function repaintWhenWiped(canvas: EventTarget, repaint: () => void): () => void {
  function restored(): void {
    for (const forget of forgetters) forget();
    repaint();
  }
  canvas.addEventListener("contextrestored", restored);
  return () => canvas.removeEventListener("contextrestored", restored);
}

/** Paints a canvas now and after each wipe, until the function that it returns is called. */
export function keepPainted(canvas: HTMLCanvasElement, paint: (pen: Pen) => void, inMemory = false): () => void {
  const repaint = (): void => paint(canvas.getContext("2d", { willReadFrequently: inMemory })!);
  repaint();
  return repaintWhenWiped(canvas, repaint);
}
