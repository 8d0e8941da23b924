export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Of those that are known. */
export function mean(values: readonly (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? sum(known) / known.length : undefined;
}

/** Of an even number, the higher of the two in the middle. */
export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The mean of the first, the middle and the last third of a list. */
export function meansByThird(values: readonly (number | undefined)[]): (number | undefined)[] {
  return [0, 1, 2].map((third) => mean(values.filter((_, i) => Math.floor((3 * i) / values.length) === third)));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
