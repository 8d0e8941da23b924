import type { Point } from "../../math/geometry.ts";
import { type Creep, NEVER, type Tower, type World } from "../world.ts";
import { RouteIndex } from "./route-index.ts";

/** A part of a route that a circle covers, by distance along it. */
export interface Stretch {
  index: RouteIndex;
  /** Where the stretch before it on the route ends. A creep on the corner between two belongs to that one. */
  after: number;
  /** A little more than the circle covers, and a little less, which leaves rounding no say. */
  from: number;
  to: number;
  sureFrom: number;
  sureTo: number;
}

/** What a tower's range covers. */
export interface Watch {
  range: number;
  stretches: Stretch[];
  /** No creep is in them before this tick, as long as the index has been stirred only so often. */
  quietUntil: number;
  stirs: number;
}

/** In units. */
const RIM = 0.01;

/** Which creeps are on which route. It is an index of the world, and changes no result. */
export class CreepIndex {
  routeIndexes: RouteIndex[] = [];
  /** How many all the routes have together. */
  corners = 0;
  /** How many all the creeps bear together. */
  buffs: number;
  /** Those that have gone since the last sweep. */
  readonly #gone: Creep[] = [];
  #byRoute = new Map<number, RouteIndex>();
  #watched = new WeakMap<Tower, Watch>();
  /** Counts the times that a creep has appeared or outrun the rest, which wakes every tower. */
  #stirs = 0;

  constructor(world: World) {
    this.buffs = world.creeps.reduce((sum, creep) => sum + creep.buffs.length, 0);
    this.rebuild(world);
  }

  /** After the routes have changed. */
  rebuild({ routes, creeps, tick }: World): void {
    this.routeIndexes = routes.map((route) => new RouteIndex(route));
    this.#byRoute = new Map(this.routeIndexes.map((index) => [index.route.id, index]));
    this.corners = routes.reduce((sum, route) => sum + route.corners.length, 0);
    this.#watched = new WeakMap();
    for (const creep of creeps) if (!creep.gone) this.add(creep, tick);
  }

  add(creep: Creep, tick: number): void {
    this.#byRoute.get(creep.route)!.add(creep, tick);
    this.#stirs++;
  }

  remove(creep: Creep): void {
    this.#byRoute.get(creep.route)!.hasGone = true;
    this.#gone.push(creep);
  }

  /** Forgets the creeps that have gone, and takes them out of `creeps`, the world's list, without looking at the others. */
  sweep(creeps: Creep[]): void {
    const gone = this.#gone.sort((a, b) => a.id - b.id);
    let kept = creeps.indexOf(gone[0]!);
    for (let i = kept, next = 0; i < creeps.length; i++) {
      if (creeps[i] === gone[next]) this.buffs -= gone[next++]!.buffs.length;
      else creeps[kept++] = creeps[i]!;
    }
    creeps.length = kept;
    gone.length = 0;
    for (const index of this.routeIndexes) index.sweep();
  }

  shoved(creep: Creep): void {
    this.#byRoute.get(creep.route)!.disturb();
    this.#stirs++;
  }

  speedChanged(creep: Creep): void {
    if (this.#byRoute.get(creep.route)!.allowFor(creep.speed)) this.#stirs++;
  }

  /** Nothing while the tower sleeps. */
  watchOf(tower: Tower, tick: number): Watch | undefined {
    let watch = this.#watched.get(tower);
    if (watch?.range !== tower.range) {
      watch = { range: tower.range, stretches: stretchesIn(this, tower, tower.range, false), quietUntil: 0, stirs: 0 };
      this.#watched.set(tower, watch);
    }
    return tick < watch.quietUntil && watch.stirs === this.#stirs ? undefined : watch;
  }

  /** Lets a tower sleep until a creep could come into its range. */
  rest(watch: Watch, tick: number): void {
    let ticks = NEVER;
    for (const { index, from, to } of watch.stretches) {
      if (index.creeps.length > 0) ticks = Math.min(ticks, index.clearFor(from, to, tick));
    }
    watch.quietUntil = Math.min(NEVER, tick + Math.floor(ticks));
    watch.stirs = this.#stirs;
  }
}

export function stretchesIn({ routeIndexes }: CreepIndex, centre: Point, radius: number, busyOnly: boolean): Stretch[] {
  const stretches: Stretch[] = [];
  const outer = radius + RIM;
  const inner = Math.max(0, radius - RIM);
  for (const index of routeIndexes) {
    if (!index.isNear(centre, outer) || (busyOnly && index.creeps.length === 0)) continue;
    const { route } = index;
    const { corners, marks } = route;
    let last: Stretch | undefined;
    for (let i = 0; i + 1 < corners.length; i++) {
      const { x, y } = corners[i]!;
      const next = corners[i + 1]!;
      if (isBeyond(y, next.y, centre.y, outer) || isBeyond(x, next.x, centre.x, outer)) continue;
      const start = marks[i]!;
      const end = marks[i + 1]!;
      const dx = (next.x - x) / (end - start);
      const dy = (next.y - y) / (end - start);
      const aside = (centre.x - x) * dy - (centre.y - y) * dx;
      if (aside > outer || aside < -outer) continue;

      const nearest = start + (centre.x - x) * dx + (centre.y - y) * dy;
      const half = Math.sqrt(outer * outer - aside * aside);
      if (nearest + half < start || nearest - half > end) continue;
      const sureHalf = inner > Math.abs(aside) ? Math.sqrt(inner * inner - aside * aside) : -1;
      const sureFrom = Math.max(start, nearest - sureHalf);
      const sureTo = Math.min(end, nearest + sureHalf);
      // A creep that has arrived stands at the end, whatever its distance says.
      const to = i + 2 === corners.length && nearest + half >= end ? Infinity : Math.min(end, nearest + half);
      if (last?.sureTo === start && sureFrom === start && sureTo >= start) Object.assign(last, { to, sureTo });
      else
        stretches.push(
          (last = { index, after: last?.to ?? -1, from: Math.max(start, nearest - half), to, sureFrom, sureTo }),
        );
    }
  }
  return stretches;
}

/** Whether, on one axis, both ends of a line are out of reach on the same side. */
function isBeyond(a: number, b: number, centre: number, reach: number): boolean {
  return (a > centre + reach && b > centre + reach) || (a < centre - reach && b < centre - reach);
}
