/** One line of the benchmark's table. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The bounds of its target, where it has one. */
  least?: number;
  most?: number;
  /** A count is the same on every machine, so a miss fails `--brief`. A time never does. */
  isCount?: boolean;
  note?: string;
}

export type Measure = (brief: boolean) => Figure[] | Promise<Figure[]>;

export function isMet({ value, least = -Infinity, most = Infinity }: Figure): boolean {
  return value >= least && value <= most;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** To three digits. */
export function rounded(value: number): string {
  return (Number.isInteger(value) ? value : Number(value.toPrecision(3))).toLocaleString("en");
}

/** Milliseconds of CPU, with those of the collector's and the compiler's threads. */
export function cpuOf(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** The bytes that are still reachable, on the heap and in buffers. */
export function liveBytes(): number {
  // Buffers are freed one collection after their owners.
  for (let i = 0; i < 3; i++) gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
