import { z } from "zod";
import { BUFF_LOOKS } from "../looks.ts";
import { HITS, SIZES, SPELL, STATS, TRIGGERS } from "../words.ts";
import { amount, between, forShow, id, name, whole } from "./fields.ts";

export const modifier = z.strictObject({
  stat: z.enum(STATS).describe("What it changes."),
  amount: amount(-100, 100).describe(
    "A share: 0.3 is 30% more, and -0.5 is half. For `critMultiplier`, what is added.",
  ),
  against: z.array(id).max(16).default([]).describe("For `damage`: only against these sizes or categories."),
});

export const modifiers = z.array(modifier).max(16).default([]);

const aim = {
  to: z
    .enum(["target", "self", "creeps", "towers"])
    .default("target")
    .describe("Whom it touches. With no target, `target` is the bearer. `creeps` and `towers` are all in `radius`."),
  radius: amount(0, 4000).optional().describe("In units. Without it, a tower's own range."),
  around: z.enum(["target", "self"]).default("target").describe("The middle of that circle."),
  hits: z.enum(HITS).default("both").describe("Which creeps in the circle it touches."),
};

export const effect = z.discriminatedUnion("do", [
  z.strictObject({
    do: z.literal("damage").describe("Deals damage, which no shield stops and which sets off no `damage` or `hurt`."),
    amount: amount(0, 1_000_000).default(0).describe("Damage dealt."),
    ofHit: amount(0, 100).default(0).describe("Further damage, as a share of the hit that set it off."),
    attack: id.default(SPELL).describe("Its attack type."),
    ...aim,
  }),
  z.strictObject({ do: z.literal("buff").describe("Applies a buff."), buff: id.describe("Its id."), ...aim }),
  z.strictObject({
    do: z.literal("stun").describe("Stops a creep from moving, or a tower from attacking."),
    seconds: amount(0, 60).describe("For how long."),
    ...aim,
  }),
  z.strictObject({ do: z.literal("kill").describe("Kills a creep outright, or destroys a tower."), ...aim }),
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
    do: z.literal("gold").describe("Pays the tower's owner or, from a creep, every seat."),
    amount: amount(0, 100_000).describe("Gold paid."),
  }),
]);

const effects = z.array(effect).min(1).max(8);

const conditions = z.strictObject({
  size: z.array(z.enum(SIZES)).min(1).optional().describe("The creep is of one of these sizes."),
  category: z.array(id).min(1).max(16).optional().describe("The creep is of one of these categories."),
  healthBelow: between(0, 1).optional().describe("The creep has less than this share of its hit points."),
  towerWithin: between(1, 4000).optional().describe("A tower stands within this many units of the creep."),
});

export const ability = z.strictObject({
  name,
  on: z.enum(TRIGGERS).describe("What sets it off."),
  every: between(0, 3600).default(0).describe("Seconds from one use to the next. `periodic` needs it."),
  when: conditions.default({}).describe("What must hold of the target or, without one, of the bearer."),
  chance: amount(0, 1).default(1).describe("From 0 to 1."),
  chanceAgainst: z
    .partialRecord(z.enum(SIZES), amount(0, 1))
    .default({})
    .describe("Another chance for targets of some sizes."),
  effects: effects.describe("What it does, in order."),
});

export const abilities = z.array(ability).max(8).default([]);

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
});

export type Modifier = z.output<typeof modifier>;
export type Effect = z.output<typeof effect>;
export type Ability = z.output<typeof ability>;
export type BuffRow = z.output<typeof buff>;
