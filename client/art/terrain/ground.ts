import { CELL, centreOf } from "#shared/content/units.ts";
import type { Pen } from "../drawing.ts";
import { clipped, flat, inked, line } from "../kit/paint.ts";
import { faded, lit, mix, shaded, STONE } from "../kit/palette.ts";
import { box, drawing } from "../kit/shapes.ts";
import { toCanvas } from "../raster.ts";
import { contour } from "./contour.ts";
import { chance, jitter, pick, swell } from "./noise.ts";
import { beyond, eachCell, type Scene, terrainAt } from "./scene.ts";
import { DETAIL_SCALE } from "./stamps.ts";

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
        // The light falls from the upper left, so the far corner is cooler.
        const dusk = Math.max(0, column / layout.width + row / layout.height - 0.6) * 0.07;
        wash.fillStyle = mix(colour, theme.outside, Math.min(0.72, dusk + Math.sqrt(distance) / 16));
        wash.fillRect(column, row, 1, 1);
      }
    }
  };
  pen.drawImage(toCanvas({ left, top, width, height, paint }, 1), left * CELL, top * CELL, width * CELL, height * CELL);
}

/** Low rises, lit on their upper left, and hollows of another colour. */
export function paintRelief({ pen, layout, theme, pixelsPerUnit }: Scene): void {
  if (layout.kind === "lanes" || pixelsPerUnit < DETAIL_SCALE) return;
  const field = { left: -60, top: -60, width: layout.width * CELL + 120, height: layout.height * CELL + 120 };
  const level = (height: number, sign: number): Path2D =>
    contour(field, 10, (x, y) => {
      const fray = swell(x / 15, y / 11, 8) * 0.16;
      return warmth(x / CELL, y / CELL) * sign + fray - height - beyond(layout, x, y) / 50;
    });
  flat(pen, level(0.42, -1), faded(theme.hollow, 0.3));
  for (const height of [0.14, 0.52]) {
    const rise = level(height, 1);
    const slope = new Path2D(rise);
    slope.addPath(rise, { e: 1.6, f: 3.6 });
    pen.fillStyle = faded(shaded(theme.lush, 0.2), 0.24);
    pen.fill(slope, "evenodd");
    flat(pen, rise, faded(theme.sunlit, 0.3));
    pen.fillStyle = faded(lit(theme.sunlit, 0.2), 0.4);
    clipped(pen, rise, () => pen.fill(slope, "evenodd"));
  }
}

/** Patches, chequers and litter. */
export function paintTurf(scene: Scene): void {
  const { pen, layout, area, theme, stamp, pixelsPerUnit } = scene;
  const detailed = pixelsPerUnit >= DETAIL_SCALE;
  eachCell(area, (column, row) => {
    // One cell in each block of 3 by 2 may have a patch, which keeps them apart.
    const [across, down] = [Math.floor(column / 3), Math.floor(row / 2)];
    const chosen = Math.floor(chance(across, down, 3) * 8) === column - across * 3 + (row - down * 2) * 3;
    if (!chosen || (terrainAt(layout, column, row) ?? "open") !== "open") return;
    const [x, y] = [centreOf(column) + jitter(column, row, 4, 6), centreOf(row) + jitter(column, row, 5, 6)];
    if (beyond(layout, x, y) > 60) return;
    stamp(pick(theme.patches, chance(column, row, 9)), x, y, 0.75 + chance(column, row, 6) * 0.4);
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
    for (const salt of terrain === "lane" ? [10] : [10, 20]) {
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
    const terrain = terrainAt(layout, column, row);
    if (terrain === "pad") stamp(PAD, centreOf(column), centreOf(row));
    else if (terrain === "high" && layout.kind === "pads") stamp(PAD, centreOf(column), centreOf(row) - 2.5, 0.72);
  });
}

/** From about -1 in lush hollows to 1 on sunlit rises. */
function warmth(column: number, row: number): number {
  return (swell(column / 4.5, row / 3.5, 1) - 0.5) * 1.7 + (swell(column / 1.6, row / 1.6, 2) - 0.5) * 0.7;
}
