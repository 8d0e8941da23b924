import type { CreepSpec } from "#shared/content/tables.ts";
import type { Point } from "#shared/math/geometry.ts";
import { type CreepState, FULL_HEALTH } from "#shared/protocol/state.ts";
import { distanceAt, pointAlong, type Route, type Trajectory } from "#shared/sim/space/trajectory.ts";
import { type Boid, scatter } from "./flocks.ts";

/** A creep as one patch described it, to be shown from tick `from`. */
export interface CreepMoment extends Trajectory {
  from: number;
  route: Route;
  /** These change with its phase. */
  spec: CreepSpec;
  maxHp: number;
  health: number;
  /** As synced. */
  buffs: string;
  stunned: boolean;
  barrier: number;
  hidden: boolean;
}

/** The share of a push or pull that is still to be seen after each tick. */
const SLIDING = 0.76;

/** How far ahead a creep looks to find its heading, in units. It starts to turn just before a corner. */
const LOOK_AHEAD = 6;
const ahead: Point = { x: 0, y: 0 };

/** A creep at the tick being drawn, which trails the patches. */
export class CreepView implements Boid {
  readonly id: number;
  readonly bornAt: number;
  goneAt = Infinity;
  now: CreepMoment;
  x = 0;
  y = 0;
  /** Not of unit length. */
  readonly heading: Point = { x: 1, y: 0 };
  /** How far a creep of a flock has strayed from its route. `x` and `y` include it. */
  readonly stray: Point = { x: 0, y: 0 };
  readonly drift: Point = { x: 0, y: 0 };
  /** How far along its route it is drawn from where it is, after a push or pull. */
  slide = 0;
  /** The distance that it has been seen to cover, which drives its walk. */
  walked = 0;
  hurtAt = -Infinity;
  readonly #coming: CreepMoment[] = [];
  #tick: number;

  /** `fresh` is whether we saw it spawn, and did not find it under way. */
  constructor(id: number, spec: CreepSpec, synced: CreepState, route: Route, fresh: boolean) {
    this.id = id;
    this.bornAt = fresh ? synced.since : -Infinity;
    if (spec.flock) scatter(this);
    this.#tick = synced.since;
    this.now = momentOf(synced, spec, route, synced.since);
  }

  get spec(): CreepSpec {
    return this.now.spec;
  }

  get maxHp(): number {
    return this.now.maxHp;
  }

  /** From 0 to 1. */
  get health(): number {
    return this.now.health / FULL_HEALTH;
  }

  patched(synced: CreepState, spec: CreepSpec, route: Route, tick: number): void {
    const last = this.#coming.at(-1) ?? this.now;
    const { since, speed, distance } = synced;
    const turned = last.since !== since || last.speed !== speed || last.distance !== distance;
    if (turned || last.route !== route || last.spec !== spec || hasChanged(last, synced))
      this.#coming.push(momentOf(synced, spec, route, turned ? since : tick));
  }

  advance(tick: number): void {
    while (this.#coming.length > 0 && this.#coming[0]!.from <= tick) this.#begin(this.#coming.shift()!, tick);
    const { now, heading, stray } = this;
    const shown = Math.min(tick, this.goneAt);
    if (this.slide !== 0) this.slide *= Math.abs(this.slide) < 0.1 ? 0 : SLIDING ** Math.max(0, shown - this.#tick);
    this.walked += distanceAt(now, shown) - distanceAt(now, this.#tick);
    this.#tick = shown;
    const along = distanceAt(now, shown) + this.slide;
    pointAlong(now.route, along, this);
    if (along < now.route.length) {
      pointAlong(now.route, along + LOOK_AHEAD, ahead);
      heading.x = ahead.x - this.x;
      heading.y = ahead.y - this.y;
    }
    this.x += stray.x;
    this.y += stray.y;
  }

  #begin(next: CreepMoment, tick: number): void {
    const { now } = this;
    if (next.health < now.health || next.barrier < now.barrier) this.hurtAt = tick;
    const shoved = distanceAt(now, next.from) - distanceAt(next, next.from);
    this.slide = next.route === now.route ? this.slide + shoved : 0;
    this.now = next;
  }
}

function hasChanged(last: CreepMoment, synced: CreepState): boolean {
  if (last.health !== synced.health || last.buffs !== synced.buffs || last.stunned !== synced.stunned) return true;
  return last.maxHp !== synced.maxHp || last.barrier !== (synced.barrier ?? 0) || last.hidden !== !!synced.hidden;
}

function momentOf(synced: CreepState, spec: CreepSpec, route: Route, from: number): CreepMoment {
  const { distance, since, speed, maxHp, health, buffs, stunned, barrier = 0, hidden = false } = synced;
  return { from, route, spec, distance, since, speed, maxHp, health, buffs, stunned, barrier, hidden };
}
