import { type FieldBuilder, schema, type SchemaType, t } from "@colyseus/schema";
import type { Skill } from "../bots/bot.ts";
import type { Targeting } from "../content/words.ts";
import type { Limit } from "../sim/budget.ts";
import type { Settings } from "../sim/match.ts";
import type { World } from "../sim/world.ts";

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
  },
  "Creep",
);
export type CreepState = SchemaType<typeof CreepState>;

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
    /** Whether the match counts for high scores, which a retry ends. */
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
  },
  "Match",
);
export type MatchState = SchemaType<typeof MatchState>;
