import type { Walkable } from "./flow.ts";

/** A number for each cell, which two walkable cells share exactly when a creep can get from one to the other. */
export type Regions = (x: number, y: number) => number;

/** One pass over the grid, however many routes are then asked about. */
export function regionsOf({ width, cells }: Walkable): Regions {
  const regions = new Int32Array(cells.length);
  for (let first = 0; first < cells.length; first++) {
    if (regions[first] !== 0) continue;
    const open = [first];
    for (const cell of open) {
      if (cells[cell] !== 1 || regions[cell] !== 0) continue;
      regions[cell] = first + 1;
      if (cell % width > 0) open.push(cell - 1);
      if (cell % width < width - 1) open.push(cell + 1);
      open.push(cell - width, cell + width);
    }
  }
  return (x, y) => regions[y * width + x]!;
}
