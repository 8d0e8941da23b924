import type { Layout, Terrain } from "#shared/content/map/layout.ts";
import { CELL, cellOf, centreOf } from "#shared/content/units.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { Drawing, Pen } from "../drawing.ts";
import { type Stamp, stamper } from "./stamps.ts";
import type { Theme } from "./theme.ts";
import { THEMES } from "./themes.ts";

/** In board units. */
export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The middle of the cell where routes start or end, in units. */
export interface Gate extends Point {
  /** One step off the map, or no step when the gate is not on the edge. */
  out: Point;
}

/** What every layer of the terrain paints from. */
export interface Scene {
  pen: Pen;
  layout: Layout;
  area: Area;
  theme: Theme;
  entries: Gate[];
  exits: Gate[];
  pixelsPerUnit: number;
  stamp: Stamp;
}

/** Something upright. Props are painted from the back, in the order of the y at which they stand. */
export interface Prop {
  y: number;
  paint(): void;
}

/** North, east, south and west. */
export const SIDES = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
] as const;

/** The y of a prop that lies flat, under all the others. */
export const UNDERFOOT = -1e6;

export function prop({ stamp, area }: Scene, art: Drawing, { x, y }: Point, scale = 1, gloom = 0): Prop {
  const [left, top] = [x + art.left * scale - area.left, y + art.top * scale - area.top];
  const seen = left < area.width && top < area.height && left > -art.width * scale && top > -art.height * scale;
  return { y, paint: () => (seen ? stamp(art, x, y, scale, gloom) : undefined) };
}

export function sceneOf(pen: Pen, layout: Layout, area: Area): Scene {
  const { a, b } = pen.getTransform();
  const pixelsPerUnit = Math.hypot(a, b);
  const theme = THEMES[layout.biome];
  const entries = gatesOf(layout, layout.routes);
  const exits = gatesOf(
    layout,
    layout.routes.map((route) => route.toReversed()),
  );
  return { pen, layout, area, theme, entries, exits, pixelsPerUnit, stamp: stamper(pen, pixelsPerUnit, theme.outside) };
}

/** Beyond the map, a river winds on and there is nothing else. */
export function terrainAt({ cells, width, height }: Layout, column: number, row: number): Terrain | undefined {
  const [x, y] = [clamp(column, width - 1), clamp(row, height - 1)];
  if (x === column && y === row) return cells[y * width + x];
  const fed = (back: number): boolean =>
    cells[
      clamp(row + meander(column - x, back), height - 1) * width + clamp(column + meander(row - y, back), width - 1)
    ] === "water";
  // Looking one cell upstream too keeps a narrow river joined where it bends.
  return fed(0) || fed(1) ? "water" : undefined;
}

/** How many cells a river has strayed at `distance` cells from the map, or `back` cells nearer. */
function meander(distance: number, back: number): number {
  return Math.round(Math.sin((distance - Math.sign(distance) * back) * 0.45) ** 3 * 1.4);
}

/** How far a point lies outside the map, in units. */
export function beyond({ width, height }: Layout, x: number, y: number): number {
  return Math.hypot(x - clamp(x, width * CELL), y - clamp(y, height * CELL));
}

/** Visits the cells of the area, and two more on each side for what leans into it. */
export function eachCell(area: Area, visit: (column: number, row: number) => void): void {
  for (let row = cellOf(area.top) - 2; row <= cellOf(area.top + area.height) + 2; row++) {
    for (let column = cellOf(area.left) - 2; column <= cellOf(area.left + area.width) + 2; column++) visit(column, row);
  }
}

export function onEdge({ out }: Gate): boolean {
  return out.x !== 0 || out.y !== 0;
}

/** The point this many units outwards from a gate. */
export function outwards({ x, y, out }: Gate, distance: number): Point {
  return { x: x + out.x * distance, y: y + out.y * distance };
}

/** The gates at which these routes start, each once. */
export function gatesOf(layout: Layout, routes: Point[][]): Gate[] {
  const gates = new Map<string, Gate>();
  for (const [first, second] of routes) {
    if (!first) continue;
    const [column, row] = [clamp(first.x, layout.width - 1), clamp(first.y, layout.height - 1)];
    const x = Number(column === layout.width - 1) - Number(column === 0);
    const y = Number(row === layout.height - 1) - Number(row === 0);
    const upright = x === 0 || (y !== 0 && second?.x === first.x);
    gates.set(`${column},${row}`, { x: centreOf(column), y: centreOf(row), out: upright ? { x: 0, y } : { x, y: 0 } });
  }
  return [...gates.values()];
}

function clamp(value: number, most: number): number {
  return Math.min(Math.max(value, 0), most);
}
