import { TICKS_PER_SECOND } from "../../content/units.ts";
import type { Creep } from "../world.ts";
import { distanceAt, type Route } from "./trajectory.ts";

/** Units that creeps may have moved before they are sorted again. */
const MOST_DRIFT = 30;
/** In units. */
const ROUNDING = 0.01;
/** For each creep: how often searches may look in vain before a sort pays, and how far an insertion sort may move it. */
const MOST_MISSES = 8;
const MOST_MOVES = 8;

/**
 * The creeps on one route, in the order in which they were last seen along it. Left alone, creeps go forwards, no faster
 * than the fastest, so a search can skip to those that may be in a stretch without the order being exact.
 */
export class RouteIndex {
  readonly route: Route;
  /** The furthest first, so that a new creep goes at the end. Those that are gone stay until `sweep`. */
  readonly creeps: Creep[] = [];
  /** For each, the distance at which it was seen. */
  readonly seen: number[] = [];
  hasGone = false;
  /** The creeps that searches have looked at in vain since the last sort. */
  misses = 0;
  #isOrdered = true;
  #sortedAt = 0;
  #fastest = 0;

  constructor(route: Route) {
    this.route = route;
  }

  add(creep: Creep, tick: number): void {
    const along = distanceAt(creep, tick);
    if (along > (this.seen.at(-1) ?? Infinity)) this.#isOrdered = false;
    this.creeps.push(creep);
    this.seen.push(along);
    this.allowFor(creep.speed);
  }

  sweep(): void {
    if (!this.hasGone) return;
    const { creeps, seen } = this;
    let kept = 0;
    for (let i = 0; i < creeps.length; i++) {
      if (creeps[i]!.gone) continue;
      creeps[kept] = creeps[i]!;
      seen[kept++] = seen[i]!;
    }
    creeps.length = seen.length = kept;
    this.hasGone = false;
  }

  /** One has been pushed or pulled, so what was seen of it no longer holds. */
  disturb(): void {
    this.#isOrdered = false;
  }

  /** Returns whether that is faster than was allowed for. */
  allowFor(speed: number): boolean {
    if (speed <= this.#fastest) return false;
    this.#fastest = speed;
    return true;
  }

  /** A creep that was seen short of the result cannot have come this far yet. It may sort, so call it before reading. */
  seenFrom(along: number, tick: number): number {
    const drift = (this.#fastest * (tick - this.#sortedAt)) / TICKS_PER_SECOND;
    const isFit = this.#isOrdered && drift <= MOST_DRIFT && this.misses <= MOST_MISSES * this.creeps.length;
    if (isFit) return along - drift - ROUNDING;
    this.#sort(tick);
    return along - ROUNDING;
  }

  /** For at least so many ticks, none of these creeps will be between two distances, unless one gets faster. */
  clearFor(from: number, to: number, tick: number): number {
    const gap = this.seenFrom(from, tick) - (this.seen[this.firstUpTo(to)] ?? -Infinity);
    return gap > 0 ? (gap * TICKS_PER_SECOND) / this.#fastest : 0;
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

  /** By insertion, which is quick while few creeps overtake. When many do, a full sort takes over. */
  #sort(tick: number): void {
    this.sweep();
    const { creeps } = this;
    this.#isOrdered = true;
    this.#sortedAt = tick;
    this.#fastest = 0;
    this.misses = 0;
    for (let i = 0, moves = 0; i < creeps.length; i++) {
      moves += this.#settle(i, tick);
      if (moves <= MOST_MOVES * creeps.length) continue;
      creeps.sort((a, b) => distanceAt(b, tick) - distanceAt(a, tick));
      [i, moves] = [-1, 0];
    }
  }

  /** Returns how many places the creep moved up. */
  #settle(from: number, tick: number): number {
    const { creeps, seen } = this;
    const creep = creeps[from]!;
    const along = distanceAt(creep, tick);
    let i = from;
    for (; i > 0 && seen[i - 1]! < along; i--) {
      creeps[i] = creeps[i - 1]!;
      seen[i] = seen[i - 1]!;
    }
    creeps[i] = creep;
    seen[i] = along;
    this.allowFor(creep.speed);
    return from - i;
  }
}
