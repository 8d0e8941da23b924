import type { Scalar } from "yaml";
import { z } from "zod";
import { pack } from "../schema/pack.ts";
import { type Path, quote } from "./faults.ts";
import { TEXT_FIELDS } from "./text.ts";

/** Ways of writing a value that YAML accepts, and reads otherwise than its author does. */

/** One pair around all of it. Between single quotes, the closing mark is also the apostrophe. */
const CURLY = /^[“”„][^“”„]*[“”]$|^[‘‚][^‘‚]*[‘’]$/;
const DOTTED_THOUSAND = /^[1-9]\d{0,2}\.\d{3}$/;

export function isInCurlyQuotes({ type, source }: Scalar.Parsed): boolean {
  return type === "PLAIN" && CURLY.test(source);
}

/** A warning for a value that is likely to be misread. `path` leads to it from `place`, its file's place in the pack. */
export function misreading(node: Scalar.Parsed, path: Path, place: Path): string | undefined {
  const { type, source, value, comment } = node;
  if (type !== "PLAIN") return undefined;
  if (DOTTED_THOUSAND.test(source)) {
    const thousands = Number(source.replace(".", ""));
    if (!takes(pack, [...place, ...path], thousands)) return undefined;
    const plain = source.endsWith("0") ? value : `${source}0`;
    return `${source} is read as ${value}, since the dot starts the decimals; write ${thousands} or ${plain}, as you mean`;
  }
  const field = path.at(-1);
  if (Object.hasOwn(TEXT_FIELDS, field ?? "") && typeof value === "string" && /^\S/.test(comment ?? "")) {
    return `is read as ${quote(value)}, since # starts a comment; if the rest belongs to it, put it all in quotes`;
  }
  return undefined;
}

/** Whether a number would be allowed at this path. */
function takes(schema: z.core.$ZodType, path: Path, number: number): boolean {
  const [key, ...rest] = path;
  if (key === undefined) return z.validate(schema, number);
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional) {
    return takes(schema.unwrap(), path, number);
  }
  if (schema instanceof z.ZodUnion) return schema.options.some((option) => takes(option, path, number));
  if (schema instanceof z.ZodArray) return takes(schema.element, rest, number);
  if (schema instanceof z.ZodRecord) return takes(schema.valueType, rest, number);
  return schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key) && takes(schema.shape[key], rest, number);
}
