import { z } from "zod";
import { SHOT_LOOKS, SOLDIER_LOOKS, TOWER_LOOKS } from "../looks.ts";
import { HITS, PLAIN, TARGETINGS, WEAPONS } from "../words.ts";
import { abilities, element, modifiers } from "./ability.ts";
import { amount, between, byLevel, changesTo, description, forShow, id, name, table, whole } from "./fields.ts";

export const ring = z.strictObject({
  radius: byLevel(between(1, 1000)).describe("In units."),
  share: byLevel(between(0, 1)).default(1).describe("The share of the damage dealt inside this ring."),
});

const bounce = z.strictObject({
  count: byLevel(whole(0, 20)).describe("How many times."),
  loss: byLevel(between(0, 1)).default(0).describe("The share of its damage lost at each bounce."),
  range: byLevel(between(1, 1000)).default(75).describe("How far it looks for the next creep, in units."),
});

const ramp = z.strictObject({
  step: between(0, 10).describe("The share of the damage added by each hit."),
  most: between(0, 100).describe("The most that is added."),
});

export const weapon = z.strictObject({
  kind: z
    .enum(WEAPONS)
    .describe("How the shot travels. `melee` is for soldiers and heroes, and a `trap` lies on the road."),
  look: forShow(z.enum(SHOT_LOOKS).describe("The drawing of the shot.")),
  attack: id.default(PLAIN).describe("Its attack type: a row of the damage table, `spell` or `plain`."),
  hits: byLevel(z.enum(HITS)).default("both").describe("Which creeps it can hit."),
  reach: z.enum(["circle", "lane"]).default("circle").describe("All round, or only up its own lane."),
  speed: byLevel(between(30, 3000)).default(400).describe("Of the shot, in units a second."),
  turn: byLevel(between(1, 180)).default(180).describe("Degrees a tick. It fires only once it faces its target."),
  shown: forShow(byLevel(whole(1, 60)).default(4).describe("Ticks for which a laser is drawn.")),
  targets: byLevel(whole(1, 20))
    .default(1)
    .describe("How many different creeps it shoots at once, or how many traps it keeps laid."),
  splash: z.array(ring).max(4).default([]).describe("Rings around the hit, from the inside out."),
  bounce: bounce.optional().describe("The shot goes on to the nearest creep that it has not hit."),
  ramp: ramp.optional().describe("Damage grows while it stays on one creep."),
  critChance: amount(0, 1).default(0).describe("The chance of a critical hit, from 0 to 1."),
  critMultiplier: amount(0, 100).default(2).describe("What a critical hit multiplies the damage by."),
  element,
  pierce: byLevel(whole(0, 50))
    .default(0)
    .describe("For a bullet or laser: it goes straight on, and hits up to so many of the creeps that it meets."),
  minRange: byLevel(between(0, 1000)).default(0).describe("It aims at nothing nearer than this, in units."),
});

const squad = z.strictObject({
  look: forShow(byLevel(z.enum(SOLDIER_LOOKS)).describe("Their drawing.")),
  count: byLevel(whole(1, 6)).describe("How many soldiers."),
  hp: byLevel(between(1, 1_000_000)).describe("The hit points of each."),
  returns: byLevel(between(1, 600)).default(10).describe("Seconds until one who has fallen comes back."),
});

const level = z.strictObject({
  description: forShow(description.unwrap().optional().describe("What this level brings, in place of the family's.")),
  cost: whole(0, 1_000_000).describe("Gold to build it, or to upgrade to it."),
  range: between(0, 4000).default(0).describe("In units. A cell is 30."),
  cooldown: whole(0, 9000).default(0).describe("Ticks between attacks. A second is 30."),
  damage: between(0, 1_000_000).default(0).describe("Of one hit."),
  hp: between(0, 1_000_000).default(0).describe("Hit points, for a unit in a lane. With 0, nothing can hurt it."),
});

const branch = level.extend({
  name,
  description,
  weapon: changesTo(weapon).optional().describe("The fields of the family's weapon that it changes."),
  squad: changesTo(squad).optional().describe("The fields of the family's squad that it changes."),
  modifiers: modifiers.describe("Added to the family's."),
  abilities: abilities.describe("Added to the family's. One with the name of a family's ability replaces it."),
});

export const tower = z.strictObject({
  name,
  description,
  look: forShow(z.enum(TOWER_LOOKS).describe("Its drawing.")),
  targeting: z.enum(TARGETINGS).default("first").describe("Which creep a new tower prefers."),
  weapon: weapon.optional().describe("How it attacks, if it does."),
  squad: squad
    .optional()
    .describe("Makes it a barracks: soldiers wield its `melee` weapon at a rally point in its range."),
  priceRise: between(0, 10)
    .default(0)
    .describe("The share of its cost that is added for each one that the team has standing."),
  modifiers: modifiers.describe("Lasting changes to its own stats."),
  abilities: abilities.describe("Written once, with lists for what changes by level."),
  levels: z.array(level).min(1).max(10).describe("Its levels, in order."),
  branches: table(branch, 1, 4).optional().describe("The choice that follows the last level, by id."),
});

export type TowerRow = z.output<typeof tower>;
export type BranchRow = z.output<typeof branch>;
export type WeaponRow = z.output<typeof weapon>;
