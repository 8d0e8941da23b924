import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { map } from "#shared/content/schema/map.ts";
import { pack, packFile } from "#shared/content/schema/pack.ts";
import { ROOT } from "../server/paths.ts";
import { fieldSections, type Schema } from "./reference/fields.ts";
import { INTRODUCTION, wordSections } from "./reference/words.ts";

const FILES = {
  pack: packFile,
  towers: pack.shape.towers,
  creeps: pack.shape.creeps,
  // An editor sees a file that holds only comments as null.
  buffs: pack.shape.buffs.unwrap().nullable(),
  heroes: pack.shape.heroes.unwrap().nullable(),
  powers: pack.shape.powers.unwrap().nullable(),
  boons: pack.shape.boons.unwrap().nullable(),
  stages: pack.shape.stages.unwrap().nullable(),
  twists: pack.shape.twists.unwrap().nullable(),
  map,
};

/** The text of each generated file, by its path in the project. */
export function generatedFiles(): Map<string, string> {
  const schemas = Object.entries(FILES).map(([name, schema]): [string, string] => {
    const json = z.toJSONSchema(schema, { io: "input", target: "draft-7" });
    return [`shared/packs/${name}.schema.json`, `${JSON.stringify(json, null, 2)}\n`];
  });
  const whole = z.toJSONSchema(pack, { io: "input" }) as Schema;
  const reference = [INTRODUCTION, ...fieldSections(whole), ...wordSections()].join("\n\n");
  return new Map([...schemas, ["docs/pack-reference.md", `${reference}\n`]]);
}

if (import.meta.main) for (const [path, text] of generatedFiles()) writeFileSync(join(ROOT, path), text);
