import { schema, type SchemaType, t } from "@colyseus/schema";
import type { Skill } from "../bots/bot.ts";
import type { Limit } from "../sim/budget.ts";
import type { Settings } from "../sim/match.ts";
import type { Standing, World } from "../sim/world.ts";
import { CreepState, FighterState, PlanState, PurchaseState, TowerState, TrapState, ZoneState } from "./board-state.ts";

export * from "./board-state.ts";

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
    /** The number by which events name it, or -1 with no seat. */
    seat: t.int8().default(-1),
    /** The ids of the looks that its hero wears, with spaces between. They change nothing in play. */
    outfit: t.string().default(""),
  },
  "Player",
);
export type PlayerState = SchemaType<typeof PlayerState>;

export const WatcherState = schema(
  { name: t.string().default(""), session: t.string().default(""), person: t.string().default("") },
  "Watcher",
);
export type WatcherState = SchemaType<typeof WatcherState>;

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

export const MatchState = schema(
  {
    matchId: t.string().default(""),
    pack: t.string().default(""),
    /** The hash of the pack's tables: in a lobby as it is offered, and in a match as it is played. */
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

    /** By a number that is highest for the latest. */
    purchases: t.map(PurchaseState),
    autoWaves: t.boolean().default(false),
    hostCalls: t.boolean().default(false),
    /** The key of the player who called the latest wave. Empty if it came by itself. */
    calledBy: t.string().default(""),

    /** At most one of these three is not empty. `daily` is a date. */
    stage: t.string().default(""),
    daily: t.string().default(""),
    sharedMap: t.string().default(""),
    /** Whether the stage is played as its challenge. */
    challenge: t.boolean().default(false),
    /** All that are in force: the host's, and those of the challenge or the day. */
    twists: t.array("string"),
  },
  "Match",
);
export type MatchState = SchemaType<typeof MatchState>;
