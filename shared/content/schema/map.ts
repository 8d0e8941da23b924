import { z } from "zod";
import { BIOMES } from "../looks.ts";
import { MAX_SEATS } from "../units.ts";
import { MAP_KINDS } from "../words.ts";
import { between, description, forShow, id, name, whole } from "./fields.ts";

export const MAX_MAP_CELLS = 128;

export const growth = z.strictObject({
  linear: between(0, 10).default(0).describe("The share of wave 1's hit points added by each later wave."),
  compound: between(0, 1).default(0).describe("The share by which each later wave multiplies them."),
});

export const teamHp = z.array(between(1, 100)).length(MAX_SEATS - 1);

export const teamEdge = z.array(between(0.05, 20)).length(MAX_SEATS - 1);

const front = z.strictObject({
  route: whole(1, 128).describe("The number of a route, from 1."),
  seats: whole(2, MAX_SEATS).describe("Its lair opens once so many seats count."),
});

const gate = z.strictObject({
  route: whole(1, 128).describe("The number of a route, from 1."),
  wave: whole(2, 200).describe("The first wave whose creeps take it."),
});

const note = z.strictObject({
  wave: whole(1, 200).describe("The number of a wave, from 1."),
  message: forShow(description.describe("Shown when it begins.")),
  reward: between(0, 100_000).default(0).describe("Gold paid, as a bounty is, once it is cleared."),
});

const group = z.strictObject({
  creep: id.describe("Its id."),
  count: whole(1, 100_000).default(1).describe("How many."),
  upTo: whole(1, 100_000).optional().describe("Makes `count` the least of a range, from which the seed draws."),
  interval: between(0, 600).default(1).describe("Seconds between them."),
  delay: between(0, 3600).default(0).describe("Seconds from the start of the wave to the first."),
  route: z
    .union([whole(1, 128), z.enum(["each", "random"])])
    .default("each")
    .describe("The number of a route, from 1; `each` takes them in turn."),
  hp: between(0.01, 1000).default(1).describe("What their hit points are multiplied by."),
});

const cell = z.tuple([z.int(), z.int()]);

export const map = z.strictObject({
  name,
  description,
  order: forShow(whole(0, 1000).default(0).describe("Its place in the list of maps. The first is the default.")),
  kind: z.enum(MAP_KINDS).default("road").describe("Where towers go and how creeps move."),
  biome: forShow(z.enum(BIOMES).default("meadow").describe("Its palette and scenery.")),
  rows: z
    .array(z.string().min(1).max(MAX_MAP_CELLS))
    .min(1)
    .max(MAX_MAP_CELLS)
    .describe(
      "The ground, a character a cell: `.` open, `#` road, `=` lane, `o` pad, `~` water, `T` tree, `R` rock, `^` high ground, `B` bridge, `%` ford.",
    ),
  routes: z
    .array(z.array(cell).min(2).max(200))
    .max(128)
    .default([])
    .describe("Each is a list of `[x, y]` cells from entry to exit, between which creeps take the shortest way."),
  mowers: z.boolean().default(false).describe("Whether each lane has a mower."),
  waves: z
    .array(z.array(group).min(1).max(32))
    .max(200)
    .default([])
    .describe("Each is a list of groups. With none, waves are drawn without end."),
  growth: growth.optional().describe("In place of the pack's."),
  teamHp: teamHp.optional().describe("In place of the pack's."),
  teamEdge: teamEdge.optional().describe("Multiplies the mode's, for a map on which a team is worth more or less."),
  fronts: z.array(front).max(128).default([]).describe("The routes that only a larger team meets."),
  gates: z.array(gate).max(128).default([]).describe("The routes that are shut until a wave."),
  floods: z.array(whole(1, 200)).max(200).default([]).describe("The waves in which its fords are under water."),
  notes: z.array(note).max(200).default([]).describe("Messages and rewards for some of its waves."),
  towers: z
    .array(z.strictObject({ tower: id.describe("Its id."), at: cell.describe("Its cell.") }))
    .max(2000)
    .default([])
    .describe("Towers that stand at the start. They belong to the first seat, and sell for nothing."),
});

export type MapRow = z.output<typeof map>;
export type Group = z.output<typeof group>;
