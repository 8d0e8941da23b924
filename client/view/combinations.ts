import type { BuffLook } from "#shared/content/looks.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import type { PlayerView } from "./team.ts";

/** One condition set off on one creep. */
export interface Combination extends Point {
  name: string;
  /** Of the buff that was set off. */
  look: BuffLook;
  /** Who left it and who set it off, as far as they are still here. */
  makers: PlayerView[];
}

/** All the combinations of one burst. Times are in seconds. */
export interface Callout extends Combination {
  count: number;
  bornAt: number;
  until: number;
}

/** It is shown for so long after its latest, and takes in more for so long after its first. */
const SHOWN = 1.8;
const GATHERING = 4;
/** In units. */
const BURST_RADIUS = 150;
/** More would hide the road. */
const MAX_CALLOUTS = 3;

/** What the board is saying about combinations. */
export class Callouts {
  #shown: Callout[] = [];

  add(combination: Combination, now: number): void {
    const { name, makers } = combination;
    const burst = this.at(now).find(
      (callout) => callout.name === name && distance(callout, combination) <= BURST_RADIUS,
    );
    if (!burst) {
      const callout = { ...combination, makers: [...new Set(makers)], count: 1, bornAt: now, until: now + SHOWN };
      this.#shown = [...this.#shown.slice(1 - MAX_CALLOUTS), callout];
      return;
    }
    burst.count++;
    burst.until = Math.min(now, burst.bornAt + GATHERING) + SHOWN;
    // A friend who joins in is named before a lone maker's own towers.
    if (burst.makers.length < 2 && new Set(makers).size === 2) burst.makers = makers;
  }

  at(now: number): readonly Callout[] {
    if (this.#shown.some(({ until }) => until <= now)) this.#shown = this.#shown.filter(({ until }) => until > now);
    return this.#shown;
  }

  clear(): void {
    this.#shown = [];
  }
}
