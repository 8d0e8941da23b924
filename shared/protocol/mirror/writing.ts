import type { ArraySchema, MapSchema } from "@colyseus/schema";
import type { Actor, Buff } from "../../sim/world.ts";
import { FULL_HEALTH } from "../state.ts";

/** Ways of writing synced state that touch only what differs. */

/** Comparing first costs far less than a setter of the state that changes nothing. */
export function copy<T extends object>(fields: NoInfer<Partial<T>>, synced: T): void {
  for (const key in fields) if (synced[key] !== fields[key]) synced[key] = fields[key]!;
}

export function copyList(items: readonly string[], synced: ArraySchema<string>): void {
  if (items.length === synced.length && items.every((item, i) => item === synced[i])) return;
  synced.clear();
  for (const item of items) synced.push(item);
}

export function keepOnly(table: MapSchema, keys: Iterable<string>): void {
  const kept = new Set(keys);
  for (const key of Array.from(table.keys())) if (!kept.has(key)) table.delete(key);
}

/** Makes a table of plain values hold these rows. */
export function writeTable<T>(table: MapSchema<T>, rows: [string, T][]): void {
  const wanted = new Map(rows);
  keepOnly(table, wanted.keys());
  for (const [key, value] of wanted) if (table.get(key) !== value) table.set(key, value);
}

export function rowIn<T>(table: MapSchema<T>, key: string, Row: new () => T): T {
  if (!table.has(key)) table.set(key, new Row());
  return table.get(key)!;
}

/** Follows a list that its owner replaces whenever it changes. */
export class ListMirror<Item, Row extends object> {
  readonly #table: MapSchema<Row>;
  readonly #Row: new () => Row;
  readonly #show: (item: Item) => [key: string, fields: Partial<Row>];
  #written?: readonly Item[];

  constructor(table: MapSchema<Row>, Row: new () => Row, show: (item: Item) => [string, NoInfer<Partial<Row>>]) {
    this.#table = table;
    this.#Row = Row;
    this.#show = show;
  }

  write(list: readonly Item[] | undefined): void {
    if (list === this.#written) return;
    this.#written = list;
    const rows = new Map(list?.map(this.#show));
    keepOnly(this.#table, rows.keys());
    for (const [key, fields] of rows) copy(fields, rowIn(this.#table, key, this.#Row));
  }
}

/** From 0 to 255. */
export function shareOf(left: number, full: number): number {
  return full > 0 ? Math.min(FULL_HEALTH, Math.ceil((left / full) * FULL_HEALTH)) : FULL_HEALTH;
}

export function buffsOf(buffs: Buff[]): string {
  return buffs.length > 1 ? buffs.map((buff) => buff.kind).join(" ") : (buffs[0]?.kind ?? "");
}

/** Nothing unless one of them has piled up. */
export function stacksOf({ buffs }: Actor): string | undefined {
  return buffs.some(({ stacks = 1 }) => stacks > 1) ? buffs.map(({ stacks = 1 }) => stacks).join(" ") : undefined;
}
