import type { TowerSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/sim/geometry.ts";
import type { CreepView } from "./creep-view.ts";

/** `x` and `y` are the middle of its cell on the board. */
export interface TowerView extends Point {
  readonly id: number;
  spec: TowerSpec;
  /** Of its owner. */
  colour: number;
}

/** Something to show or sound, at the moment that it is due. */
export type Cue =
  | { type: "built" | "upgraded" | "sold"; tower: TowerView }
  | { type: "shot"; tick: number; tower: TowerView; creep: CreepView }
  | { type: "death"; creep: CreepView; bounty: number }
  | { type: "leak"; creep: CreepView }
  /** The view skipped to another time: whatever was under way no longer is. */
  | { type: "jump" };
