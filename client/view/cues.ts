import type { BuffRow } from "#shared/content/schema/ability.ts";
import type { TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import type { GameEvent } from "#shared/sim/events.ts";
import type { Route } from "#shared/sim/space/trajectory.ts";
import type { CreepView } from "./creep-view.ts";

/** `x` and `y` are the middle of its cell on the board. */
export interface TowerView extends Point {
  readonly id: number;
  spec: TowerSpec;
  /** Of its owner. */
  colour: number;
  rank: number;
  range: number;
  /** From 0 to 1. */
  health: number;
  buffs: BuffRow[];
  stunned: boolean;
  /** The id of the creep that its beam is on, or 0. */
  beam: number;
}

export interface MowerView {
  route: Route;
  /** 0 while it waits. */
  startedAt: number;
}

/** An event, with the towers and creeps that it names in place of their ids. */
type Named<E> = { [K in keyof E]: K extends "creep" ? CreepView : K extends "tower" ? TowerView : E[K] };

/** Something to show or sound, at the moment that it is due. */
export type Cue =
  | Named<GameEvent>
  | { type: "built" | "upgraded" | "ranked" | "removed"; tower: TowerView }
  | { type: "wave"; wave: number }
  | { type: "ping"; at: Point; colour: number }
  /** The view skipped to another time: whatever was under way no longer is. */
  | { type: "jump" };
