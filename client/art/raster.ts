import type { Drawing, TowerArt } from "./drawing.ts";
import { placed } from "./kit/paint.ts";
import { drawing } from "./kit/shapes.ts";

/** A little above east, in radians. */
const PORTRAIT_ANGLE = -0.45;

export function toCanvas(art: Drawing, pixelsPerUnit: number): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.ceil(art.width * pixelsPerUnit));
  canvas.height = Math.max(1, Math.ceil(art.height * pixelsPerUnit));
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("The browser gave no 2D canvas.");
  pen.scale(pixelsPerUnit, pixelsPerUnit);
  pen.translate(-art.left, -art.top);
  art.paint(pen);
  return canvas;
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
