import { TOWER_LOOKS } from "#shared/content/looks.ts";
import type { Drawing } from "../../client/art/drawing.ts";
import { fitToCell } from "../../client/art/towers/fit.ts";
import { TIERS, towerArt } from "../../client/art/towers/index.ts";

/** Runs in a page. It paints every tower that a pack can ask for, and measures where the paint went. */

const PIXELS_A_UNIT = 2;
const SIZE = 160;
const ANGLES = 24;
/** Shadows and glows are fainter, and hide nothing. */
const OPAQUE = 160;

/** For each look and tier, in units from the middle of its cell, with its turret at every angle and all its fences. */
export function towerExtents() {
  const pen = new OffscreenCanvas(SIZE, SIZE).getContext("2d", { willReadFrequently: true })!;
  function put(art: Drawing, { x, y } = { x: 0, y: 0 }, angle = 0) {
    pen.save();
    pen.setTransform(PIXELS_A_UNIT, 0, 0, PIXELS_A_UNIT, SIZE / 2, SIZE / 2);
    pen.translate(x, y);
    pen.rotate(angle);
    // As the atlas does.
    pen.beginPath();
    pen.rect(art.left, art.top, art.width, art.height);
    pen.clip();
    art.paint(pen as never);
    pen.restore();
  }

  return TOWER_LOOKS.flatMap((look) =>
    Array.from({ length: TIERS }, (_, index) => {
      const { base, turret, mount, fence = {} } = fitToCell(towerArt(look, index + 1), index + 1);
      pen.clearRect(0, 0, SIZE, SIZE);
      for (const art of [base, ...Object.values<Drawing>(fence)]) put(art);
      for (let i = 0; turret && i < ANGLES; i++) put(turret, mount, (i * 2 * Math.PI) / ANGLES);
      return { name: `${look} ${index + 1}`, ...extentOf(pen.getImageData(0, 0, SIZE, SIZE)) };
    }),
  );
}

function extentOf({ data }: ImageData) {
  const [xs, ys]: number[][] = [[], []];
  for (let pixel = 0; pixel < SIZE * SIZE; pixel++) {
    if (data[pixel * 4 + 3] < OPAQUE) continue;
    xs.push(((pixel % SIZE) + 0.5 - SIZE / 2) / PIXELS_A_UNIT);
    ys.push((Math.floor(pixel / SIZE) + 0.5 - SIZE / 2) / PIXELS_A_UNIT);
  }
  const span = (values: number[]) => Math.max(...values) - Math.min(...values);
  return { reach: Math.max(...xs.map(Math.abs), ...ys.map(Math.abs)), size: Math.max(span(xs), span(ys)) };
}
