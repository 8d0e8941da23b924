import { z } from "zod";
import { quote, unknown } from "./faults.ts";

export function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The least and most items of a list, or entries of a table. */
export function sizeOf(schema: z.ZodType): [least: number, most: number] {
  const { minProperties = 0, maxProperties = Infinity } = (schema.meta() ?? {}) as Record<string, number>;
  let [least, most] = [minProperties, maxProperties];
  for (const check of schema.def.checks ?? []) {
    const { minimum, maximum, length } = check._zod.def as { minimum?: number; maximum?: number; length?: number };
    [least, most] = [length ?? minimum ?? least, length ?? maximum ?? most];
  }
  return [least, most];
}

/** What a schema takes, in an author's words. */
export function expected(schema: z.core.$ZodType): string {
  if (schema instanceof z.ZodNumber) {
    const range = schema.maxValue! < Number.MAX_SAFE_INTEGER ? ` from ${schema.minValue} to ${schema.maxValue}` : "";
    return `a ${schema.format === "safeint" ? "whole " : ""}number${range}`;
  }
  if (schema instanceof z.ZodEnum) return `one of ${schema.options.join(", ")}`;
  if (schema instanceof z.ZodBoolean) return "true or false";
  if (schema instanceof z.ZodString) return "text";
  if (schema instanceof z.ZodTuple) return "a cell, written [x, y]";
  if (schema instanceof z.ZodArray) return "a list";
  if (schema instanceof z.ZodObject) return `fields such as ${Object.keys(schema.shape).slice(0, 3).join(", ")}`;
  if (schema instanceof z.ZodDiscriminatedUnion) return `fields, starting with ${schema.def.discriminator}`;
  if (schema instanceof z.ZodUnion) return schema.options.map(expected).join(", or ");
  return "a table of entries, each written `id: …`";
}

/** Why a schema refuses a value that has no parts to blame. */
export function refusal(schema: z.ZodType, value: unknown): string {
  if (value === undefined) return `is missing; it takes ${expected(schema)}`;
  if (value === null) {
    return schema instanceof z.ZodString
      ? "is empty; text that starts with # is read as a comment, and a lone ~ as nothing, so put it in quotes"
      : `is empty; it takes ${expected(schema)}`;
  }
  if (typeof value === "string" && schema instanceof z.ZodEnum) {
    return unknown("value", value, schema.options.map(String));
  }
  if (typeof value === "string" && schema instanceof z.ZodString) {
    const issue = schema.safeParse(value).error!.issues[0]!;
    if (issue.code === "too_big") return `has ${value.length} characters, and the most is ${issue.maximum}`;
    return issue.code === "too_small" ? "must not be empty" : `${quote(value)} is no id: ${issue.message}`;
  }
  return `must be ${expected(schema)}, not ${shown(value)}${advice(schema, value)}`;
}

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return isFields(value) ? "a set of fields" : String(value);
}

const NUMBER_SLIPS: [RegExp, string][] = [
  [/^-?[\d.,]+\s?%$/, "write a share, such as 0.15 for 15%"],
  [/^-?[\d.]+,[\d,.]+$/, "a number has no comma: write one and a half as 1.5, and a thousand as 1000"],
  [/^-?\d+([\s_'’.]\d{3})+(\.\d+)?$/, "write the digits with nothing between them"],
  [/^[−–—]\d/, "write the minus as a plain hyphen (-)"],
  [/^\s*-?\d+(\.\d+)?\s*$/, "leave out the quotes"],
  [/^\D?-?[\d.]+\s?\D*$/, "write the number alone, with no unit"],
];

function advice(schema: z.ZodType, value: unknown): string {
  if (schema instanceof z.ZodString) return "; put it in quotes";
  const slip = typeof value === "string" && value.length < 40 && NUMBER_SLIPS.find(([form]) => form.test(value));
  return slip ? `; ${slip[1]}` : "";
}
