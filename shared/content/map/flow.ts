import type { Point } from "../../math/geometry.ts";

/** A grid's cells, row by row: 1 where a creep can walk. */
export interface Walkable {
  width: number;
  cells: Uint8Array;
}

/** For each cell, the steps of the shortest way to one goal. */
export interface Flow {
  width: number;
  steps: Int16Array;
}

export const UNREACHABLE = 0x7fff;

export const STEPS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
  { x: -1, y: 0 },
];

/** With `start`, it stops once it knows enough for a walk from there. */
export function flowTo({ width, cells }: Walkable, goal: Point, start?: Point): Flow {
  const steps = new Int16Array(cells.length).fill(UNREACHABLE);
  const queue = new Int16Array(cells.length);
  const first = goal.y * width + goal.x;
  const last = start ? start.y * width + start.x : -1;
  if (cells[first] !== 1) return { width, steps };
  steps[first] = 0;
  queue[0] = first;

  for (let next = 0, end = 1; next < end && queue[next] !== last; next++) {
    const cell = queue[next]!;
    const count = steps[cell]! + 1;
    const x = cell % width;
    // Written out four times, since this loop is most of what a build in a maze costs.
    const west = cell - 1;
    const east = cell + 1;
    const north = cell - width;
    const south = cell + width;
    if (x > 0 && steps[west] === UNREACHABLE && cells[west] === 1) steps[(queue[end++] = west)] = count;
    if (x < width - 1 && steps[east] === UNREACHABLE && cells[east] === 1) steps[(queue[end++] = east)] = count;
    if (north >= 0 && steps[north] === UNREACHABLE && cells[north] === 1) steps[(queue[end++] = north)] = count;
    if (south < cells.length && steps[south] === UNREACHABLE && cells[south] === 1)
      steps[(queue[end++] = south)] = count;
  }
  return { width, steps };
}

export function stepsFrom({ width, steps }: Flow, x: number, y: number): number {
  return x >= 0 && x < width ? (steps[y * width + x] ?? UNREACHABLE) : UNREACHABLE;
}

/**
 * The cells from `start` to a flow's goal, or nothing if there is no way. Of equal ways it takes the one that goes
 * straight on, so the rest of a walk depends only on the last step taken. It ends early after a step that `stopsAt`.
 */
export function walk(
  flow: Flow,
  start: Point,
  heading: Point = STEPS[0]!,
  stopsAt?: (cell: Point, step: Point) => boolean,
): Point[] | undefined {
  let cell = start;
  let left = stepsFrom(flow, cell.x, cell.y);
  if (left === UNREACHABLE) return undefined;
  const cells = [start];
  while (left-- > 0) {
    for (let i = 0; stepsFrom(flow, cell.x + heading.x, cell.y + heading.y) !== left; i++) heading = STEPS[i]!;
    const isLast = stopsAt?.(cell, heading);
    cells.push((cell = { x: cell.x + heading.x, y: cell.y + heading.y }));
    if (isLast) break;
  }
  return cells;
}

/** The ends of a walk from cell to cell, and the cells where it turns. */
export function cornersOf(cells: readonly Point[]): Point[] {
  return cells.filter((cell, i) => {
    const before = cells[i - 1];
    const after = cells[i + 1];
    return !before || !after || cell.x - before.x !== after.x - cell.x || cell.y - before.y !== after.y - cell.y;
  });
}

/** Every cell of a walk, from its corners. */
export function cellsAlong(corners: Point[]): Point[] {
  const cells = [corners[0]!];
  for (const goal of corners) {
    for (let { x, y } = cells.at(-1)!; x !== goal.x || y !== goal.y; cells.push({ x, y })) {
      if (x !== goal.x) x += x < goal.x ? 1 : -1;
      else y += y < goal.y ? 1 : -1;
    }
  }
  return cells;
}
