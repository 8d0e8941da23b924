import { z } from "zod";
import { SHOT_LOOKS, TOWER_LOOKS } from "../looks.ts";
import { HITS, TARGETINGS, WEAPONS } from "../words.ts";
import { between, byLevel, description, name, whole } from "./fields.ts";

const ring = z.strictObject({
  radius: byLevel(between(1, 1000)).describe("In units."),
  share: byLevel(between(0, 1)).default(1).describe("The share of the damage dealt inside this ring."),
});

const weapon = z.strictObject({
  kind: z.enum(WEAPONS).describe("How the shot travels."),
  look: z.enum(SHOT_LOOKS).describe("The drawing of the shot."),
  hits: byLevel(z.enum(HITS)).default("both").describe("Which creeps it can hit."),
  speed: byLevel(between(30, 3000)).default(400).describe("Of the shot, in units a second."),
  turn: byLevel(between(1, 180)).default(180).describe("Degrees a tick. It fires only once it faces its target."),
  shown: byLevel(whole(1, 60)).default(4).describe("Ticks for which a laser is drawn."),
  splash: z.array(ring).max(4).default([]).describe("Rings around the hit, from the inside out."),
});

const level = z.strictObject({
  cost: whole(0, 1_000_000).describe("Gold to build it, or to upgrade to it."),
  range: between(0, 4000).default(0).describe("In units. A cell is 30."),
  cooldown: whole(0, 9000).default(0).describe("Ticks between attacks. A second is 30."),
  damage: between(0, 1_000_000).default(0).describe("Of one hit."),
});

export const tower = z.strictObject({
  name,
  description,
  look: z.enum(TOWER_LOOKS).describe("Its drawing."),
  targeting: z.enum(TARGETINGS).default("first").describe("Which creep a new tower prefers."),
  weapon: weapon.describe("How it attacks."),
  levels: z.array(level).min(1).max(10).describe("Its levels, in order."),
});

export type TowerRow = z.output<typeof tower>;
export type WeaponRow = z.output<typeof weapon>;
