import type { Point } from "#shared/math/geometry.ts";
import type { Fences } from "../view/fences.ts";
import type { MatchView } from "../view/match-view.ts";
import type { Batch } from "./batch.ts";
import type { Attention } from "./detail.ts";
import type { Particles } from "./particles.ts";

/** The batches of a board, from the bottom up. */
export interface Layers {
  /** Shadows and marks on the ground. */
  floor: Batch;
  /** Towers and all that they fire, which so never hides a creep. */
  defence: Batch;
  /** Its light, which is added to what lies below. */
  light: Batch;
  /** Creeps, heroes and soldiers from the back to the front, then what flies, then powers. */
  actors: Batch;
  /** The light of wounds and powers. */
  glare: Batch;
  /** Bars and figures. */
  signs: Batch;
}

/** What every part of the board draws with. */
export interface Scene extends Layers, Attention {
  view: MatchView;
  /** What walls join to in this frame. */
  fences: Fences;
  particles: Particles;
  /** Seconds by the wall clock, which runs on in a pause, and how many the last frame took. */
  time: number;
  elapsed: number;
  /** The same for what loops without end. They stand still when the match does, so that the board can rest. */
  loopTime: number;
  loopElapsed: number;
  /** What words and figures are scaled by, from 1 up, so that a small screen can read them. */
  legible: number;
  /** Where coins fly to, if this player has a wallet on the screen. */
  wallet?: Point;
}

/** The same scene, in which what is fired is drawn over the creeps. */
export function overhead(scene: Scene): Scene {
  return { ...scene, defence: scene.actors, light: scene.glare };
}
