import type { Seeded } from "../math/random.ts";
import type { Limit } from "./budget.ts";
import type { Creep, Fighter, Shot, Tower, Trap, Zone } from "./entities.ts";
import type { Route } from "./space/trajectory.ts";

export type * from "./entities.ts";

/**
 * All that changes in a match, as plain data that survives a trip through JSON.
 * It holds no object of the pack, so that a new field there changes no hash.
 * Gold and score are in hundredths, times in ticks, lengths in units. Lists of entities are oldest first.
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
  /** Under rules with undo: what can still be undone, and how many of `towersBuilt` have been. */
  purchases?: Purchase[];
  buildsUndone?: number;
}

/** A build or an upgrade that has had no effect on the match so far. */
export interface Purchase {
  /** Higher than that of any older one in the list. */
  number: number;
  tower: number;
  /** What it made of the tower. */
  spec: number;
  /** The seat that paid, and what that took from each seat's wallet. */
  payer: number;
  drawn: number[];
  until: number;
  /** The ids of the towers and fighters that its auras have reached. It has had an effect once one of them acts. */
  helps: Record<number, true>;
  /** In a maze: the way that new creeps take has changed since it was built. */
  shapesWay?: true;
  /** For an upgrade. */
  before?: Before;
}

/** What an upgrade may change of a tower, as it was. */
export interface Before extends Pick<Tower, "spec" | "hp" | "timers" | "near" | "rally"> {
  /** Those who were standing. */
  soldiers: { id: number; hp: number }[];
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
  /** Whether it was last taken after wave 1 had begun. */
  isLate: boolean;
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
  /** The tick before which the hero of whoever takes the seat next does not come, since leaving it is as a fall. */
  backAt: number;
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
  /** On a map with fronts or gates: the entries that are open, and how many times more creeps come than for one seat. */
  fronts?: { open: number[]; crowd: number };
}

/** Where a creep starts, and what its table's hit points are multiplied by. */
export interface Birth {
  spec: number;
  entry: number;
  route: number;
  distance: number;
  strength: number;
  isUnpaid?: true;
}

export interface Mower {
  entry: number;
  startedAt: number;
}
