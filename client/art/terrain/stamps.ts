import type { Drawing, Pen } from "../drawing.ts";
import { faded } from "../kit/palette.ts";
import { toCanvas } from "../raster.ts";
import { forgetWhenWiped } from "../wiping.ts";

/** Paints a drawing at a point. `gloom` is a whole number of steps into the colour of the outside. */
export type Stamp = (art: Drawing, x: number, y: number, scale?: number, gloom?: number) => void;

/** Below this many pixels a unit, litter and relief are too small to see. */
export const DETAIL_SCALE = 0.4;

const GLOOM_STEP = 0.13;

type Sheets = WeakMap<Drawing, HTMLCanvasElement[]>;

/** Menus paint many thumbnails, whose sheets are small enough to keep. By the colour of their gloom. */
const THUMBNAIL_SHEETS = new Map<string, Sheets>();
forgetWhenWiped(() => THUMBNAIL_SHEETS.clear());

/** A forest is a few drawings many times over, so each is rasterised once and then copied. */
export function stamper(pen: Pen, pixelsPerUnit: number, gloomColour: string): Stamp {
  const small = pixelsPerUnit < DETAIL_SCALE;
  const sheets: Sheets = (small ? THUMBNAIL_SHEETS.get(gloomColour) : undefined) ?? new WeakMap();
  if (small) THUMBNAIL_SHEETS.set(gloomColour, sheets);
  const sheetOf = (art: Drawing, gloom: number): HTMLCanvasElement => {
    const steps = sheets.get(art) ?? [];
    sheets.set(art, steps);
    steps[gloom] ??=
      gloom === 0
        ? toCanvas(art, (small ? DETAIL_SCALE : pixelsPerUnit) * 1.25)
        : veiled(sheetOf(art, 0), faded(gloomColour, gloom * GLOOM_STEP));
    return steps[gloom];
  };
  return (art, x, y, scale = 1, gloom = 0) => {
    pen.drawImage(
      sheetOf(art, small ? gloom - (gloom % 2) : gloom),
      x + art.left * scale,
      y + art.top * scale,
      art.width * scale,
      art.height * scale,
    );
  };
}

function veiled(source: HTMLCanvasElement, veil: string): HTMLCanvasElement {
  const { width, height } = source;
  const paint = (pen: Pen): void => {
    pen.drawImage(source, 0, 0);
    pen.globalCompositeOperation = "source-atop";
    pen.fillStyle = veil;
    pen.fillRect(0, 0, width, height);
  };
  return toCanvas({ left: 0, top: 0, width, height, paint }, 1);
}
