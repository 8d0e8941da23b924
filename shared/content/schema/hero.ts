import { z } from "zod";
import { BOON_LOOKS, HERO_LOOKS, POWER_LOOKS } from "../looks.ts";
import { HITS, TARGETINGS } from "../words.ts";
import { abilities, effects, element, modifiers } from "./ability.ts";
import { between, description, forShow, id, name, whole } from "./fields.ts";
import { weapon } from "./tower.ts";

/** A hero is at level 1, and gains a rank for each quarter of their first hit points that the creeps gain. So do its powers. */
export const hero = z.strictObject({
  name,
  job: forShow(name.describe("What it is for, in a few words.")),
  description,
  look: forShow(z.enum(HERO_LOOKS).describe("Its drawing.")),
  hp: between(1, 1_000_000).describe("Its hit points. They come back while nothing hurts it."),
  speed: between(10, 600).describe("How fast it walks, in units a second."),
  returns: between(1, 600).default(15).describe("Seconds from its fall until it is back at the keep."),
  range: between(10, 1000).describe("In units. Hand to hand, how far it goes from its post."),
  cooldown: whole(1, 9000).describe("Ticks between attacks."),
  damage: between(0, 1_000_000).describe("Of one hit."),
  targeting: z.enum(TARGETINGS).default("first").describe("Which creep it prefers."),
  weapon: weapon.describe("How it attacks. With `melee`, it blocks."),
  blocks: whole(1, 8).default(1).describe("Hand to hand, how many creeps it stops at once."),
  modifiers: modifiers.describe("Lasting changes to its stats, usually by `perRank`."),
  abilities: abilities.describe("What it does by itself, such as an aura for the families that it favours."),
  powers: z.array(id).max(4).default([]).describe("The ids of its powers."),
});

export const power = z.strictObject({
  name,
  description,
  look: forShow(z.enum(POWER_LOOKS).describe("Its icon, and what the board shows of it.")),
  cooldown: between(1, 600).describe("Seconds until it is ready again. They run only while a wave is on."),
  radius: between(10, 1000).describe("Of its circle, in units."),
  delay: between(0, 10).default(0).describe("Seconds from the cast until it lands."),
  lasts: between(0, 60).default(0).describe("Seconds for which it then goes on."),
  every: between(0.1, 60).default(0.5).describe("Seconds between its pulses while it lasts."),
  effects: effects.describe("What it does each time. `target` is the creeps in its circle, and `self` the hero."),
});

const weaponGains = z.strictObject({
  targets: whole(0, 10).default(0).describe("More creeps shot at once, or more traps."),
  pierce: whole(0, 20).default(0).describe("More creeps that a bullet or laser goes through."),
  bounces: whole(0, 10).default(0).describe("More bounces."),
  splash: between(0, 200)
    .default(0)
    .describe("Units added to its outer ring. A weapon with none gains one, at half damage."),
  hits: z.enum(HITS).optional().describe("Which creeps it can now hit."),
  element,
});

const powerGains = z.strictObject({
  id: id.describe("The power. Only a hero who has it is offered the boon."),
  cooldown: between(-0.9, 10).default(0).describe("As a share: -0.25 is a quarter less."),
  radius: between(-0.9, 10).default(0).describe("As a share."),
  strength: between(-1, 10).default(0).describe("Of its damage and healing, as a share."),
  lasts: between(0, 60).default(0).describe("Seconds added."),
  effects: effects.optional().describe("Added to its own."),
});

export const boon = z.strictObject({
  name,
  description,
  look: forShow(z.enum(BOON_LOOKS).describe("Its icon.")),
  heroes: z.array(id).min(1).max(32).optional().describe("Only these heroes are offered it."),
  team: z.boolean().default(false).describe("Whether it holds for every seat, while its taker's seat counts."),
  towers: z
    .union([z.literal("all"), z.array(id).min(1).max(16)])
    .optional()
    .describe("The families that gain what follows. Without it, the hero does."),
  modifiers: modifiers.describe("Added to their own."),
  abilities: abilities.describe("Added to their own."),
  weapon: weaponGains.optional().describe("What their weapon gains."),
  blocks: whole(0, 4).default(0).describe("More creeps stopped by a hero, or more soldiers in a barracks."),
  power: powerGains.optional().describe("What one power gains."),
});

export type HeroRow = z.output<typeof hero>;
export type PowerRow = z.output<typeof power>;
export type BoonRow = z.output<typeof boon>;
