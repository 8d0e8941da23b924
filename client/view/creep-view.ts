import type { CreepSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import { type CreepState, FULL_HEALTH } from "#shared/protocol/state.ts";
import { distanceAt, pointAlong, type Route, type Trajectory } from "#shared/sim/space/trajectory.ts";

/** A creep as one patch described it, to be shown from tick `from`. */
export interface CreepMoment extends Trajectory {
  from: number;
  route: Route;
  health: number;
  /** As synced. */
  buffs: string;
  stunned: boolean;
}

/** How far ahead a creep looks to find its heading, in units. It starts to turn just before a corner. */
const LOOK_AHEAD = 6;
const ahead: Point = { x: 0, y: 0 };

/** A creep at the tick being drawn, which trails the patches. */
export class CreepView implements Point {
  readonly id: number;
  readonly spec: CreepSpec;
  readonly maxHp: number;
  readonly bornAt: number;
  goneAt = Infinity;
  now: CreepMoment;
  x = 0;
  y = 0;
  /** Not of unit length. */
  readonly heading: Point = { x: 1, y: 0 };
  /** How far a creep of a flock has strayed from its route. `x` and `y` include it. */
  readonly stray: Point = { x: 0, y: 0 };
  /** The distance that it has been seen to cover, which drives its walk. */
  walked = 0;
  hurtAt = -Infinity;
  readonly #coming: CreepMoment[] = [];
  #tick: number;

  /** `fresh` is whether we saw it spawn, and did not find it under way. */
  constructor(id: number, spec: CreepSpec, synced: CreepState, route: Route, fresh: boolean) {
    this.id = id;
    this.spec = spec;
    this.maxHp = synced.maxHp;
    this.bornAt = fresh ? synced.since : -Infinity;
    this.#tick = synced.since;
    this.now = momentOf(synced, route, synced.since);
  }

  /** From 0 to 1. */
  get health(): number {
    return this.now.health / FULL_HEALTH;
  }

  patched(synced: CreepState, route: Route, tick: number): void {
    const last = this.#coming.at(-1) ?? this.now;
    const turned = last.route !== route || last.since !== synced.since || last.speed !== synced.speed;
    if (turned || last.health !== synced.health || last.buffs !== synced.buffs || last.stunned !== synced.stunned)
      this.#coming.push(momentOf(synced, route, turned ? synced.since : tick));
  }

  advance(tick: number): void {
    while (this.#coming.length > 0 && this.#coming[0]!.from <= tick) {
      const next = this.#coming.shift()!;
      if (next.health < this.now.health) this.hurtAt = tick;
      this.now = next;
    }
    const { now, heading } = this;
    const shown = Math.min(tick, this.goneAt);
    const along = distanceAt(now, shown);
    this.walked += along - distanceAt(now, this.#tick);
    this.#tick = shown;
    pointAlong(now.route, along, this);
    if (along >= now.route.length) return;
    pointAlong(now.route, along + LOOK_AHEAD, ahead);
    heading.x = ahead.x - this.x;
    heading.y = ahead.y - this.y;
    if (this.spec.flock) this.#flock(along, shown);
  }

  /** Each wanders about a line that the whole flock sways along. */
  #flock(along: number, tick: number): void {
    const sway = Math.sin(along / 23) * 3.5;
    this.stray.x = sway + Math.sin(tick / 17 + this.id * 2.4) * 7;
    this.stray.y = sway + Math.sin(tick / 13 + this.id * 4.1) * 7;
    this.x += this.stray.x;
    this.y += this.stray.y;
  }
}

function momentOf(
  { distance, since, speed, health, buffs, stunned }: CreepState,
  route: Route,
  from: number,
): CreepMoment {
  return { from, route, distance, since, speed, health, buffs, stunned };
}
