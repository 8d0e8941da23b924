import type { Point } from "#shared/sim/geometry.ts";
import type { Layout } from "#shared/sim/layout.ts";
import { CELL, centreOf } from "#shared/sim/units.ts";
import {
  box,
  clipped,
  DARK_WOOD,
  drawing,
  faded,
  flat,
  inked,
  line,
  lit,
  mix,
  placed,
  rod,
  shaded,
  SHADOW,
  WOOD,
} from "../kit/index.ts";
import { chance, jitter, pick } from "./noise.ts";
import { eachCell, type Scene, terrainAt } from "./scene.ts";

const SIDES = [
  { x: 0, y: -1, from: [0, 0], to: [1, 0] },
  { x: 1, y: 0, from: [1, 0], to: [1, 1] },
  { x: 0, y: 1, from: [1, 1], to: [0, 1] },
  { x: -1, y: 0, from: [0, 1], to: [0, 0] },
] as const;

/** One cell of a bridge that runs east. */
const BRIDGE = drawing(19, 19, 20, 21, (pen) => {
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
  const { pen, layout, area, theme, stamp } = scene;
  if (!layout.cells.includes("water")) return;
  const shore = shoreline(scene);
  const halo = layout.biome === "volcano" ? theme.shallows : theme.lush;
  for (const width of [24, 17, 11]) line(pen, shore, faded(halo, 0.13), width);
  line(pen, shore, theme.shore, 5.5);
  flat(pen, shore, theme.depths);
  clipped(pen, shore, () => {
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

export function paintBridges({ pen, layout, area, stamp }: Scene): void {
  eachCell(area, (column, row) => {
    const angle = bridgeAngle(layout, column, row);
    if (angle !== undefined) placed(pen, { x: centreOf(column), y: centreOf(row), angle }, () => stamp(BRIDGE, 0, 0));
  });
}

export function isWet(layout: Layout, column: number, row: number): boolean {
  return terrainAt(layout, column, row) === "water" || bridgeAngle(layout, column, row) !== undefined;
}

function bridgeAngle(layout: Layout, column: number, row: number): number | undefined {
  if (terrainAt(layout, column, row) !== "road") return undefined;
  const water = (x: number, y: number): boolean => terrainAt(layout, column + x, row + y) === "water";
  if (water(0, -1) && water(0, 1)) return 0;
  return water(-1, 0) && water(1, 0) ? Math.PI / 2 : undefined;
}

/** Joins the sides between wet and dry cells into loops, and rounds them. */
function shoreline({ layout, area }: Scene): Path2D {
  const wet = new Set<string>();
  eachCell(area, (column, row) => {
    if (isWet(layout, column, row)) wet.add(`${column},${row}`);
  });
  const onward = new Map<string, Point[]>();
  eachCell(area, (column, row) => {
    if (!wet.has(`${column},${row}`)) return;
    for (const { x, y, from, to } of SIDES) {
      if (wet.has(`${column + x},${row + y}`)) continue;
      const corner = `${column + from[0]},${row + from[1]}`;
      onward.set(corner, [...(onward.get(corner) ?? []), { x: column + to[0], y: row + to[1] }]);
    }
  });
  const path = new Path2D();
  for (const starts of onward.values()) {
    while (starts.length > 0) {
      const loop: Point[] = [];
      for (let at = starts.pop(); at; at = onward.get(`${at.x},${at.y}`)?.pop()) {
        loop.push(at);
      }
      addRounded(path, weathered(loop));
    }
  }
  return path;
}

/** Turns corners of cells into points in units, wearing stairs down to slopes. */
function weathered(loop: Point[]): Point[] {
  return loop.map((corner, index) => {
    const at = (step: number): Point => loop.at((index + step) % loop.length) ?? corner;
    const bend = (step: number): number => {
      const [a, b, c] = [at(step - 1), at(step), at(step + 1)];
      return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
    };
    const wear = bend(0) * bend(-1) < 0 || bend(0) * bend(1) < 0 ? 0.17 : 0.05;
    const { x, y } = corner;
    return {
      x: (x + (at(-1).x + at(1).x - 2 * x) * wear) * CELL + jitter(x, y, 35, 3.5),
      y: (y + (at(-1).y + at(1).y - 2 * y) * wear) * CELL + jitter(x, y, 36, 3.5),
    };
  });
}

function addRounded(path: Path2D, loop: Point[]): void {
  loop.forEach((corner, index) => {
    const before = loop.at(index - 1) ?? corner;
    const after = loop[(index + 1) % loop.length] ?? corner;
    if (index === 0) path.moveTo((before.x + corner.x) / 2, (before.y + corner.y) / 2);
    path.quadraticCurveTo(corner.x, corner.y, (corner.x + after.x) / 2, (corner.y + after.y) / 2);
  });
  path.closePath();
}
