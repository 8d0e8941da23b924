import type { Point } from "./geometry.ts";
import type { Route } from "./trajectory.ts";
import type { Creep, Tower, World } from "./world.ts";

/** A part of a route that a circle covers, by distance along it, and the creeps on that route. */
export interface Stretch {
  creeps: Creep[];
  /** A little more than the circle covers, and a little less, which leaves rounding no say. */
  from: number;
  to: number;
  sureFrom: number;
  sureTo: number;
}

interface Road {
  route: Route;
  creeps: Creep[];
}

/** In units. */
const RIM = 0.01;

/** Which creeps are on which route. It is an index of the world, and changes no result. */
export class Traffic {
  roads: Road[] = [];
  #byRoute = new Map<number, Road>();
  #watched = new WeakMap<Tower, { range: number; stretches: Stretch[] }>();

  constructor(world: World) {
    this.rebuild(world);
  }

  /** After the routes have changed. */
  rebuild({ routes, creeps }: World): void {
    this.roads = routes.map((route) => ({ route, creeps: [] }));
    this.#byRoute = new Map(this.roads.map((road) => [road.route.id, road]));
    this.#watched = new WeakMap();
    for (const creep of creeps) if (!creep.gone) this.add(creep);
  }

  add(creep: Creep): void {
    this.#byRoute.get(creep.route)!.creeps.push(creep);
  }

  remove(creep: Creep): void {
    const { creeps } = this.#byRoute.get(creep.route)!;
    creeps.splice(creeps.indexOf(creep), 1);
  }

  watchedBy(tower: Tower): Stretch[] {
    let watched = this.#watched.get(tower);
    if (watched?.range !== tower.range) {
      watched = { range: tower.range, stretches: stretchesIn(this, tower, tower.range, false) };
      this.#watched.set(tower, watched);
    }
    return watched.stretches;
  }
}

export function stretchesIn({ roads }: Traffic, centre: Point, radius: number, busyOnly: boolean): Stretch[] {
  const stretches: Stretch[] = [];
  const outer = radius + RIM;
  const inner = Math.max(0, radius - RIM);
  for (const { route, creeps } of roads) {
    if (busyOnly && creeps.length === 0) continue;
    const { corners, marks } = route;
    let last: Stretch | undefined;
    for (let i = 0; i + 1 < corners.length; i++) {
      const { x, y } = corners[i]!;
      const start = marks[i]!;
      const end = marks[i + 1]!;
      const dx = (corners[i + 1]!.x - x) / (end - start);
      const dy = (corners[i + 1]!.y - y) / (end - start);
      const aside = (centre.x - x) * dy - (centre.y - y) * dx;
      if (aside > outer || aside < -outer) continue;

      const nearest = start + (centre.x - x) * dx + (centre.y - y) * dy;
      const half = Math.sqrt(outer * outer - aside * aside);
      if (nearest + half < start || nearest - half > end) continue;
      const sureHalf = inner > Math.abs(aside) ? Math.sqrt(inner * inner - aside * aside) : -1;
      const sureFrom = Math.max(start, nearest - sureHalf);
      const sureTo = Math.min(end, nearest + sureHalf);
      // A creep that has arrived stands at the end, whatever its distance says.
      const to = nearest + half >= route.length ? Infinity : Math.min(end, nearest + half);
      if (last?.sureTo === start && sureFrom === start && sureTo >= start) Object.assign(last, { to, sureTo });
      else stretches.push((last = { creeps, from: Math.max(start, nearest - half), to, sureFrom, sureTo }));
    }
  }
  return stretches;
}
