import { z } from "zod";
import { BUFF_LOOKS } from "../looks.ts";
import { HITS, SIZES, SPELL, STATS, STRIKERS, TRIGGERS } from "../words.ts";
import { amount, between, forShow, id, name, whole } from "./fields.ts";

export const modifier = z.strictObject({
  stat: z.enum(STATS).describe("What it changes."),
  amount: amount(-100, 100).describe(
    "A share: 0.3 is 30% more, and -0.5 is half. For `critMultiplier`, what is added.",
  ),
  against: z.array(id).max(16).default([]).describe("For `damage`: only against these sizes or categories."),
});

export const modifiers = z.array(modifier).max(16).default([]);

export const element = id.optional().describe("A word that `struck` abilities can ask for, such as `fire`.");

const aim = {
  to: z
    .enum(["target", "self", "creeps", "towers", "allies"])
    .default("target")
    .describe(
      "Whom it touches. With no target, `target` is the bearer. The others are all in `radius`: `allies` are heroes and soldiers.",
    ),
  radius: amount(0, 4000)
    .optional()
    .describe("In units. Without it, a tower's or hero's own range, or a power's circle."),
  around: z.enum(["target", "self"]).default("target").describe("The middle of that circle."),
  hits: z.enum(HITS).default("both").describe("Which creeps in the circle it touches."),
  families: z.array(id).min(1).max(16).optional().describe("For `towers`: only those of these families."),
  most: whole(1, 100).optional().describe("Only so many of those in the circle, the nearest first."),
};

export const effect = z.discriminatedUnion("do", [
  z.strictObject({
    do: z.literal("damage").describe("Deals damage, which no shield stops and which sets off no `damage` or `hurt`."),
    amount: amount(0, 1_000_000).default(0).describe("Damage dealt."),
    ofHit: amount(0, 100).default(0).describe("Further damage, as a share of the hit that set it off."),
    ofAttack: amount(0, 100)
      .optional()
      .describe("Further damage, as a share of its tower's or hero's own attack, with its bonuses and criticals."),
    attack: id.default(SPELL).describe("Its attack type."),
    element,
    critChance: amount(0, 1).optional().describe("The chance that it is critical, from 0 to 1."),
    critMultiplier: amount(0, 100).optional().describe("What that multiplies it by. Without it, 2."),
    ...aim,
  }),
  z.strictObject({
    do: z.literal("buff").describe("Applies a buff."),
    buff: id.describe("Its id."),
    strength: amount(0, 1000).optional().describe("What the buff's modifiers, damage and healing are multiplied by."),
    seconds: amount(0, 3600).optional().describe("How long it lasts, in place of the buff's own time."),
    ...aim,
  }),
  z.strictObject({
    do: z.literal("stun").describe("Stops a creep from moving, or a tower, hero or soldier from attacking."),
    seconds: amount(0, 60).describe("For how long."),
    ...aim,
  }),
  z.strictObject({
    do: z.literal("kill").describe("Kills a creep outright, destroys a tower, or fells a hero or soldier."),
    ...aim,
  }),
  z.strictObject({
    do: z.literal("heal").describe("Restores hit points."),
    share: amount(0, 1).describe("As a share of the full hit points."),
    ...aim,
  }),
  z.strictObject({
    do: z.literal("spawn").describe("Adds creeps to the wave, where a creep stands."),
    creep: id.describe("Their id."),
    count: whole(1, 50).default(1).describe("How many."),
    ...aim,
  }),
  z.strictObject({
    do: z.literal("gold").describe("Pays the tower's or hero's owner or, from a creep, every seat."),
    amount: amount(0, 100_000).describe("Gold paid."),
  }),
  z.strictObject({
    do: z
      .literal("push")
      .describe("Knocks a creep back along its route. A champion goes half as far, and a boss a fifth."),
    distance: amount(0, 1000).describe("In units."),
    ...aim,
  }),
  z.strictObject({
    do: z.literal("pull").describe("Draws creeps along their routes towards the middle of the circle."),
    distance: amount(0, 1000).describe("The furthest, in units. Champions and bosses resist as they do a push."),
    ...aim,
  }),
  z.strictObject({ do: z.literal("cleanse").describe("Takes a buff off."), buff: id.describe("Its id."), ...aim }),
  z.strictObject({
    do: z.literal("hasten").describe("Shortens the wait for its owner's powers."),
    seconds: amount(0, 600).describe("By how much."),
  }),
]);

export const effects = z.array(effect).min(1).max(8);

const conditions = z.strictObject({
  size: z.array(z.enum(SIZES)).min(1).optional().describe("The creep is of one of these sizes."),
  category: z.array(id).min(1).max(16).optional().describe("The creep is of one of these categories."),
  healthBelow: between(0, 1).optional().describe("The creep has less than this share of its hit points."),
  towerWithin: between(1, 4000).optional().describe("A tower stands within this many units of the creep."),
  buff: id.optional().describe("It bears this buff."),
  stacks: whole(1, 100).optional().describe("It bears at least so many stacks of that buff."),
  element: z.array(id).min(1).max(8).optional().describe("For `struck`: the blow has one of these elements."),
  by: z.enum(STRIKERS).optional().describe("For `struck`: what the blow came from."),
});

export const ability = z.strictObject({
  name,
  on: z.enum(TRIGGERS).describe("What sets it off."),
  every: between(0, 3600).default(0).describe("Seconds from one use to the next. `periodic` needs it."),
  count: whole(2, 1000).optional().describe("It is used only every so many times that its conditions hold."),
  when: conditions.default({}).describe("What must hold of the target or, without one, of the bearer."),
  chance: amount(0, 1).default(1).describe("From 0 to 1."),
  chanceAgainst: z
    .partialRecord(z.enum(SIZES), amount(0, 1))
    .default({})
    .describe("Another chance for targets of some sizes."),
  effects: effects.describe("What it does, in order."),
});

export const abilities = z.array(ability).max(8).default([]);

/** A buff keeps no timer or counter of its own. */
const carried = ability.omit({ every: true, count: true }).extend({
  on: z.enum(TRIGGERS).extract(["attack", "damage", "kill", "hurt", "death", "struck"]).describe("What sets it off."),
  combination: z
    .boolean()
    .default(false)
    .describe("For `struck`: it uses the buff up, and the board names it and both its makers."),
});

export const buff = z.strictObject({
  name,
  look: forShow(z.enum(BUFF_LOOKS).describe("Its icon and colour.")),
  seconds: amount(0, 3600).default(1).describe("How long it lasts. From an aura, it holds while in range instead."),
  group: id.optional().describe("Its stacking group, in which one buff holds at a time. Without one, its own id."),
  modifiers: modifiers.describe("What it changes while it holds."),
  periodic: z
    .strictObject({
      every: between(0.1, 60).describe("Seconds between pulses."),
      effects: effects.describe("What each pulse does. The bearer is the target."),
    })
    .optional()
    .describe("Something that it does again and again."),
  stacks: whole(1, 100).default(1).describe("How often it can pile up on one bearer. Each stack counts in full."),
  reveals: z.boolean().default(false).describe("Whether a hidden creep that bears it can be seen."),
  abilities: z
    .array(carried)
    .max(8)
    .default([])
    .describe("What its bearer does while it holds, on behalf of its caster."),
});

export type Modifier = z.output<typeof modifier>;
export type Effect = z.output<typeof effect>;
export type Ability = z.output<typeof ability>;
export type CarriedAbility = z.output<typeof carried>;
export type BuffRow = z.output<typeof buff>;
