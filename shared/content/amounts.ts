export type ByLevel<T> = T | T[];

/** A number that may grow with a tower's level and with its rank. */
export type Amount = ByLevel<number> | { base: ByLevel<number>; perRank: ByLevel<number> };

/** How far along a tower is. A creep counts as level 1 and rank 0. */
export interface Grade {
  level: number;
  rank: number;
}

export const UNGRADED: Grade = { level: 1, rank: 0 };

export function atLevel<T>(value: ByLevel<T>, level: number): T {
  return Array.isArray(value) ? value[Math.min(level, value.length) - 1]! : value;
}

export function amountOf(amount: Amount, { level, rank }: Grade): number {
  if (typeof amount === "number" || Array.isArray(amount)) return atLevel(amount, level);
  return atLevel(amount.base, level) + atLevel(amount.perRank, level) * rank;
}

export function scaled(amount: Amount, factor: number): Amount {
  const times = (value: ByLevel<number>): ByLevel<number> =>
    Array.isArray(value) ? value.map((each) => each * factor) : value * factor;
  if (typeof amount === "number" || Array.isArray(amount)) return times(amount);
  return { base: times(amount.base), perRank: times(amount.perRank) };
}
