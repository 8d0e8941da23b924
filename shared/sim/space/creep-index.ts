import type { Point } from "../../math/geometry.ts";
import { type Creep, NEVER, type World } from "../world.ts";
import { RouteIndex } from "./route-index.ts";
import { Stretches, StretchFinder } from "./stretches.ts";

/** A circle that is searched again and again, such as a tower's range. */
export interface Watch extends Point {
  /** No creep is in it before this tick, as long as the index has been stirred only so often. */
  quietUntil: number;
  stirs: number;
  radius: number;
  /** What it covers, as this finder found it. */
  readonly stretches: Stretches;
  finder: StretchFinder | undefined;
}

/** So many creeps are taken out of a list one by one. */
const FEW = 16;

/** Which creeps are on which route. It is an index of the world, and changes no result. */
export class CreepIndex {
  routeIndexes: RouteIndex[] = [];
  finder!: StretchFinder;
  /** How many all the routes have together. */
  corners = 0;
  /** How many all the creeps bear together. */
  buffs: number;
  /** Those that have gone since the last sweep. */
  readonly #gone: Creep[] = [];
  #byRoute = new Map<number, RouteIndex>();
  readonly #watches = new WeakMap<Point, Watch>();
  /** Counts the times that a creep has appeared or outrun the rest, which ends every quiet. */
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
    this.finder = new StretchFinder(this.routeIndexes);
    this.#stirs++;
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

  /** Forgets the creeps that have gone, and takes them out of the world's list. */
  sweep(world: World): void {
    const { creeps } = world;
    const gone = this.#gone;
    for (const creep of gone) {
      this.buffs -= creep.buffs.length;
      this.#byRoute.get(creep.route)?.sweep();
    }
    // The engine searches and moves a list many times faster than a loop can, but only for one item at a time.
    if (gone.length <= FEW) for (const creep of gone) creeps.splice(creeps.indexOf(creep), 1);
    else world.creeps = creeps.filter((creep) => !creep.gone);
    gone.length = 0;
  }

  shoved(creep: Creep): void {
    this.#byRoute.get(creep.route)!.disturb();
    this.#stirs++;
  }

  speedChanged(creep: Creep): void {
    if (this.#byRoute.get(creep.route)!.allowFor(creep.speed)) this.#stirs++;
  }

  /** The watch that is kept for as long as this very object is. */
  watchOf(centre: Point): Watch {
    let watch = this.#watches.get(centre);
    if (!watch) {
      watch = { quietUntil: 0, stirs: 0, x: 0, y: 0, radius: 0, stretches: new Stretches(), finder: undefined };
      this.#watches.set(centre, watch);
    }
    return watch;
  }

  /** Brings a watch up to date with its circle and with the routes. */
  focus(watch: Watch, { x, y }: Point, radius: number): void {
    const { finder } = this;
    if (watch.finder === finder && watch.radius === radius && watch.x === x && watch.y === y) return;
    watch.x = x;
    watch.y = y;
    watch.radius = radius;
    finder.fill(watch.stretches, watch, radius, false);
    watch.finder = finder;
    watch.quietUntil = 0;
  }

  isQuiet(watch: Watch, tick: number): boolean {
    return tick < watch.quietUntil && watch.stirs === this.#stirs;
  }

  /** Lets a watch be quiet until a creep could come into it. */
  rest(watch: Watch, tick: number): void {
    let ticks = NEVER;
    const { stretches } = watch;
    for (let i = 0; i < stretches.count; i++) {
      const index = stretches.routeIndex(i);
      if (index.creeps.length > 0) ticks = Math.min(ticks, index.clearFor(stretches.from(i), stretches.to(i), tick));
    }
    watch.quietUntil = Math.min(NEVER, tick + Math.floor(ticks));
    watch.stirs = this.#stirs;
  }
}
