import { STEPS } from "#shared/content/map/flow.ts";
import type { Point } from "#shared/math/geometry.ts";

/** A map's ground, a character a cell. */
export type Rows = readonly string[];

/** In cells. */
export interface Size {
  width: number;
  height: number;
}

/** A block of cells, by its top left one. */
export interface Block extends Point, Size {}

export const MARKS = {
  road: "#",
  lane: "=",
  pad: "o",
  grass: ".",
  water: "~",
  tree: "T",
  rock: "R",
  high: "^",
  bridge: "B",
  ford: "%",
} as const;

export function sizeOf(rows: Rows): Size {
  return { width: rows[0]!.length, height: rows.length };
}

export function wholeOf(rows: Rows): Block {
  return { x: 0, y: 0, ...sizeOf(rows) };
}

/** Nothing off the map. */
export function markAt(rows: Rows, { x, y }: Point): string | undefined {
  return rows[y]?.[x];
}

/** Cells off the map are passed over. Rows that do not change are shared with the old ones. */
export function withMarks(
  rows: Rows,
  cells: readonly Point[],
  markFor: (old: string, cell: Point) => string,
): string[] {
  const changed = new Map<number, string[]>();
  for (const cell of cells) {
    const old = markAt(rows, cell);
    if (old === undefined) continue;
    if (!changed.has(cell.y)) changed.set(cell.y, [...rows[cell.y]!]);
    changed.get(cell.y)![cell.x] = markFor(old, cell);
  }
  return rows.map((row, y) => changed.get(y)?.join("") ?? row);
}

export function rowsFrom({ width, height }: Size, markFor: (cell: Point) => string): string[] {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => markFor({ x, y })).join(""));
}

export function cellsOf({ x, y, width, height }: Block): Point[] {
  return Array.from({ length: width * height }, (_, i) => ({ x: x + (i % width), y: y + Math.floor(i / width) }));
}

/** The least block that holds these cells. */
export function blockAround(cells: readonly Point[]): Block {
  const [xs, ys] = [cells.map(({ x }) => x), cells.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x + 1, height: Math.max(...ys) - y + 1 };
}

export function holds({ x, y, width, height }: Block, cell: Point): boolean {
  return cell.x >= x && cell.x < x + width && cell.y >= y && cell.y < y + height;
}

export function nearestIn({ x, y, width, height }: Block, cell: Point): Point {
  return { x: Math.max(x, Math.min(x + width - 1, cell.x)), y: Math.max(y, Math.min(y + height - 1, cell.y)) };
}

export function isOnRim({ x, y, width, height }: Block, cell: Point): boolean {
  return cell.x === x || cell.y === y || cell.x === x + width - 1 || cell.y === y + height - 1;
}

export function isSame(a: Point | undefined, b: Point | undefined): boolean {
  return !!a && !!b && a.x === b.x && a.y === b.y;
}

export function isAmong(cells: readonly Point[], cell: Point | undefined): boolean {
  return cells.some((other) => isSame(other, cell));
}

/** Side to side, as creeps walk. */
export function stepsBetween(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

export function plus(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function minus(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function neighboursOf(cell: Point): Point[] {
  return STEPS.map((step) => plus(cell, step));
}

/** For sets and maps of cells. */
export function keyOf({ x, y }: Point): number {
  return y * 1024 + x;
}

export function toPoint([x, y]: readonly [number, number]): Point {
  return { x, y };
}

export function toPair({ x, y }: Point): [number, number] {
  return [x, y];
}
