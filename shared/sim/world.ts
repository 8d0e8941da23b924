import type { Grade } from "../content/amounts.ts";
import type { Targeting } from "../content/words.ts";
import type { Point } from "../math/geometry.ts";
import type { Seeded } from "../math/random.ts";
import type { Limit } from "./budget.ts";
import type { Missile } from "./combat/missile.ts";
import type { Route, Trajectory } from "./space/trajectory.ts";

/**
 * All that changes in a match, as plain data that survives a trip through JSON.
 * It holds no object of the pack, so that a new field there changes no hash.
 * Gold and score are in hundredths, times in ticks, lengths in units. Lists of entities are in order of id.
 */
export interface World extends Seeded {
  tick: number;
  phase: "playing" | Outcome;
  /** Only once the match has been ended for passing it. */
  limit?: Limit;
  lives: number;
  score: number;

  seats: Seat[];
  /** The gold that each seat has been given so far, which a new seat starts with. */
  share: number;
  incomeAt: number;

  /** The number of the last wave that began. */
  wave: number;
  /** The waves that are not yet cleared. */
  waves: Wave[];
  /** The next wave, drawn ahead so that players can see it coming. Empty after the last. */
  upcoming: WaveGroup[];
  nextWaveAt: number;

  routes: Route[];
  /** For each of the map's routes, the ids of the routes that new creeps take. */
  entries: { ground: number; air: number }[];
  mowers: Mower[];

  towers: Tower[];
  creeps: Creep[];
  shots: Shot[];
  /** Counts, from which the next ids follow. */
  routesLaid: number;
  towersBuilt: number;
  creepsSpawned: number;
}

/** The tick of what is not going to happen. JSON has no infinity. */
export const NEVER = 0x3fff_ffff;

export type Outcome = "won" | "lost" | "ended";

export interface Seat {
  gold: number;
  /** False once its player has left for good. */
  taken: boolean;
  kills: number;
  damage: number;
  spent: number;
}

/** A run of creeps in a wave's timeline. Its times are in seconds, as in a pack. */
export interface WaveGroup {
  creep: string;
  count: number;
  interval: number;
  delay: number;
  /** The number of one of the map's routes, from 1, or how to choose among them. */
  route: number | "each" | "random";
  /** What its creeps' hit points are multiplied by. */
  hp: number;
}

export interface Wave {
  number: number;
  beganAt: number;
  /** What its creeps' hit points are multiplied by. */
  strength: number;
  /** The groups that have creeps left to spawn. */
  spawning: { group: WaveGroup; spawned: number }[];
  /** Creeps that an ability has called for, and that have yet to appear. */
  children: Birth[];
  alive: number;
}

/** Where a creep starts, and what its table's hit points are multiplied by. */
export interface Birth {
  spec: number;
  entry: number;
  route: number;
  distance: number;
  strength: number;
}

export interface Mower {
  entry: number;
  startedAt: number;
}

/** What towers and creeps have in common. */
interface Body {
  id: number;
  /** An index into `Tables.specs` or `Tables.creepSpecs`. */
  spec: number;
  hp: number;
  /** Sold, dead or leaked. */
  gone: boolean;
  buffs: Buff[];
  /** 0 when it is not stunned. */
  stunnedUntil: number;
  /** For each of its abilities, the tick from which it can be used again. */
  timers: number[];
  /** Nothing of the above runs out before this tick. */
  wakeAt: number;
  /** When it can next attack or bite, and the id of the creep or tower that it is after, or 0. */
  readyAt: number;
  target: number;
}

/** `x` and `y` are the middle of its cell. */
export interface Tower extends Body, Point {
  is: "tower";
  seat: number;
  /** What each seat has paid towards it. */
  paid: number[];
  targeting: Targeting;
  heading: Point;
  /** With its modifiers. */
  range: number;
  /** Attacks in a row on its present target. */
  streak: number;
  /** The creeps in its range, if it has an ability that waits for them to enter. */
  near: number[];
  kills: number;
  experience: number;
  rank: number;
}

export interface Creep extends Body, Trajectory {
  is: "creep";
  wave: number;
  /** Which of the map's routes it came by, and the id of the route that it is on. */
  entry: number;
  route: number;
  arrivesAt: number;
  maxHp: number;
}

export type Actor = Tower | Creep;

/** The tower behind a shot or a buff, as it was then. It is a copy, since both outlive its sale. */
export interface Source extends Grade {
  tower: number;
  spec: number;
  seat: number;
}

export interface Buff {
  kind: string;
  /** Null if a creep cast it. */
  source: Source | null;
  strength: number;
  until: number;
  pulseAt: number;
}

/** `x` and `y` are where it lands if it has no target. */
export interface Shot extends Point {
  source: Source;
  /** The id of the creep that it follows, or 0. */
  target: number;
  damage: number;
  critical: boolean;
  /** The creeps that it has bounced off. */
  bounced: number[];
  landsAt: number;
  missile: Missile | null;
}
