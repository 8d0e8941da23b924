import { z } from "zod";
import { BIOMES } from "../looks.ts";
import { description, name, whole } from "./fields.ts";

export const MAX_MAP_CELLS = 128;

export const map = z.strictObject({
  name,
  description,
  order: whole(0, 1000).default(0).describe("Its place in the list of maps. The first is the default."),
  kind: z.enum(["random"]).describe("Where towers go and how creeps move."),
  biome: z.enum(BIOMES).default("meadow").describe("Its palette and scenery."),
  rows: z
    .array(z.string().min(1).max(MAX_MAP_CELLS))
    .min(1)
    .max(MAX_MAP_CELLS)
    .describe("The ground, a character a cell: `.` open, `~` water, `T` tree, `R` rock."),
});

export type MapRow = z.output<typeof map>;
