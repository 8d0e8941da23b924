export const TICKS_PER_SECOND = 30;

/** The width of a cell, in units. */
export const CELL = 30;

/** Gold and score are whole numbers of hundredths, so that sums are exact. */
export const COIN = 100;

export const MAX_SEATS = 8;

/** Past this many live creeps, spawns wait. */
export const MAX_CREEPS = 10_000;

/** A match that has run this long is ended. */
export const MAX_TICKS = 12 * 3600 * TICKS_PER_SECOND;

export function toTicks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

export function toHundredths(coins: number): number {
  return Math.round(coins * COIN);
}

export function wholeCoins(hundredths: number): number {
  return Math.floor(hundredths / COIN);
}

/** The middle of a column or row of cells, in units. */
export function centreOf(cell: number): number {
  return (cell + 0.5) * CELL;
}

export function cellOf(units: number): number {
  return Math.floor(units / CELL);
}
