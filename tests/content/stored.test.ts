import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { z } from "zod";
import { pack as packSchema } from "#shared/content/schema/pack.ts";
import { readStoredPack } from "#shared/content/stored.ts";
import { PACKS } from "../support/sim.ts";

const released = JSON.parse(gunzipSync(readFileSync("tests/fixtures/schema-1/pack.schema.json.gz")).toString());
const today = (schema: z.ZodType) => z.toJSONSchema(schema, { io: "input" });

/** Each way in which the JSON schema `now` refuses, or reads otherwise, something that `old` took. */
function narrowings(old, now, at = ""): string[] {
  if (!now) return [`${at} is gone`];
  const [olds, nows] = [old, now].map((schema) => schema.anyOf ?? schema.oneOf ?? [schema]);
  const found: string[] = [];
  if ("default" in old && JSON.stringify(old.default) !== JSON.stringify(now.default)) found.push(`${at} default`);
  if (olds[0] !== old || nows[0] !== now) {
    const closest = (option) =>
      nows.map((other) => narrowings(option, other, at)).sort((a, b) => a.length - b.length)[0];
    return [...found, ...olds.flatMap(closest)];
  }
  for (const key in now) {
    const limit = now[key];
    const isNarrower =
      (/^(min|exclusiveMin)/.test(key) && !(limit <= old[key])) ||
      (/^(max|exclusiveMax)/.test(key) && !(limit >= old[key])) ||
      (["type", "const", "pattern", "multipleOf"].includes(key) && limit !== old[key]) ||
      (key === "enum" && !old.enum?.every((word) => limit.includes(word))) ||
      (key === "required" && !limit.every((field) => old.required?.includes(field)));
    if (isNarrower) found.push(`${at} ${key}`);
  }
  for (const key of ["items", "additionalProperties", "propertyNames"]) {
    if (typeof old[key] === "object") found.push(...narrowings(old[key], now[key], at));
  }
  for (const key of ["properties", "prefixItems"]) {
    for (const field in old[key]) found.push(...narrowings(old[key][field], now[key]?.[field], `${at}.${field}`));
  }
  return found;
}

test("the format takes all that format 1 took, with the same defaults", () => {
  expect(narrowings(released, today(packSchema))).toEqual([]);
});

test.each<[string, z.ZodType, string]>([
  ["endlessGroups", z.int().min(1).max(7).default(1), "maximum"],
  ["endlessGroups", z.int().min(1).max(8).default(2), "default"],
  ["currency", z.enum(["gold"]).default("gold"), "enum"],
  ["weather", z.string(), "required"],
])("a narrower %s would be noticed", (field, schema, how) => {
  expect(narrowings(released, today(packSchema.extend({ [field]: schema })))).toEqual([expect.stringContaining(how)]);
});

test("a stored pack gains the defaults of fields that it lacks", () => {
  const cookie = PACKS.get("cookie")!;
  const { leaksPay: _, ...older } = cookie;
  expect(readStoredPack(JSON.parse(JSON.stringify(older)))).toEqual(cookie);
});

test("a stored pack with a field from a newer Holdline is refused, and the field is named", () => {
  expect(() => readStoredPack({ ...PACKS.get("cookie"), weather: "rain" })).toThrow(/newer Holdline: weather/);
});
