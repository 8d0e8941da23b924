import { isBuiltOn, isCrossing, type Layout } from "#shared/content/map/layout.ts";
import { cellOf, centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import { clipped, flat, inked, line, placed, rod } from "../kit/paint.ts";
import { DARK_WOOD, faded, lit, mix, shaded, SHADOW, WOOD } from "../kit/palette.ts";
import { box, drawing } from "../kit/shapes.ts";
import { contour } from "./contour.ts";
import { chance, jitter, pick, swell } from "./noise.ts";
import { beyond, eachCell, type Scene, SIDES, terrainAt } from "./scene.ts";
import { DETAIL_SCALE } from "./stamps.ts";

/** How far a wet cell draws the shore towards itself, in units. */
const PULL = 48;
/** How far it keeps from the middle of a cell that can be built on. */
const FOOTHOLD = 16;

/** One cell of plain road over a brook, running east. */
const PLANKS = drawing(19, 19, 20, 21, (pen) => {
  flat(pen, box(-15, -12, 30, 31, 0), SHADOW);
  for (let plank = 0; plank < 6; plank++) {
    inked(
      pen,
      box(plank * 5 - 15, -14 + (plank % 2) * 0.7, 5, 27.5, 0.6),
      lit(WOOD, 0.1 + ((plank * 2) % 3) * 0.09),
      0.45,
      DARK_WOOD,
    );
  }
  for (const y of [-13, 13]) {
    rod(pen, `M-15 ${y}H15`, WOOD, 1.8);
    for (const x of [-15, 15]) inked(pen, box(x - 1.7, y - 2.6, 3.4, 4.6, 1), lit(WOOD, 0.2), 0.7);
  }
});

export function paintWater(scene: Scene): void {
  const { pen, layout, area, theme, stamp, pixelsPerUnit } = scene;
  if (!layout.cells.some((terrain) => terrain === "water" || isCrossing(terrain))) return;
  const shore = shoreline(scene);
  const molten = layout.biome === "volcano";
  const halo = molten ? theme.shallows : theme.lush;
  for (const width of [21, 12]) line(pen, shore, faded(halo, 0.2), width);
  line(pen, shore, theme.shore, 5.5);
  flat(pen, shore, theme.depths);
  clipped(pen, shore, () => {
    if (pixelsPerUnit >= DETAIL_SCALE) paintDeeps(scene, molten);
    line(pen, shore, mix(theme.depths, theme.shallows, 0.45), 20);
    line(pen, shore, theme.shallows, 10);
    placed(pen, { x: 0.8, y: 1.8 }, () => {
      line(pen, shore, lit(theme.shallows, 0.6), 4.6);
      line(pen, shore, shaded(theme.shore, 0.32), 2.8);
    });
  });
  line(pen, shore, theme.shore, 1.4);
  eachCell(area, (column, row) => {
    if (terrainAt(layout, column, row) !== "water") return;
    for (const [salt, { x, y }] of SIDES.entries()) {
      if (isWet(layout, column + x, row + y) || chance(column, row, 80 + salt) > 0.4) continue;
      const along = jitter(column, row, 84 + salt, 5);
      stamp(
        pick(theme.banks, chance(column, row, 88 + salt)),
        centreOf(column) + x * 13 + y * along,
        centreOf(row) + y * 13 + x * along + 2,
        1.25,
      );
    }
    if (chance(column, row, 31) > 0.7) return;
    const art = pick(theme.afloat, chance(column, row, 32));
    stamp(art, centreOf(column) + jitter(column, row, 33, 5), centreOf(row) + jitter(column, row, 34, 6));
  });
}

/** Beyond the map, lakes have darker deeps and lava has plates of crust. */
function paintDeeps({ pen, layout, area, theme }: Scene, molten: boolean): void {
  const size = molten ? 17 : 40;
  const deeps = contour(area, size / 2.5, (x, y) => {
    const open = beyond(layout, x, y) > 8 && terrainAt(layout, cellOf(x), cellOf(y)) === "water";
    return open ? swell(x / size + y / 70, (y / size) * 1.5, 30) - 0.56 : -0.3;
  });
  if (molten) line(pen, deeps, theme.shallows, 5);
  flat(pen, deeps, molten ? shaded(theme.shallows, 0.62) : shaded(theme.depths, 0.1));
}

export function paintPlanks({ pen, layout, area, stamp }: Scene): void {
  eachCell(area, (column, row) => {
    const angle = plankAngle(layout, column, row);
    if (angle !== undefined) placed(pen, { x: centreOf(column), y: centreOf(row), angle }, () => stamp(PLANKS, 0, 0));
  });
}

export function isWet(layout: Layout, column: number, row: number): boolean {
  const terrain = terrainAt(layout, column, row);
  return terrain === "water" || isCrossing(terrain) || plankAngle(layout, column, row) !== undefined;
}

function plankAngle(layout: Layout, column: number, row: number): number | undefined {
  if (terrainAt(layout, column, row) !== "road") return undefined;
  const water = (x: number, y: number): boolean => terrainAt(layout, column + x, row + y) === "water";
  if (water(0, -1) && water(0, 1)) return 0;
  return water(-1, 0) && water(1, 0) ? Math.PI / 2 : undefined;
}

/** Wet cells run together like drops, and noise wears bays into the shore. */
function shoreline({ layout, area }: Scene): Path2D {
  const nearby = new Map<number, Point[]>();
  eachCell(area, (column, row) => {
    if (!isWet(layout, column, row)) return;
    for (let index = 0; index < 25; index++) {
      const key = keyOf(column + (index % 5) - 2, row + Math.floor(index / 5) - 2);
      if (!nearby.has(key)) nearby.set(key, []);
      nearby.get(key)!.push({ x: centreOf(column), y: centreOf(row) });
    }
  });
  return contour(area, 7.5, (east, south) => {
    const drops = nearby.get(keyOf(cellOf(east), cellOf(south)));
    if (!drops) return -1;
    const [x, y] = [east + Math.sin(south / 13 + east / 41) * 4, south + Math.sin(east / 15 - south / 37) * 4];
    let [depth, nearest] = [0, 0];
    for (const drop of drops) {
      const pull = Math.max(0, 1 - ((x - drop.x) ** 2 + (y - drop.y) ** 2) / PULL ** 2) ** 2;
      depth += pull;
      nearest = Math.max(nearest, pull);
    }
    // The second term keeps the middle of every wet cell under water.
    const wetness = Math.max(depth - 1.05 - swell(x / 27, y / 27, 35) * 0.7, (nearest - 0.89) * 4);
    // And where a tower can stand there is land.
    const [column, row] = [cellOf(east), cellOf(south)];
    if (!isBuiltOn(layout.kind, terrainAt(layout, column, row))) return wetness;
    return Math.min(wetness, (Math.hypot(east - centreOf(column), south - centreOf(row)) - FOOTHOLD) / 10);
  });
}

function keyOf(column: number, row: number): number {
  return row * 4096 + column;
}
