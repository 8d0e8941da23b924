import type { Layout } from "#shared/content/map/layout.ts";
import { CELL, cellOf, centreOf } from "#shared/content/units.ts";
import { clipped, flat, glow, inked, line, placed } from "../kit/paint.ts";
import { faded, lit, mix, shaded, SHADOW } from "../kit/palette.ts";
import { contour } from "./contour.ts";
import { chance, jitter, pick, swell } from "./noise.ts";
import { softInk } from "./plants.ts";
import { crag } from "./rocks.ts";
import { eachCell, type Scene, terrainAt } from "./scene.ts";

/** In units. A plateau's top lies on its own cells, so that towers stand where they are, and its cliff hangs below. */
const CLIFF = 10;
/** In units: over how far a cell's edge is blurred to find the outline. */
const BLUR = 16;

export function paintHeights(scene: Scene): void {
  const { pen, layout, area, theme, stamp } = scene;
  if (!layout.cells.includes("high")) return;
  const rock = theme.cliff;
  const turf = lit(mix(theme.ground, theme.sunlit, 0.8), 0.13);
  const [top, face] = [rimOf(scene, -0.3, 95), rimOf(scene, 1.8, 102)];
  const dropped = (y: number, paint: () => void): void => placed(pen, { y: y - 2 }, paint);
  const eachHigh = (visit: (x: number, y: number) => void): void =>
    eachCell(area, (column, row) => isHigh(layout, column, row) && visit(centreOf(column), centreOf(row)));

  placed(pen, { x: 5, y: CLIFF + 1 }, () => flat(pen, face, SHADOW));
  const strata = [CLIFF, 6.5, 3];
  for (const y of strata) dropped(y, () => line(pen, face, softInk(rock), 1.8));
  for (const y of strata) dropped(y, () => flat(pen, face, shaded(lit(rock, 0.2), y / 32)));
  dropped(CLIFF, () =>
    clipped(pen, face, () =>
      eachHigh((middle, y) => {
        for (const x of [middle - 14, middle - 4, middle + 6]) {
          const [bend, width] = [jitter(x, y, 91, 2.5), 2 + chance(x, y, 92) * 3];
          const facet = `M${x + jitter(x, y, 90, 2.5)} ${y}l${bend} 12 ${-bend} 8h${width}l${bend}-9-1-11z`;
          inked(pen, facet, faded(shaded(rock, 0.6), 0.4), 0.25, faded(softInk(rock), 0.6));
        }
      }),
    ),
  );
  dropped(1.8, () => inked(pen, top, shaded(theme.lush, 0.1), 0.7, softInk(theme.lush)));
  dropped(0, () => {
    inked(pen, top, turf, 0.8, shaded(theme.lush, 0.5));
    clipped(pen, top, () => {
      eachHigh((x, y) => glow(pen, x + jitter(x, y, 103, 12), y + jitter(x, y, 104, 12), 18, theme.lush, 0.3, 0.7));
      placed(pen, { x: 0.8, y: 0.8 }, () => line(pen, top, faded(lit(turf, 0.7), 0.7), 2));
    });
  });
  eachHigh((x, y) => {
    stamp(pick(theme.litter, chance(x, y, 93)), x + (chance(x, y, 94) < 0.5 ? -9 : 9), y + jitter(x, y, 105, 7));
    // As on a map, so that a cell is known for high ground by more than its colour.
    line(pen, `M${x - 4.5} ${y + 1}l4.5-4 4.5 4`, faded(shaded(theme.lush, 0.3), 0.5), 1.5);
    const below = terrainAt(layout, cellOf(x), cellOf(y) + 1);
    if (below === "open" || below === "water")
      placed(pen, { x: x + jitter(x, y, 106, 12), y: y + 15 + CLIFF, scale: 0.16 + chance(x, y, 107) * 0.16 }, () =>
        crag(pen, rock),
      );
  });
}

function isHigh(layout: Layout, column: number, row: number): boolean {
  return terrainAt(layout, column, row) === "high";
}

/** The outline of the high cells, with round corners, grown by so many units, and worn. */
function rimOf({ layout, area }: Scene, grow: number, salt: number): Path2D {
  const shareOf = (at: number, cell: number): number =>
    Math.max(0, Math.min(1, 0.5 + (CELL / 2 - Math.abs(at - centreOf(cell))) / BLUR));
  // Only what is both on the map and in view, or near enough for its cliff to hang into view.
  const [left, top] = [Math.max(0, area.left - CELL), Math.max(0, area.top - CELL)];
  const width = Math.max(0, Math.min(layout.width * CELL, area.left + area.width) - left);
  const height = Math.max(0, Math.min(layout.height * CELL, area.top + area.height) - top);
  return contour({ left, top, width, height }, 5, (x, y) => {
    const [west, north] = [cellOf(x - CELL / 2), cellOf(y - CELL / 2)];
    let cover = 0;
    for (let corner = 0; corner < 4; corner++) {
      const [column, row] = [west + (corner & 1), north + (corner >> 1)];
      if (isHigh(layout, column, row)) cover += shareOf(x, column) * shareOf(y, row);
    }
    const wear = cover > 0 ? (swell(x / 11, y / 11, salt) - 0.5) * 4 + jitter(x, y, salt, 1.1) : 0;
    return (cover - 0.5) * BLUR + grow + wear;
  });
}
