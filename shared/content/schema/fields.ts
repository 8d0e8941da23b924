import { z } from "zod";
import type { Amount } from "../amounts.ts";

/**
 * The pieces that a pack's tables are built from. Descriptions feed editors and the field reference.
 * Stored packs are read by these limits and defaults too, so a limit may only widen and a default never changes.
 */

const shownOnly = new WeakSet<z.core.$ZodType>();

/** Marks a field that cannot change how a match goes. Any other field counts towards a pack's play key. */
export function forShow<T extends z.ZodType>(field: T): T {
  shownOnly.add(field);
  return field;
}

export function isForShow(field: z.core.$ZodType): boolean {
  return shownOnly.has(field);
}

export const id = z
  .string()
  .regex(/^[a-z][a-z0-9-]{0,31}$/, "an id is up to 32 small letters, digits and dashes, and starts with a letter");

export const name = forShow(z.string().trim().min(1).max(40).describe("What players call it."));

export const description = forShow(z.string().trim().max(240).default("").describe("A sentence on what it is for."));

export function between(min: number, max: number): z.ZodNumber {
  return z.number().min(min).max(max);
}

export function whole(min: number, max: number): z.ZodInt {
  return z.int().min(min).max(max);
}

/** One value for all levels, or a list with one for each. The last holds for the levels past it. */
export function byLevel<T extends z.ZodType>(value: T): z.ZodUnion<[T, z.ZodArray<T>]> {
  return z.union([value, z.array(value).min(1).max(11)]);
}

/** A number, a list by level, or `{base, perRank}`, each of which may be a list by level. */
export function amount(min: number, max: number): z.ZodType<Amount> {
  const base = byLevel(between(min, max));
  return z.union([
    ...base.options,
    z.strictObject({
      base: base.default(Math.max(min, 0)).describe("At rank 0."),
      perRank: byLevel(between(min < 0 ? min : 0, max)).describe("Added for each rank."),
    }),
  ]);
}

/** The same fields, all optional and without their defaults, for a table that changes part of another. */
export function changesTo<T extends z.ZodObject>(object: T): z.ZodType<Partial<z.output<T>>> {
  const fields = Object.entries<z.ZodType>(object.shape).map(([key, field]) => {
    const bare = field instanceof z.ZodDefault ? (field.unwrap() as z.ZodType) : field;
    const change = bare.optional().describe(field.description ?? "");
    return [key, isForShow(field) ? forShow(change) : change];
  });
  // A field set to `undefined` would wipe out the one that it is laid over.
  return z
    .strictObject(Object.fromEntries(fields))
    .overwrite((changes) =>
      Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
    ) as never;
}

export function table<T extends z.ZodType>(row: T, min: number, max: number): z.ZodRecord<typeof id, T> {
  return z
    .record(id, row)
    .refine((rows) => {
      const count = Object.keys(rows).length;
      return count >= min && count <= max;
    }, `must have from ${min} to ${max} entries`)
    .meta({ minProperties: min, maxProperties: max });
}
