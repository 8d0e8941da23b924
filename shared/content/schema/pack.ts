import { z } from "zod";
import { MAX_SEATS } from "../../sim/units.ts";
import { creep } from "./creep.ts";
import { between, description, id, name, table, whole } from "./fields.ts";
import { map } from "./map.ts";
import { tower } from "./tower.ts";

const mode = z.strictObject({
  name,
  description,
  gold: whole(0, 100_000_000).describe("What each seat starts with."),
  lives: whole(1, 1_000_000_000).describe("What the team starts with."),
});

const pacing = z.strictObject({
  kind: z.enum(["timer"]).describe("What starts the countdown to the next wave."),
  seconds: between(1, 3600).describe("The length of the countdown."),
  bonus: between(0, 10_000).default(0).describe("Gold for calling a wave early, in full for the whole countdown."),
});

const growth = z.strictObject({
  linear: between(0, 10).default(0).describe("The share of wave 1's hit points added by each later wave."),
  compound: between(0, 1).default(0).describe("The share by which each later wave multiplies them."),
});

/** The fields of `pack.yaml`. */
export const packFile = z.strictObject({
  name,
  description,
  pacing: pacing.describe("When the waves after the first come."),
  growth: growth.prefault({}).describe("How creeps grow from wave to wave."),
  teamHp: z
    .array(between(1, 100))
    .length(MAX_SEATS - 1)
    .default([2, 3, 4, 5, 6, 7, 8])
    .describe("What creeps' hit points are multiplied by with 2, 3 … 8 seats."),
  leaksPay: z.boolean().default(false).describe("Whether a leak still pays its bounty."),
  modes: table(mode, 1, 8).describe("The modes, by id. `normal` is the default, or else the first."),
});

export const pack = packFile.extend({
  id,
  towers: table(tower, 1, 64),
  creeps: table(creep, 1, 256),
  maps: table(map, 1, 64),
});

/** A checked pack with its defaults filled in: plain data, and itself a valid input to the schema. */
export type Pack = z.output<typeof pack>;
export type ModeRow = z.output<typeof mode>;
