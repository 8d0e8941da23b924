import { CELL, centreOf } from "#shared/sim/units.ts";
import type { Drawing, Pen } from "../drawing.ts";
import { box, cloud, drawing, faded, flat, inked, line, lit, mix, shaded, STONE } from "../kit/index.ts";
import { toCanvas } from "../raster.ts";
import { chance, jitter, pick, swell } from "./noise.ts";
import { beyond, eachCell, type Scene, terrainAt } from "./scene.ts";

/** Below this many pixels a unit, litter is too small to see. */
const LITTER_SCALE = 0.4;

const PAD = drawing(16, 16, 17, 18, (pen) => {
  flat(pen, box(-12.5, -11, 28, 27.5, 5), "#1c142e38");
  inked(pen, box(-13, -12, 26, 25.5, 4), shaded(STONE, 0.35), 0.8, shaded(STONE, 0.7));
  flat(pen, box(-13, -12.5, 26, 23, 4), lit(STONE, 0.4));
  line(pen, "M-4.5-12.5v23M4.5-12.5v23M-13-5h26M-13 3h26", shaded(STONE, 0.3), 0.6);
  inked(pen, box(-8.5, -8.5, 17, 15, 2.5), "#b79a6c", 0.6, shaded(STONE, 0.45));
  line(pen, "M-3.5-1h7M0-4.3v6.6", "#f3e3b8", 1.8);
});

/** The wash of colour under everything: one pixel a cell, which the canvas smooths as it enlarges it. */
export function paintGround({ pen, layout, area, theme }: Scene): void {
  const [left, top] = [Math.floor(area.left / CELL) - 1, Math.floor(area.top / CELL) - 1];
  const [width, height] = [Math.ceil(area.width / CELL) + 3, Math.ceil(area.height / CELL) + 3];
  const paint = (wash: Pen): void => {
    for (let row = top; row < top + height; row++) {
      for (let column = left; column < left + width; column++) {
        const sun = warmth(column, row);
        const colour = mix(theme.ground, sun > 0 ? theme.sunlit : theme.lush, Math.min(1, Math.abs(sun)));
        const distance = beyond(layout, centreOf(column), centreOf(row));
        wash.fillStyle = mix(colour, theme.outside, Math.min(0.85, Math.sqrt(distance) / 15));
        wash.fillRect(column, row, 1, 1);
      }
    }
  };
  pen.drawImage(toCanvas({ left, top, width, height, paint }, 1), left * CELL, top * CELL, width * CELL, height * CELL);
}

/** Patches, chequers and litter. */
export function paintTurf(scene: Scene): void {
  const { pen, layout, area, theme, stamp, pixelsPerUnit } = scene;
  const patch = (colour: string): Drawing =>
    drawing(24, 16, 24, 16, (sheet) => flat(sheet, cloud(0, 0, 22, 13, 11, 1), faded(colour, 0.36)));
  const [light, dark] = [patch(theme.sunlit), patch(theme.lush)];
  const detailed = pixelsPerUnit >= LITTER_SCALE;
  eachCell(area, (column, row) => {
    if (!detailed || !terrainAt(layout, column, row) || chance(column, row, 3) > 0.45) return;
    const [x, y] = [centreOf(column) + jitter(column, row, 4, 12), centreOf(row) + jitter(column, row, 5, 12)];
    stamp(warmth(column, row) > 0 ? light : dark, x, y, 0.5 + chance(column, row, 6) * 0.8);
  });
  eachCell(area, (column, row) => {
    const terrain = terrainAt(layout, column, row);
    const even = (column + row) % 2 === 0;
    if (terrain === "lane" || (terrain === "open" && layout.kind === "maze")) {
      const strength = terrain === "lane" ? 0.13 + (row % 2) * 0.06 : 0.07;
      pen.fillStyle = faded(even ? "#ffffc8" : theme.outside, strength);
      pen.fillRect(column * CELL, row * CELL, CELL, CELL);
    }
    if (!detailed || !terrain || terrain === "water" || terrain === "pad") return;
    for (const salt of terrain === "lane" ? [10] : [10, 20, 70]) {
      if (chance(column, row, salt) > 0.1 + swell(column / 2, row / 2, 7) * 0.8) continue;
      const [x, y] = [
        centreOf(column) + jitter(column, row, salt + 1, 13),
        centreOf(row) + jitter(column, row, salt + 2, 13),
      ];
      stamp(pick(theme.litter, chance(column, row, salt + 3)), x, y, 0.8 + chance(column, row, salt + 4) * 0.35);
    }
  });
}

export function paintPads({ layout, area, stamp }: Scene): void {
  eachCell(area, (column, row) => {
    if (terrainAt(layout, column, row) === "pad") stamp(PAD, centreOf(column), centreOf(row));
  });
}

/** From about -1 in lush hollows to 1 on sunlit rises. */
function warmth(column: number, row: number): number {
  return (swell(column / 4.5, row / 3.5, 1) - 0.5) * 1.7 + (swell(column / 1.6, row / 1.6, 2) - 0.5) * 0.7;
}
