import { z } from "zod";
import { BOON_LOOKS } from "../looks.ts";
import { abilities, modifiers } from "./ability.ts";
import { between, description, forShow, id, name, whole } from "./fields.ts";

function factor(of: string, least = 0.05): z.ZodDefault<z.ZodNumber> {
  return between(least, 20).default(1).describe(`What ${of} multiplied by.`);
}

const creepChanges = z.strictObject({
  hp: factor("their hit points are"),
  speed: factor("their speed is"),
  bounty: factor("their bounty is", 0),
  crowd: between(0.25, 4)
    .default(1)
    .describe("So many times as many come, and share the same hit points and bounty. Bosses stay as they are."),
  barrier: between(0, 10).default(0).describe("The least barrier that each has."),
  hidden: z.boolean().default(false).describe("Whether all are hidden."),
  abilities: abilities.describe("Added to their own."),
});

const towerChanges = z.strictObject({
  only: z.array(id).min(1).max(64).optional().describe("The families that can be built."),
  priceRise: between(0, 10).default(0).describe("Added to that of each family with a weapon."),
  modifiers: modifiers.describe("Added to those of each family with a weapon."),
});

const dailyUse = z.strictObject({
  hp: between(0.05, 20).describe("What a day that draws it multiplies creeps' hit points by, to stay winnable."),
  clashes: z.array(id).max(64).default([]).describe("The twists that it never shares a day with."),
});

export const twist = z.strictObject({
  name,
  description,
  look: forShow(z.enum(BOON_LOOKS).describe("Its icon.")),
  creeps: creepChanges.optional().describe("What it changes in all creeps."),
  towers: towerChanges.optional().describe("What it changes in the towers."),
  gold: factor("the gold at the start is", 0),
  lives: whole(1, 1_000_000).optional().describe("The most lives that the team starts with."),
  selling: z.boolean().default(true).describe("Whether towers can still be sold."),
  heroes: z.boolean().default(true).describe("Whether there are still heroes, and so powers and boons."),
  powerCooldown: factor("the wait for each power is"),
  waveTimer: between(1, 3600).optional().describe("Each wave comes so many seconds after the last one began."),
  daily: dailyUse.optional().describe("Puts it in the draw for the daily challenge."),
});

export type TwistRow = z.output<typeof twist>;
