import { z } from "zod";
import { type Findings, nearest, type Path, unknown } from "./faults.ts";
import { isFields, refusal, sizeOf } from "./wording.ts";

/** In values, at any depth. */
const LARGE = 20_000;

/**
 * Parses a value and reports all that the schema refuses. Each refused part is replaced by a stand-in of the right
 * type and marked as doubted, so that the checks of meaning can still run on the rest.
 */
export function mend<T extends z.ZodType>(schema: T, value: unknown, path: Path, found: Findings): z.output<T> {
  if (found.isFull || !found.isRead(path)) return standIn(schema) as z.output<T>;
  const before = found.faults.length;
  const isFaultless = (): boolean => found.faults.length === before && found.isSound(path);
  // Zod lists every issue before it returns, so a large value goes by its parts, which stops once the list is full.
  if (isLarge(value)) {
    const mended = mendParts(schema, value, path, found);
    // The top is still parsed whole, for the rules that span several parts.
    if (path.length > 0 || !isFaultless()) return mended as z.output<T>;
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const mended = mendParts(schema, value, path, found);
  // A rule that has no wording of its own here must still fail the pack.
  const issue = parsed.error.issues[0]!;
  if (isFaultless()) found.add([...path, ...(issue.path as Path)], issue.message);
  return mended as z.output<T>;
}

function isLarge(value: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    if (typeof part !== "object" || part === null) continue;
    const inner = Array.isArray(part) ? part : Object.values(part);
    if (parts.length + inner.length > LARGE) return true;
    parts.push(...inner);
  }
  return false;
}

function mendParts(schema: z.ZodType, value: unknown, path: Path, found: Findings): unknown {
  const part = (inner: z.core.$ZodType, key: string | number): unknown =>
    mend(inner as z.ZodType, (value as Record<string, unknown>)[key], [...path, key], found);

  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional) {
    return mend(schema.unwrap() as z.ZodType, value, path, found);
  }
  if (schema instanceof z.ZodObject && isFields(value)) {
    checkKeys(Object.keys(schema.shape), value, path, found);
    return Object.fromEntries(
      Object.entries(schema.shape)
        .map(([key, field]) => [key, part(field, key)])
        .filter(isSet),
    );
  }
  if (schema instanceof z.ZodRecord && isFields(value)) {
    const keys = Object.keys(value);
    keys.length = withinSize(schema, keys.length, path, found);
    const keyType = schema.keyType as z.ZodType;
    for (const key of keys) if (!keyType.safeParse(key).success) found.add([...path, key], refusal(keyType, key));
    return Object.fromEntries(keys.map((key) => [key, part(schema.valueType, key)]));
  }
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    const items = Array.from({ length: withinSize(schema, value.length, path, found) }, (_, i) =>
      part(schema.element, i),
    );
    return items.length > 0 ? items : standIn(schema);
  }
  if (schema instanceof z.ZodTuple && Array.isArray(value) && value.length === schema.def.items.length) {
    return schema.def.items.map(part);
  }
  if (schema instanceof z.ZodDiscriminatedUnion && isFields(value)) {
    const key = schema.def.discriminator;
    const tags = schema.options.map((option) => (option as z.ZodObject).shape[key].value as string);
    const option = schema.options[tags.indexOf(value[key] as string)];
    if (option) return mend(option as z.ZodType, value, path, found);
    part(z.enum(tags), key);
  } else {
    const option = schema instanceof z.ZodUnion && schema.options.find((option) => isOfType(option, value));
    if (option) return mend(option as z.ZodType, value, path, found);
    found.add(path, refusal(schema, value));
  }
  found.doubt(path);
  return standIn(schema);
}

function isSet([, value]: unknown[]): boolean {
  return value !== undefined;
}

function isOfType(schema: z.core.$ZodType, value: unknown): boolean {
  if (schema instanceof z.ZodArray) return Array.isArray(value);
  if (schema instanceof z.ZodObject) return isFields(value);
  if (schema instanceof z.ZodEnum) return typeof value === "string";
  return schema instanceof z.ZodNumber && typeof value === "number";
}

function checkKeys(known: string[], value: Record<string, unknown>, path: Path, found: Findings): void {
  for (const key of Object.keys(value)) {
    if (found.isFull || known.includes(key)) continue;
    found.add([...path, key], unknown("key", key, known));
    // A misspelt field is not also missing.
    const meant = nearest(key, known);
    if (meant && value[meant] === undefined) found.doubt([...path, meant]);
  }
}

/** How many entries to go on with. */
function withinSize(schema: z.ZodType, count: number, path: Path, found: Findings): number {
  const [least, most] = sizeOf(schema);
  if (count >= least && count <= most) return count;
  found.add(path, `must have ${least === most ? most : `from ${least} to ${most}`} entries, not ${count}`);
  found.doubt(path);
  return Math.min(count, most);
}

function standIn(schema: z.core.$ZodType): unknown {
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional) {
    return schema.parse(undefined);
  }
  if (schema instanceof z.ZodObject) {
    return Object.fromEntries(
      Object.entries(schema.shape)
        .map(([key, field]) => [key, standIn(field)])
        .filter(isSet),
    );
  }
  if (schema instanceof z.ZodArray) return Array.from({ length: sizeOf(schema)[0] }, () => standIn(schema.element));
  if (schema instanceof z.ZodTuple) return schema.def.items.map(standIn);
  if (schema instanceof z.ZodUnion) return standIn(schema.options[0]!);
  if (schema instanceof z.ZodEnum) return schema.options[0];
  if (schema instanceof z.ZodLiteral) return schema.value;
  if (schema instanceof z.ZodNumber) return 1;
  if (schema instanceof z.ZodBoolean) return false;
  return schema instanceof z.ZodString ? "" : {};
}
