import type { Drawing, Pen, TowerArt } from "./drawing.ts";
import { placed } from "./kit/paint.ts";
import { drawing } from "./kit/shapes.ts";

/** A little above east, in radians. */
const PORTRAIT_ANGLE = -0.45;

/** On a new canvas, in a page or a worker. One `inMemory` is quicker to read back, and outlives a reset of the GPU. */
export function newPen(width: number, height: number, inMemory = false): Pen {
  const size = { width: Math.max(1, Math.ceil(width)), height: Math.max(1, Math.ceil(height)) };
  const isWorker = typeof document === "undefined";
  const canvas = isWorker ? new OffscreenCanvas(1, 1) : document.createElement("canvas");
  const pen = Object.assign(canvas, size).getContext("2d", { willReadFrequently: inMemory || isWorker });
  if (!pen) throw new Error("The browser gave no 2D canvas.");
  return pen as Pen;
}

export function toCanvas(art: Drawing, pixelsPerUnit: number): HTMLCanvasElement {
  const pen = newPen(art.width * pixelsPerUnit, art.height * pixelsPerUnit);
  pen.scale(pixelsPerUnit, pixelsPerUnit);
  pen.translate(-art.left, -art.top);
  art.paint(pen);
  return pen.canvas;
}

/** A whole tower in one drawing, for menus. */
export function towerPortrait({ base, turret, mount }: TowerArt): Drawing {
  if (!turret) return base;
  const [cos, sin] = [Math.cos(PORTRAIT_ANGLE), Math.sin(PORTRAIT_ANGLE)];
  const xs = [base.left, base.left + base.width];
  const ys = [base.top, base.top + base.height];
  for (const x of [turret.left, turret.left + turret.width]) {
    for (const y of [turret.top, turret.top + turret.height]) {
      xs.push(mount.x + x * cos - y * sin);
      ys.push(mount.y + x * sin + y * cos);
    }
  }
  return drawing(-Math.min(...xs), -Math.min(...ys), Math.max(...xs), Math.max(...ys), (pen) => {
    base.paint(pen);
    placed(pen, { ...mount, angle: PORTRAIT_ANGLE }, () => turret.paint(pen));
  });
}
