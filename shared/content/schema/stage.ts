import { z } from "zod";
import { between, changesTo, description, id, name, whole } from "./fields.ts";
import { map } from "./map.ts";
import { modeChanges } from "./mode.ts";

export const region = z.strictObject({ name, description });

const challenge = z.strictObject({
  name,
  twists: z.array(id).min(1).max(8).describe("The ids of its twists."),
  hp: between(0.05, 20).default(1).describe("What it multiplies creeps' hit points by."),
});

const mapChanges = changesTo(
  map.omit({
    name: true,
    description: true,
    order: true,
    kind: true,
    biome: true,
    rows: true,
    routes: true,
    mowers: true,
  }),
);

export const stage = z.strictObject({
  name,
  description: description.describe("A line or two of story."),
  ending: description.describe("The story goes on with this, once it is won."),
  brings: name.describe("The one new thing in it, in a few words."),
  region: id.describe("The id of its region."),
  stars: whole(0, 1000).default(0).describe("The stars that open it, once the stage before it is won."),
  map: id.describe("The id of its map."),
  mode: id.describe("The id of its mode."),
  towers: z.array(id).min(1).max(64).optional().describe("The families that can be built. Without it, all."),
  mapChanges: mapChanges.optional().describe("The fields of the map that it replaces, such as `waves`."),
  lastWave: whole(1, 200).optional().describe("Leaves out the waves after this one."),
  waveHp: z
    .array(between(0.05, 20))
    .max(200)
    .optional()
    .describe("For each wave from the first, what the `hp` of its groups is multiplied by."),
  boonOffers: whole(1, 20).optional().describe("In place of the pack's."),
  modeChanges: modeChanges.optional().describe("The fields of the mode that it replaces."),
  challenge: challenge.optional().describe("The same stage with twists."),
});

export type RegionRow = z.output<typeof region>;
export type StageRow = z.output<typeof stage>;
