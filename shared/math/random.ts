/** Anything that holds the state of the generator: one 32-bit integer. */
export interface Seeded {
  random: number;
}

/** A number from 0 up to 1. A Weyl sequence passed through a 32-bit avalanche mix. */
export function nextRandom(state: Seeded): number {
  state.random = (state.random + 0x9e3779b9) >>> 0;
  return mix(state.random) / 0x1_0000_0000;
}

export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** A whole number from 0 up to, but not including, `count`. */
export function randomBelow(state: Seeded, count: number): number {
  return Math.floor(nextRandom(state) * count);
}

export function randomItem<T>(state: Seeded, items: readonly T[]): T | undefined {
  return items[randomBelow(state, items.length)];
}

export function drawByWeight<T>(state: Seeded, items: readonly T[], weightOf: (item: T) => number): T | undefined {
  let left = nextRandom(state) * items.reduce((sum, item) => sum + weightOf(item), 0);
  return items.find((item) => (left -= weightOf(item)) < 0);
}

/** Draws a number only when the outcome is open. */
export function rolls(state: Seeded, chance: number): boolean {
  return chance >= 1 || (chance > 0 && nextRandom(state) < chance);
}
