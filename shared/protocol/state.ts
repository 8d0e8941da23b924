import { type FieldBuilder, schema, type SchemaType, t } from "@colyseus/schema";
import type { Skill } from "../bots/bot.ts";
import type { Targeting } from "../content/words.ts";
import type { Limit } from "../sim/budget.ts";
import type { Settings } from "../sim/match.ts";
import type { Standing, World } from "../sim/world.ts";

/** The state that a room syncs. docs/protocol.md describes each field. */

export type Phase = "lobby" | World["phase"];

export const PlayerState = schema(
  {
    name: t.string().default(""),
    gold: t.number().default(0),
    connected: t.boolean().default(false),
    host: t.boolean().default(false),
    /** The session that holds this player now, by which a client finds itself. */
    session: t.string().default(""),
    colour: t.uint8().default(0),
    /** Has given up the seat, so that anyone may manage its towers. */
    left: t.boolean().default(false),
    ready: t.boolean().default(false),
    /** A bot's skill; empty for a person. */
    bot: t.string<Skill | "">().default(""),
    /** In this match. They are brought up to date once a second. */
    kills: t.number().default(0),
    damage: t.number().default(0),
    spent: t.number().default(0),
    /** Stays the same for one person in one room, whatever their name, role or session. Chat and pings are `from` it. */
    person: t.string().default(""),
    /** Whether its seat counts: `new` until its first command, and `rests` after long without one. Empty with no seat. */
    standing: t.string<Standing["status"] | "">().default(""),
    /** The cell that it points at, as "x,y", and the family or power that it holds there. Each may be empty. */
    cursor: t.string().default(""),
    holdsTower: t.string().default(""),
    holdsPower: t.string().default(""),
  },
  "Player",
);
export type PlayerState = SchemaType<typeof PlayerState>;

export const WatcherState = schema(
  { name: t.string().default(""), session: t.string().default(""), person: t.string().default("") },
  "Watcher",
);
export type WatcherState = SchemaType<typeof WatcherState>;

/** `health` with all hit points. */
export const FULL_HEALTH = 255;

/** The fields that towers and creeps share. */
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

/** A player's hero. In a lobby it has only a `kind`. */
export const HeroState = schema(
  {
    kind: t.string().default(""),
    /** By id, the tick at which each is ready. */
    powers: t.map("number"),
    /** The ids of the boons on offer, and of those taken. */
    offer: t.array("string"),
    boons: t.array("string"),
    rank: t.uint8().default(0),
    /** Its key in `fighters`. */
    fighter: t.string().default(""),
    /** Whether its player came to a match under way, and can still `pick` another. */
    mayPick: t.boolean().default(false),
  },
  "Hero",
);
export type HeroState = SchemaType<typeof HeroState>;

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

export const MatchState = schema(
  {
    matchId: t.string().default(""),
    pack: t.string().default(""),
    /** The hash of the pack's tables. A saved match keeps the version that it began with. */
    packVersion: t.string().default(""),
    map: t.string().default(""),
    mode: t.string().default(""),
    seed: t.uint32().default(0),
    wallets: t.string<Settings["wallets"]>().default("separate"),
    phase: t.string<Phase>().default("lobby"),
    paused: t.boolean().default(false),
    speed: t.uint8().default(1),
    /** The names of who last set each. `pausedBy` is empty when the room paused itself. */
    pausedBy: t.string().default(""),
    speedBy: t.string().default(""),
    listed: t.boolean().default(false),
    locked: t.boolean().default(false),
    hostPaces: t.boolean().default(false),
    /** False while what has been answered is not durable. The match plays on, and is saved when the store returns. */
    saving: t.boolean().default(true),
    /** Whether the match counts for high scores, which a retry or a newcomer in the last wave ends. */
    ranked: t.boolean().default(true),

    tick: t.number().default(0),
    wave: t.number().default(0),
    lives: t.number().default(0),
    score: t.number().default(0),
    towersBuilt: t.number().default(0),
    /** The tick at which the next wave comes by itself, or 0. */
    nextWaveAt: t.number().default(0),
    /** While a wave is spawning, the next cannot be called. */
    spawning: t.boolean().default(false),
    /** The coins for calling the next wave now. */
    bonus: t.number().default(0),
    /** How many of each creep the next wave holds. */
    upcoming: t.map("number"),

    players: t.map(PlayerState),
    spectators: t.uint16().default(0),
    towers: t.map(TowerState),
    creeps: t.map(CreepState),
    /** The corners of each route in cells, as "x,y x,y …". */
    routes: t.map("string"),
    /** For the id of each lane's route, the tick at which its mower set off, or 0 while it waits. */
    mowers: t.map("number"),

    /** The spectators, by session. */
    watchers: t.map(WatcherState),
    /** True while the room runs slower than its speed, so as to leave the other rooms their share of the server. */
    slowed: t.boolean().default(false),
    /** The limit of the simulation's budget that ended the match, if one did. */
    limit: t.string<Limit | "">().default(""),

    /** The seats that count, and at least 1. */
    teamSize: t.uint8().default(1),
    /** By key of `players`. Empty in a pack without heroes. */
    heroes: t.map(HeroState),
    fighters: t.map(FighterState),
    zones: t.map(ZoneState),
    traps: t.map(TrapState),
    plans: t.map(PlanState),
    /** Whether a newcomer began to play in the last wave, which ends `ranked` and forfeits the stars. */
    tooLate: t.boolean().default(false),
  },
  "Match",
);
export type MatchState = SchemaType<typeof MatchState>;
