import type { Point } from "#shared/math/geometry.ts";
import type { MatchView } from "../view/match-view.ts";
import type { Batch } from "./batch.ts";
import type { Particles } from "./particles.ts";

/** The batches of a board, from the bottom up. */
export interface Layers {
  /** Shadows and marks on the ground. */
  floor: Batch;
  /** Towers and creeps from the back to the front, then what flies. */
  actors: Batch;
  /** Light, which is added to what lies below. */
  light: Batch;
  /** Bars and figures. */
  signs: Batch;
}

/** What every part of the board draws with. */
export interface Scene extends Layers {
  view: MatchView;
  particles: Particles;
  /** Seconds by the wall clock, which runs on in a pause, and how many the last frame took. */
  time: number;
  elapsed: number;
  /** What words and figures are scaled by, from 1 up, so that a small screen can read them. */
  legible: number;
  /** Where coins fly to, if this player has a wallet on the screen. */
  wallet?: Point;
}
