import type { Grade } from "../content/amounts.ts";
import type { Targeting } from "../content/words.ts";
import type { Point } from "../math/geometry.ts";
import type { Missile } from "./combat/missile.ts";
import type { Trajectory } from "./space/trajectory.ts";
import type { Walk } from "./space/walk.ts";

/** The part of the world that is on the board. */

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
  /** A size or the id of a creep. It aims at those before any other. */
  prefers?: string;
  kills: number;
  /** Under rules that count it: the hit points and barriers that it, its soldiers, traps and buffs have taken off creeps. */
  dealt?: number;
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
  /** For a kind that hides: whether nothing can aim at it now. */
  isHidden?: boolean;
  /** It was called up after earners had stopped paying, so that holding its parent back is no farm. */
  isUnpaid?: true;
  /** For a boss that has been blocked, the tick at which it breaks free. */
  breaksAt?: number;
  /** Only while it is on a bridge, or in a ford that is flooded. */
  crossing?: "bridge" | "ford";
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
  /** The land left it, and what it combines into belongs to whoever sets it off. */
  isUnowned?: true;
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
