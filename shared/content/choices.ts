import type { Pack } from "./schema/pack.ts";

/** A table's row by an id that came from outside, which may be `constructor` or `__proto__`. */
export function rowOf<T>(table: Record<string, T>, id: string): T | undefined {
  return Object.hasOwn(table, id) ? table[id] : undefined;
}

export function mapIds({ maps }: Pack): string[] {
  return Object.keys(maps).sort((a, b) => maps[a]!.order - maps[b]!.order || (a < b ? -1 : 1));
}

export function defaultMode({ modes }: Pack): string {
  return rowOf(modes, "normal") ? "normal" : Object.keys(modes)[0]!;
}
