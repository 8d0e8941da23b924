import { type FieldBuilder, schema, type SchemaType, t } from "@colyseus/schema";
import type { Targeting } from "../content/words.ts";

/** The part of the synced state that is on the board. */

/** `health` with all hit points. */
export const FULL_HEALTH = 255;

/** The fields that towers, creeps and fighters share. */
function condition(): {
  health: FieldBuilder<number, true>;
  buffs: FieldBuilder<string, true>;
  stunned: FieldBuilder<boolean, true>;
} {
  return {
    health: t.uint8().default(FULL_HEALTH),
    /** The ids of its buffs, with spaces between. */
    buffs: t.string().default(""),
    stunned: t.boolean().default(false),
  };
}

export const TowerState = schema(
  {
    kind: t.string().default(""),
    level: t.uint8().default(1),
    x: t.uint8().default(0),
    y: t.uint8().default(0),
    owner: t.string().default(""),
    targeting: t.string<Targeting>().default("first"),
    /** All that was paid for it, in coins. */
    spent: t.number().default(0),
    kills: t.number().default(0),
    branch: t.string().default(""),
    rank: t.uint8().default(0),
    /** With its modifiers, in whole units. */
    range: t.uint16().default(0),
    /** The key of the creep that its beam is on, or 0. */
    beam: t.number().default(0),
    ...condition(),
    /** A barracks' rally cell, as "x,y". */
    rally: t.string().optional(),
    /** With spaces between: how far each of its abilities has counted, and how often each of its buffs has piled up. */
    counts: t.string().optional(),
    stacks: t.string().optional(),
    /** The size or the id of the creeps that it aims at before others. */
    prefers: t.string().optional(),
  },
  "Tower",
);
export type TowerState = SchemaType<typeof TowerState>;

/** A trajectory, not a position: it changes only when the route or the speed does. */
export const CreepState = schema(
  {
    kind: t.string().default(""),
    route: t.number().default(0),
    distance: t.number().default(0),
    since: t.number().default(0),
    speed: t.number().default(0),
    maxHp: t.number().default(0),
    ...condition(),
    // Those without a default cost no bytes for the creeps that never have them.
    /** What is left of its barrier, from 0 to 255. */
    barrier: t.uint8().optional(),
    hidden: t.boolean().optional(),
    stacks: t.string().optional(),
  },
  "Creep",
);
export type CreepState = SchemaType<typeof CreepState>;

/** A hero or soldier on the board, as a trajectory (see sim/space/walk.ts). */
export const FighterState = schema(
  {
    /** The key of its player and, for a soldier, of its barracks. */
    owner: t.string().default(""),
    barracks: t.string().default(""),
    /** Its corners in units, as "x,y x,y …". With only one, it stands there. */
    path: t.string().default(""),
    since: t.number().default(0),
    speed: t.number().default(0),
    /** Where it has been told to stand, in units, as "x,y". */
    post: t.string().default(""),
    /** Whether it is out of the fight: it has fallen until the tick `backAt` or, with 0 there, its seat does not count. */
    out: t.boolean().default(false),
    backAt: t.number().default(0),
    /** The key of the creep that its beam is on, or 0. */
    beam: t.number().default(0),
    ...condition(),
    /** With its modifiers, in whole units. */
    range: t.uint16().default(0),
  },
  "Fighter",
);
export type FighterState = SchemaType<typeof FighterState>;

/** In units. */
const place = (): Record<"x" | "y", FieldBuilder<number, true>> => ({
  x: t.uint16().default(0),
  y: t.uint16().default(0),
});

/** A power on the board, until its last pulse. */
export const ZoneState = schema(
  {
    power: t.string().default(""),
    owner: t.string().default(""),
    ...place(),
    radius: t.uint16().default(0),
    until: t.number().default(0),
  },
  "Zone",
);
export type ZoneState = SchemaType<typeof ZoneState>;

export const TrapState = schema({ tower: t.string().default(""), ...place() }, "Trap");
export type TrapState = SchemaType<typeof TrapState>;

/** A build, or with the key of a tower in `upgrades` an upgrade, that any player may pay for. `x` and `y` are its cell. */
export const PlanState = schema(
  {
    owner: t.string().default(""),
    x: t.uint8().default(0),
    y: t.uint8().default(0),
    /** The tower as it would be. */
    kind: t.string().default(""),
    level: t.uint8().default(1),
    branch: t.string().default(""),
    upgrades: t.string().default(""),
  },
  "Plan",
);
export type PlanState = SchemaType<typeof PlanState>;

/** A build or an upgrade that can be undone until the tick `until`, while its tower is at this `level`. */
export const PurchaseState = schema(
  {
    tower: t.string().default(""),
    level: t.uint8().default(1),
    /** The key of the player who paid. */
    payer: t.string().default(""),
    coins: t.number().default(0),
    until: t.number().default(0),
  },
  "Purchase",
);
export type PurchaseState = SchemaType<typeof PurchaseState>;
