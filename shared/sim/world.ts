import type { Grade } from "../content/amounts.ts";
import type { Targeting } from "../content/words.ts";
import type { Point } from "../math/geometry.ts";
import type { Seeded } from "../math/random.ts";
import type { Limit } from "./budget.ts";
import type { Missile } from "./combat/missile.ts";
import type { Route, Trajectory } from "./space/trajectory.ts";
import type { Walk } from "./space/walk.ts";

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

  /** Under rules that count only those who play. */
  team?: Team;
  /** Each of these is there only once a match has had one, so that a pack without them keeps its hashes. */
  fighters?: Fighter[];
  zones?: Zone[];
  traps?: Trap[];
  /** The count of soldiers, zones and traps so far, from which their ids follow. */
  extrasMade?: number;
}

export interface Team {
  /** The most seats that have counted at once. */
  most: number;
  /** Whether a newcomer began to count when it was too late for the creeps to answer. */
  tooLate: boolean;
  /** Earners pay nothing from this tick until the next wave. */
  earnsUntil: number;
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
  /** With `World.team`. */
  standing?: Standing;
  /** In a pack with heroes. */
  hero?: Heroics;
}

export interface Standing {
  /** A seat is `new` until its player's first command. Only one that `counts` adds to the team's income and the creeps. */
  status: "new" | "counts" | "rests";
  /** All that the team's start and income have given it. */
  granted: number;
  /** The part of its gold that is not granted yet: the catch-up that its next command would make its own. */
  promised: number;
  /** Whether it has given a command since the last wave began, and the waves in a row in which it could have and did not. */
  hasActed: boolean;
  idleWaves: number;
}

/** What a seat has of heroes, beside the fighter on the board. */
export interface Heroics {
  kind: string;
  /** For each of its powers, the tick at which it is ready. */
  readyAt: number[];
  boons: string[];
  offer: string[];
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
  /** With `World.team`: the team's part of `strength`, and the tick from which nothing holds its creeps back. */
  teamFactor?: number;
  overdueAt?: number;
  /** On a map with fronts: the entries that are open, and how many times more creeps come than for one seat. */
  fronts?: { open: number[]; crowd: number };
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

/** What towers, fighters and creeps have in common. */
interface Body {
  id: number;
  /** An index into `Tables.arms` or `Tables.creepSpecs`. */
  spec: number;
  hp: number;
  /** Sold, dead or leaked. A fighter is gone only while it has fallen, or its seat does not count. */
  gone: boolean;
  buffs: Buff[];
  /** 0 when it is not stunned. */
  stunnedUntil: number;
  /** For each of its abilities, the tick from which it can be used again. */
  timers: number[];
  /** If one of them has a `count`: how far each has got. */
  counts?: number[];
  /** Nothing of the above runs out before this tick. */
  wakeAt: number;
  /** When it can next attack or bite, and the id of whoever it is after, or 0. */
  readyAt: number;
  target: number;
}

/** What towers and fighters have in common. */
interface Armed extends Body, Point {
  seat: number;
  targeting: Targeting;
  heading: Point;
  /** With its modifiers. */
  range: number;
  /** Attacks in a row on its present target. */
  streak: number;
  /** The creeps in its range, if it has an ability that waits for them to enter. */
  near: number[];
  rank: number;
}

/** `x` and `y` are the middle of its cell. */
export interface Tower extends Armed {
  is: "tower";
  /** What each seat has paid towards it. */
  paid: number[];
  kills: number;
  experience: number;
  /** For a barracks, the cell at which its soldiers stand. */
  rally?: Point;
}

/** A hero or a soldier. Their ids are below 0, so that no tower has the same: a hero's is `-1 - seat`. */
export interface Fighter extends Armed {
  is: "fighter";
  /** The id of a soldier's barracks, whose arms it wields; 0 for a hero. */
  barracks: number;
  /** Where it has been told to stand, and whether it is still on its way there. It fights only once it has arrived. */
  post: Point;
  isMarching: boolean;
  walk: Walk | null;
  /** The ids of the creeps that it blocks. */
  holding: number[];
  /** The tick at which it is back from a fall, or 0; and that from which it regains hit points. */
  backAt: number;
  mendsAt: number;
}

export interface Creep extends Body, Trajectory {
  is: "creep";
  wave: number;
  /** Which of the map's routes it came by, and the id of the route that it is on. */
  entry: number;
  route: number;
  arrivesAt: number;
  maxHp: number;
  /** What is left of a shield that wears down. */
  barrier?: number;
  /** For a boss that has been blocked, the tick at which it breaks free. */
  breaksAt?: number;
}

export type Defender = Tower | Fighter;
export type Actor = Defender | Creep;

/** The tower or hero behind a shot or a buff, as it was then. It is a copy, since both outlive its sale. */
export interface Source extends Grade {
  /** Its id. */
  tower: number;
  spec: number;
  seat: number;
  /** The id of the hero's power that this comes from, if it does. */
  power?: string;
}

export interface Buff {
  kind: string;
  /** Null if a creep cast it. */
  source: Source | null;
  strength: number;
  until: number;
  pulseAt: number;
  /** What its numbers are multiplied by, and how often it has piled up. Each is left out where it can only be 1. */
  scale?: number;
  stacks?: number;
}

/** `x` and `y` are where it lands if it has no target. */
export interface Shot extends Point {
  source: Source;
  /** The id of the creep that it follows, or 0. */
  target: number;
  damage: number;
  critical: boolean;
  /** The creeps that it has bounced off or gone through. */
  bounced: number[];
  landsAt: number;
  missile: Missile | null;
  /** For one that pierces, which is at `x` and `y`: its way, and the units that it has left to fly. */
  line?: { heading: Point; left: number };
}

/** A power on the board. It pulses at `nextAt`, for the last time at or before `until`. */
export interface Zone extends Point {
  id: number;
  source: Source;
  radius: number;
  nextAt: number;
  until: number;
}

export interface Trap extends Point {
  id: number;
  source: Source;
  damage: number;
  laidAt: number;
}
