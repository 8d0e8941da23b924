import { z } from "zod";
import { MAX_SEATS } from "../units.ts";
import { HIGHEST_RANK, MAX_RANK } from "../words.ts";
import { buff, modifiers } from "./ability.ts";
import { creep } from "./creep.ts";
import { between, description, forShow, id, name, table, whole } from "./fields.ts";
import { boon, hero, power } from "./hero.ts";
import { growth, map, teamHp } from "./map.ts";
import { mode, modeChanges } from "./mode.ts";
import { region, stage } from "./stage.ts";
import { tower } from "./tower.ts";
import { twist } from "./twist.ts";

const pacing = z.strictObject({
  kind: z
    .enum(["timer", "cleared"])
    .describe("Whether the countdown starts when a wave begins, or once it is cleared."),
  seconds: between(1, 3600).describe("The length of the countdown."),
  bonus: between(0, 10_000).default(0).describe("Gold for calling a wave early, in full for the whole countdown."),
  haste: between(0, 600).default(0).describe("Seconds that calling early takes off the wait for powers, likewise."),
  earning: between(1, 3600)
    .default(120)
    .describe("Earners and `income` pay for only so many seconds of each wave, or until a timer brings the next."),
});

const ranks = z.strictObject({
  first: between(0.1, 1_000_000).describe("The experience that rank 1 takes."),
  step: between(0, 1_000_000).default(0).describe("How much more each rank takes than the one before."),
  top: whole(1, HIGHEST_RANK).default(MAX_RANK).describe("The highest rank."),
  modifiers: modifiers.describe("What every tower gains, usually by `perRank`."),
});

const income = z.strictObject({
  gold: between(0, 100_000).describe("Paid to the team, as a bounty is."),
  seconds: between(0.1, 3600).describe("How often, from wave 1 on."),
  first: between(0.1, 3600).optional().describe("Seconds until the first payment. Without it, `seconds`."),
});

const crowding = z.strictObject({
  after: whole(0, 10_000).describe("How many towers the team can have at the tables' prices."),
  rise: between(0, 10).describe("The share of its cost that each further one adds."),
});

const terrain = z.strictObject({
  highGround: between(0, 2).default(0.25).describe("The share of its range that a tower gains on high ground."),
  bridgePace: between(0.15, 1).default(0.6).describe("What a creep's speed is multiplied by on a bridge."),
  floodPace: between(0.15, 1).default(0.5).describe("The same in a flooded ford."),
  floodBuff: id.optional().describe("The id of a buff that a creep gets as it wades in."),
});

/** The fields of `pack.yaml`. */
export const packFile = z.strictObject({
  name,
  description,
  pacing: pacing.describe("When the waves after the first come."),
  growth: growth.prefault({}).describe("How creeps grow from wave to wave."),
  teamHp: teamHp.default([2, 3, 4, 5, 6, 7, 8]).describe("What hit points are multiplied by with 2, 3 … 8 seats."),
  teamHpGrows: z
    .boolean()
    .default(false)
    .describe(
      "Whether what `teamHp` has beyond one for each seat comes in evenly, from a map's first wave to its last.",
    ),
  teamIncome: z
    .array(between(1, MAX_SEATS))
    .length(MAX_SEATS - 1)
    .optional()
    .describe(
      "What a team of 2, 3 … 8 earns together, in lone players' incomes. Hit points then follow the team's gold, not `teamHp`.",
    ),
  crowding: crowding.optional().describe("Makes builds dearer on a full board. Walls neither count nor grow dearer."),
  terrain: terrain.prefault({}).describe("What high ground, bridges and floods do."),
  boonOffers: whole(1, 20)
    .default(5)
    .describe("How often in a match each player is offered boons, if the pack has any."),
  endlessGroups: whole(1, 8).default(1).describe("How many groups are drawn for an endless wave."),
  currency: forShow(z.enum(["gold", "energy"]).default("gold").describe("What gold is called.")),
  income: income.optional().describe("Gold that comes by itself."),
  ranks: ranks.optional().describe("How towers gain ranks from kills. Without it, they do not."),
  damageTable: table(table(between(0, 100), 1, 16), 0, 16)
    .default({})
    .describe("By attack type and then armour type, what damage is multiplied by. What is left out is 1."),
  leaksPay: z.boolean().default(false).describe("Whether a leak still pays its bounty."),
  selling: z.boolean().default(true).describe("Whether towers can be sold. A purchase can be undone either way."),
  modes: table(mode, 1, 8).describe("The modes, by id. `normal` is the default, or else the first."),
  daily: forShow(modeChanges.optional().describe("The fields of the default mode that the daily challenge replaces.")),
  regions: forShow(table(region, 0, 16).default({}).describe("The parts of the campaign, by id and in order.")),
});

/** What made a pack out of the one that the server offers. It keeps the scores of each variant apart. */
const variant = z.strictObject({
  stage: id.optional(),
  challenge: z.boolean().default(false),
  daily: z.iso.date().optional(),
  sharedMap: id.optional(),
  /** All that are in force, in the order of their table. */
  twists: z.array(id).max(64).default([]),
});

export const pack = packFile.extend({
  id,
  towers: table(tower, 1, 64),
  creeps: table(creep, 1, 256),
  buffs: table(buff, 0, 128).default({}),
  heroes: table(hero, 0, 32).default({}),
  powers: table(power, 0, 64).default({}),
  boons: table(boon, 0, 128).default({}),
  maps: table(map, 1, 64),
  // These two change a match only by way of a variant, which has taken their changes in.
  stages: forShow(table(stage, 0, 128).default({})),
  twists: forShow(table(twist, 0, 64).default({})),
  variant: variant.optional(),
});

/** A checked pack with its defaults filled in: plain data, and itself a valid input to the schema. */
export type Pack = z.output<typeof pack>;
export type Variant = z.output<typeof variant>;
