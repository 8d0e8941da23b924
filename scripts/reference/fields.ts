import { code, markdownTable } from "./markdown.ts";

/** The part of JSON Schema that a pack's schema uses. */
export interface Schema {
  type?: string;
  description?: string;
  default?: unknown;
  const?: string;
  enum?: string[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  minProperties?: number;
  maxProperties?: number;
  required?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  items?: Schema;
  prefixItems?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
}

/** The heading for what a field holds, where its own name will not do. */
const TITLES: Record<string, string> = {
  modes: "Mode",
  modifiers: "Modifier",
  abilities: "Ability",
  effects: "Effect",
  when: "Conditions",
  levels: "Level",
  branches: "Branch",
  splash: "Splash ring",
  waves: "Group",
  towers: "Starting tower",
  becomes: "Phase",
  fronts: "Front",
  notes: "Note",
  regions: "Region",
  mapChanges: "Map changes",
  modeChanges: "Mode changes",
};

/** Where a file's field has the name of another's, and holds something else. */
const OWN_TITLES: Record<string, Record<string, string>> = {
  "pack.yaml": { daily: "Mode changes" },
  "buffs.yaml": { abilities: "Carried ability" },
  "boons.yaml": { weapon: "Weapon gains", power: "Power gains" },
  "twists.yaml": { creeps: "Creep changes", towers: "Tower changes" },
};

/** A section for each file, each followed by sections for the parts that it is the first to use. */
export function fieldSections(pack: Schema): string[] {
  const { id: _, towers, creeps, buffs, heroes, powers, boons, maps, stages, twists, ...rest } = pack.properties!;
  const { variant: __, ...top } = rest;
  const parts = new Map<string, Schema>();
  let titles = TITLES;

  function link(field: string, schema: Schema): string {
    const title = titles[field] ?? field[0]!.toUpperCase() + field.slice(1);
    if (!parts.has(title)) parts.set(title, schema);
    return `[${title.toLowerCase()}](#${title.toLowerCase().replaceAll(" ", "-")})`;
  }

  function typeOf(field: string, schema: Schema): string {
    const { anyOf, items, additionalProperties: row } = schema;
    if (schema.properties || schema.oneOf) return link(field, schema);
    if (anyOf?.[2]) return `[amount](#levels-and-ranks): ${typeOf(field, anyOf[0]!)}`;
    if (anyOf?.[1]?.items) return `${typeOf(field, anyOf[0]!)}, [by level](#levels-and-ranks)`;
    if (anyOf) return anyOf.map((option) => typeOf(field, option)).join(", or ");
    if (schema.prefixItems) return code("[x, y]");
    if (items) return `list${size(schema.minItems, schema.maxItems)} of ${typeOf(field, items)}`;
    if (row) return `table${size(schema.minProperties, schema.maxProperties)} of ${typeOf(field, row)}`;
    return plainType(field, schema);
  }

  function fieldTable({ properties = {}, required = [] }: Schema): string {
    const rows = Object.entries(properties).map(([field, schema]) => [
      code(field),
      typeOf(field, schema),
      required.includes(field) ? "required" : defaultOf(schema),
      schema.description ?? "",
    ]);
    return markdownTable(["Field", "Type and range", "Default", "Meaning"], rows);
  }

  function body(schema: Schema): string {
    const variants = schema.oneOf?.map(
      (option) => `#### ${code(option.properties!.do!.const)}\n\n${fieldTable(option)}`,
    );
    return variants?.join("\n\n") ?? fieldTable(schema);
  }

  const entries = (what: string, table: Schema): [string, Schema] => [
    `From ${table.minProperties} to ${table.maxProperties} ${what}.`,
    table.additionalProperties as Schema,
  ];
  const files: [string, string, Schema][] = [
    ["pack.yaml", "The rules that hold on every map.", { ...pack, properties: top }],
    ["towers.yaml", ...entries("tower families, each under its id", towers!)],
    ["creeps.yaml", ...entries("creeps, each under its id", creeps!)],
    ["buffs.yaml", ...entries("buffs, each under its id. The file may be left out", buffs!)],
    [
      "heroes.yaml",
      ...entries("heroes, each under its id. The first is the default. The file may be left out", heroes!),
    ],
    ["powers.yaml", ...entries("powers, each under its id. The file may be left out", powers!)],
    ["boons.yaml", ...entries("boons, each under its id. The file may be left out", boons!)],
    ["maps/ID.yaml", ...entries("maps, a file each", maps!)],
    [
      "stages.yaml",
      ...entries("stages, each under its id and in the order of play. The file may be left out", stages!),
    ],
    ["twists.yaml", ...entries("twists, each under its id. The file may be left out", twists!)],
  ];
  const sections: string[] = [];
  const written = new Set<string>();
  for (const [file, lead, schema] of files) {
    titles = { ...TITLES, ...OWN_TITLES[file] };
    sections.push(`## ${file}\n\n${lead}\n\n${fieldTable(schema)}`);
    for (const [title, part] of parts) {
      if (!written.has(title)) sections.push(`### ${title}\n\n${body(part)}`);
      written.add(title);
    }
  }
  return sections;
}

function plainType(field: string, schema: Schema): string {
  if (field === "look" || field === "shot") return "a [look](#looks)";
  const words = schema.const ? [schema.const] : schema.enum;
  if (words) return words.map(code).join(", ");
  if (schema.type === "boolean") return "`true` or `false`";
  if (schema.type === "string") return schema.pattern ? "id" : `text, up to ${schema.maxLength} characters`;
  const [least, most] = [schema.minimum!, schema.maximum!].map((bound) => bound.toLocaleString("en"));
  return `${schema.type === "integer" ? "whole " : ""}number, ${least} to ${most}`;
}

function size(least = 0, most?: number): string {
  return most === undefined ? "" : ` (${least === most ? most : `${least} to ${most}`})`;
}

function defaultOf(schema: Schema): string {
  const text = JSON.stringify(schema.default ?? "")
    .replaceAll('"', "")
    .replaceAll(",", ", ");
  return ["", "[]", "{}"].includes(text) ? "none" : code(text);
}
