import type { BuffRow } from "#shared/content/schema/ability.ts";
import type { TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Route } from "#shared/sim/space/trajectory.ts";
import type { Combination } from "./combinations.ts";
import type { CreepView } from "./creep-view.ts";
import type { FighterView } from "./fighter-view.ts";
import type { ZoneView } from "./zones.ts";

/** `x` and `y` are the middle of its cell on the board. */
export interface TowerView extends Point {
  readonly id: number;
  /** With its owner's boons. */
  spec: TowerSpec;
  /** Its owner's key in `players`, and their colour. */
  owner: string;
  colour: number;
  rank: number;
  range: number;
  /** From 0 to 1. */
  health: number;
  buffs: BuffRow[];
  stunned: boolean;
  /** The id of the creep that its beam is on, or 0. */
  beam: number;
  /** Where a barracks' soldiers stand. */
  rally?: Point;
}

/** What shoots and earns. */
export type DefenderView = TowerView | FighterView;

export interface TrapView extends Point {
  tower: TowerView;
  laidAt: number;
  goneAt: number;
}

export interface PlanView extends Point {
  key: string;
  /** The tower as it would be. */
  spec: TowerSpec;
  colour: number;
  isUpgrade: boolean;
}

export interface MowerView {
  route: Route;
  /** 0 while it waits. */
  startedAt: number;
}

interface Views {
  creep: CreepView;
  tower: DefenderView;
  fighter: FighterView;
}

/** An event, with those that it names in place of their ids. */
type Named<E> = { [K in keyof E]: K extends keyof Views ? Views[K] : E[K] };

/** Something to show or sound, at the moment that it is due. */
export type Cue =
  | Named<Exclude<GameEvent, { type: "cast" | "combination" }>>
  | ({ type: "combination" } & Combination)
  | { type: "landed"; zone: ZoneView }
  /** A hero raises its hand for a power, or is back after a fall. */
  | { type: "cast"; fighter: FighterView; at: Point }
  | { type: "returned"; fighter: FighterView; isOurs: boolean }
  /** These are for the player at this screen alone. */
  | { type: "sent"; to: Point; colour: number }
  | { type: "powerReady" | "boonOffered" | "boonTaken" }
  | { type: "built" | "upgraded" | "ranked" | "removed"; tower: TowerView }
  | { type: "wave"; wave: number }
  /** `at` moves, if it is a creep. */
  | { type: "ping"; at: Point; colour: number }
  /** The view skipped to another time: whatever was under way no longer is. */
  | { type: "jump" };
