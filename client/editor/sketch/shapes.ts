import type { Point } from "#shared/math/geometry.ts";
import { blockAround, cellsOf, isOnRim, isSame, keyOf, markAt, neighboursOf, type Rows, stepsBetween } from "./grid.ts";

/** The cells that each tool covers. Those of a line or a trail join side to side, and run from its start. */

export function lineBetween(from: Point, to: Point): Point[] {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  const cells = [from];
  for (let x = 0, y = 0; x < across || y < down;) {
    if ((x + 0.5) * down < (y + 0.5) * across) x++;
    else y++;
    cells.push({ x: from.x + x * Math.sign(to.x - from.x), y: from.y + y * Math.sign(to.y - from.y) });
  }
  return cells;
}

/** With one corner, and the longer leg first. */
export function elbowBetween(from: Point, to: Point): Point[] {
  const isWide = Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
  const corner = isWide ? { x: to.x, y: from.y } : { x: from.x, y: to.y };
  return [...lineBetween(from, corner), ...lineBetween(corner, to).slice(1)];
}

export function rectangleBetween(from: Point, to: Point, isHollow: boolean): Point[] {
  const block = blockAround([from, to]);
  return cellsOf(block).filter((cell) => !isHollow || isOnRim(block, cell));
}

/** The cells that are joined to this one and have its mark. */
export function patchAt(rows: Rows, start: Point): Point[] {
  const mark = markAt(rows, start);
  const patch = mark === undefined ? [] : [start];
  const seen = new Set(patch.map(keyOf));
  for (const cell of patch) {
    for (const next of neighboursOf(cell)) {
      if (markAt(rows, next) !== mark || seen.has(keyOf(next))) continue;
      seen.add(keyOf(next));
      patch.push(next);
    }
  }
  return patch;
}

/** A brush's trail, led on to a cell. A `thin` one forgives a wobble: a step back, or round a corner and back, is undone. */
export function trailTo(trail: readonly Point[], to: Point, isThin: boolean): Point[] {
  const cells = [...trail];
  for (const cell of lineBetween(trail.at(-1)!, to).slice(1)) {
    if (isThin && isSame(cell, cells.at(-2))) cells.pop();
    else if (isThin && cells.length > 2 && stepsBetween(cell, cells.at(-3)!) === 1) cells.splice(-2, 2, cell);
    else cells.push(cell);
  }
  return cells;
}
