import { z } from "zod";
import { CREEP_LOOKS, SHOT_LOOKS } from "../looks.ts";
import { HOLDS, PLAIN, SIZES } from "../words.ts";
import { abilities } from "./ability.ts";
import { between, description, forShow, id, name, whole } from "./fields.ts";

const endless = z.strictObject({
  count: whole(1, 1000).describe("Creeps in such a wave."),
  interval: between(0, 60).default(1).describe("Seconds between them."),
  weight: between(0, 1_000_000).describe("Its weight in the draw is `weight + wave × growth`."),
  growth: between(0, 1_000_000).default(0).describe("Weight gained with each wave."),
});

const bite = z.strictObject({
  damage: between(0.1, 1_000_000).describe("Hit points taken from a unit, hero or soldier."),
  cooldown: whole(1, 9000).default(30).describe("Ticks between bites."),
});

const phase = z.strictObject({
  creep: id.describe("The creep that it turns into, keeping its hit points and its place."),
  below: between(0.01, 0.99).describe("At this share of its hit points."),
});

export const creep = z.strictObject({
  name,
  description,
  look: forShow(z.enum(CREEP_LOOKS).describe("Its drawing.")),
  hp: between(0.1, 1_000_000_000).describe("Hit points in wave 1, with one seat."),
  speed: between(1, 600).describe("In units a second."),
  bounty: between(0, 100_000).describe("Gold paid to the team for the kill."),
  lives: whole(0, 1_000_000).default(1).describe("Lives lost when it leaks."),
  size: z.enum(SIZES).default("normal").describe("Creeps of size `air` fly straight from entry to exit."),
  category: id.optional().describe("A word that abilities and modifiers can ask for, such as `undead`."),
  armour: id.default(PLAIN).describe("Its armour type: a column of the damage table, or `plain`."),
  spellImmune: z.boolean().default(false).describe("Whether it ignores spell damage."),
  flock: forShow(z.boolean().default(false).describe("Whether it is drawn swarming about its place on the route.")),
  experience: between(0, 10_000).default(1).describe("What its killer gains towards the next rank."),
  bite: bite.optional().describe("In a lane, it stops to eat a unit in its way. It also bites whoever blocks it."),
  abilities: abilities.describe("What it does."),
  shield: between(0, 1_000_000).default(0).describe("Taken off each hit, though a tenth of the hit always lands."),
  barrier: between(0, 100)
    .default(0)
    .describe(
      "A shield that wears down, as a share of its hit points. While it stands, nothing of a tower's takes hold.",
    ),
  hidden: z
    .boolean()
    .default(false)
    .describe("Nothing aims at it until it is revealed or blocked. Areas and traps hit it."),
  immune: z.array(z.enum(HOLDS)).max(HOLDS.length).default([]).describe("What does not hold it back."),
  shot: forShow(z.enum(SHOT_LOOKS).optional().describe("The drawing of what it throws at heroes and soldiers.")),
  becomes: phase.optional().describe("Its next phase."),
  endless: endless.optional().describe("Puts it in the draw for endless waves."),
});

export type CreepRow = z.output<typeof creep>;
