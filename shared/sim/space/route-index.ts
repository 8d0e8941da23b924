import { TICKS_PER_SECOND } from "../../content/units.ts";
import type { Creep } from "../world.ts";
import { distanceAt, type Route } from "./trajectory.ts";

/** Units that creeps may have moved before they are sorted again. */
const MOST_DRIFT = 30;
/** In units. */
const ROUNDING = 0.01;

/**
 * The creeps on one route, in the order in which they were last seen along it. Creeps only go forwards, and no faster
 * than the fastest, so a search can skip to those that may be in a stretch without the order being exact.
 */
export class RouteIndex {
  readonly route: Route;
  /** The furthest first, so that a new creep goes at the end. */
  readonly creeps: Creep[] = [];
  /** For each, the distance at which it was seen. */
  readonly seen: number[] = [];
  #sortedAt = 0;
  #fastest = 0;

  constructor(route: Route) {
    this.route = route;
  }

  add(creep: Creep, tick: number): void {
    this.#settle(this.creeps.length, creep, tick);
  }

  remove(creep: Creep): void {
    const { creeps, seen } = this;
    for (let i = creeps.indexOf(creep) + 1; i < creeps.length; i++) {
      creeps[i - 1] = creeps[i]!;
      seen[i - 1] = seen[i]!;
    }
    creeps.pop();
    seen.pop();
  }

  /** Returns whether that is faster than was allowed for. */
  allowFor(speed: number): boolean {
    if (speed <= this.#fastest) return false;
    this.#fastest = speed;
    return true;
  }

  /** A creep that was seen short of the result cannot have come this far yet. It may sort the creeps. */
  seenFrom(along: number, tick: number): number {
    return along - this.#drift(tick) - ROUNDING;
  }

  /** For at least so many ticks, none of these creeps will be between two distances, unless one gets faster. */
  clearFor(from: number, to: number, tick: number): number {
    const gap = this.seenFrom(from, tick) - (this.seen[this.firstUpTo(to)] ?? -Infinity);
    return gap > 0 ? (gap * TICKS_PER_SECOND) / this.#fastest : 0;
  }

  /** How far beyond where it was seen any creep can be by now. */
  #drift(tick: number): number {
    const drift = (this.#fastest * (tick - this.#sortedAt)) / TICKS_PER_SECOND;
    if (drift <= MOST_DRIFT) return drift;
    this.#sortedAt = tick;
    this.#fastest = 0;
    for (let i = 0; i < this.creeps.length; i++) this.#settle(i, this.creeps[i]!, tick);
    return 0;
  }

  /** The index of the first creep that was seen no further along than this. */
  firstUpTo(along: number): number {
    let low = 0;
    let high = this.seen.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.seen[middle]! > along) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** One step of an insertion sort, which is quick as few creeps overtake. */
  #settle(from: number, creep: Creep, tick: number): void {
    const { creeps, seen } = this;
    const along = distanceAt(creep, tick);
    let i = from;
    for (; i > 0 && seen[i - 1]! < along; i--) {
      creeps[i] = creeps[i - 1]!;
      seen[i] = seen[i - 1]!;
    }
    creeps[i] = creep;
    seen[i] = along;
    this.allowFor(creep.speed);
  }
}
