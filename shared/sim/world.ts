import type { Targeting } from "../content/words.ts";
import type { Point } from "./geometry.ts";
import type { Seeded } from "./random.ts";
import type { Route, Trajectory } from "./trajectory.ts";

/**
 * All that changes in a match, as plain data that survives a trip through JSON.
 * Gold and score are in hundredths, times in ticks, lengths in units. Lists of entities are in order of id.
 */
export interface World extends Seeded {
  tick: number;
  phase: "playing" | Outcome;
  lives: number;
  score: number;

  seats: Seat[];
  /** The gold that each seat has been given so far, which a new seat starts with. */
  share: number;

  /** The number of the last wave that began. */
  wave: number;
  /** The waves that are not yet cleared. */
  waves: Wave[];
  /** The next wave, drawn ahead so that players can see it coming. Empty after the last. */
  upcoming: Group[];
  nextWaveAt: number | null;

  routes: Route[];
  /** For each entry, the ids of the routes that new creeps take. */
  entries: { ground: number; air: number }[];

  towers: Tower[];
  creeps: Creep[];
  shots: Shot[];
  towersBuilt: number;
  creepsSpawned: number;
}

export type Outcome = "won" | "lost" | "ended";

export interface Seat {
  gold: number;
  /** False once its player has left for good. */
  taken: boolean;
  kills: number;
  damage: number;
  spent: number;
}

export interface Group {
  creep: string;
  count: number;
  /** In seconds, as in the pack. */
  interval: number;
  delay: number;
}

export interface Wave {
  number: number;
  beganAt: number;
  /** What its creeps' hit points are multiplied by. */
  strength: number;
  /** The groups that have creeps left to spawn. */
  spawning: { group: Group; spawned: number }[];
  alive: number;
}

/** `x` and `y` are the middle of its cell. */
export interface Tower extends Point {
  id: number;
  /** An index into `Tables.specs`. */
  spec: number;
  seat: number;
  /** What each seat has paid towards it. */
  paid: number[];
  targeting: Targeting;
  /** The id of the creep that it last aimed at, or 0. */
  target: number;
  heading: Point;
  readyAt: number;
  kills: number;
}

export interface Creep extends Trajectory {
  id: number;
  kind: string;
  wave: number;
  route: number;
  hp: number;
  maxHp: number;
  /** Dead or leaked. It leaves the list at the end of the tick. */
  gone: boolean;
}

/** Who gets the credit for damage. It is a copy, since shots outlive the sale of their tower. */
export interface Source {
  tower: number;
  spec: number;
  seat: number;
}

/** `x` and `y` are where it lands if it has no target. */
export interface Shot extends Point {
  source: Source;
  /** The id of the creep that it follows, or 0. */
  target: number;
  damage: number;
  landsAt: number;
}
