import type { z } from "zod";
import { type MapRow, map as mapSchema } from "#shared/content/schema/map.ts";

/** A map as the file that a pack holds, laid out as the built-in ones are. */

const HEADER = "# yaml-language-server: $schema=../../map.schema.json";
const LINE = 120;
/** These are written even where they have their default, as a reader looks for them first. */
const ALWAYS = ["kind", "biome"];
/** Text that YAML reads as it stands. */
const PLAIN = /^(?!(?:true|false|null)$)\p{L}[\p{L}\p{N} ,.'!?()-]*(?<! )$/iu;
const ID = /^(?!(?:true|false|null)$)[a-z][a-z0-9-]*$/;

export function writeMap(map: MapRow): string {
  const { shape } = mapSchema;
  const { waves, notes, towers, ...rest } = withoutDefaults(shape, map, ALWAYS) as Partial<MapRow>;
  const lines = [HEADER, ...Object.entries(rest).flatMap(([key, value]) => fieldLines(key, value))];
  if (towers) lines.push("towers:", ...towers.map((tower) => `  - ${inline(tower)}`));
  if (notes)
    lines.push(
      "notes:",
      ...notes.map((note) => `  - ${inline(withoutDefaults(shape.notes.unwrap().element.shape, note))}`),
    );
  if (waves) lines.push("waves:", ...waves.flatMap(waveLines));
  return `${lines.join("\n")}\n`;
}

/** A file's name is its map's id in a pack. */
export function fileNameOf({ name }: MapRow): string {
  const letters = name
    .normalize("NFKD")
    .replace(/[\p{M}']/gu, "")
    .toLowerCase();
  const id = letters.replace(/[^a-z0-9]+/g, "-").replace(/^[^a-z]+/, "");
  return `${id.slice(0, 32).replace(/-$/, "") || "my-map"}.yaml`;
}

/** In the schema's order. */
function withoutDefaults(shape: Record<string, z.ZodType>, fields: object, kept: string[] = []): object {
  const entries = Object.keys(shape).map((key) => [key, fields[key as keyof object]] as const);
  const isDefault = (key: string, value: unknown): boolean =>
    JSON.stringify(value) === JSON.stringify(shape[key]!.safeParse(undefined).data);
  return Object.fromEntries(entries.filter(([key, value]) => kept.includes(key) || !isDefault(key, value)));
}

function fieldLines(key: string, value: unknown): string[] {
  if (typeof value === "string") return [`${key}: ${PLAIN.test(value) ? value : JSON.stringify(value)}`];
  const line = `${key}: ${inline(value)}`;
  if (!Array.isArray(value) || (key !== "rows" && key !== "routes" && line.length <= LINE)) return [line];
  return [`${key}:`, ...value.map((item) => `  - ${inline(item)}`)];
}

function waveLines(wave: MapRow["waves"][0]): string[] {
  const groups = wave.map((group) =>
    inline(withoutDefaults(mapSchema.shape.waves.unwrap().element.element.shape, group)),
  );
  const line = `  - [${groups.join(", ")}]`;
  return line.length <= LINE ? [line] : groups.map((group, i) => `  ${i === 0 ? "-" : " "} - ${group}`);
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const bare = (field: unknown): string => (typeof field === "string" && ID.test(field) ? field : inline(field));
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${bare(field)}`);
  return `{ ${fields.join(", ")} }`;
}
