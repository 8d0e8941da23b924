import type { Point } from "../../math/geometry.ts";
import type { RouteIndex } from "./route-index.ts";

/** In units. */
const RIM = 0.01;
/** So many lines of a route share one box. */
const RUN = 6;

/**
 * The parts of routes that a circle covers, by distance along them. Their bounds are in one list of plain numbers, since
 * each fraction in an object is one more object to make and to fetch.
 */
export class Stretches {
  count = 0;
  readonly #indexes: RouteIndex[] = [];
  readonly #bounds: number[] = [];

  routeIndex(nth: number): RouteIndex {
    return this.#indexes[nth]!;
  }

  /** From `from` to `to` is a little more than the circle covers. */
  from(nth: number): number {
    return this.#bounds[4 * nth]!;
  }

  to(nth: number): number {
    return this.#bounds[4 * nth + 1]!;
  }

  /** From `sureFrom` to `sureTo` is a little less, which leaves rounding no say. */
  sureFrom(nth: number): number {
    return this.#bounds[4 * nth + 2]!;
  }

  sureTo(nth: number): number {
    return this.#bounds[4 * nth + 3]!;
  }

  /** Where the stretch before it on its route ends. A creep on the corner between two belongs to that one. */
  after(nth: number): number {
    return nth > 0 && this.#indexes[nth - 1] === this.#indexes[nth] ? this.to(nth - 1) : -1;
  }

  /** Adds what a circle covers of the line that leaves a corner, or lengthens the last stretch by it. */
  cover(index: RouteIndex, corner: number, centre: Point, radius: number): void {
    const { corners, marks } = index.route;
    const outer = radius + RIM;
    const { x, y } = corners[corner]!;
    const next = corners[corner + 1]!;
    if (isBeyond(y, next.y, centre.y, outer) || isBeyond(x, next.x, centre.x, outer)) return;
    const start = marks[corner]!;
    const end = marks[corner + 1]!;
    const dx = (next.x - x) / (end - start);
    const dy = (next.y - y) / (end - start);
    const aside = (centre.x - x) * dy - (centre.y - y) * dx;
    if (aside > outer || aside < -outer) return;

    const nearest = start + (centre.x - x) * dx + (centre.y - y) * dy;
    const half = Math.sqrt(outer * outer - aside * aside);
    if (nearest + half < start || nearest - half > end) return;
    const inner = Math.max(0, radius - RIM);
    const sureHalf = inner > Math.abs(aside) ? Math.sqrt(inner * inner - aside * aside) : -1;
    const sureFrom = Math.max(start, nearest - sureHalf);
    const sureTo = Math.min(end, nearest + sureHalf);
    // A creep that has arrived stands at the end, whatever its distance says.
    const to = corner + 2 === corners.length && nearest + half >= end ? Infinity : Math.min(end, nearest + half);
    const last = this.count - 1;
    const goesOn = last >= 0 && this.#indexes[last] === index && this.sureTo(last) === start;
    const isJoined = goesOn && sureFrom === start && sureTo >= start;
    const nth = isJoined ? last : this.count++;
    const bounds = this.#bounds;
    this.#indexes[nth] = index;
    if (!isJoined) bounds[4 * nth] = Math.max(start, nearest - half);
    bounds[4 * nth + 1] = to;
    if (!isJoined) bounds[4 * nth + 2] = sureFrom;
    bounds[4 * nth + 3] = sureTo;
  }
}

/** Finds the stretches in a circle. It looks only at the lines whose box the circle's own overlaps. */
export class StretchFinder {
  readonly #runs: { index: RouteIndex; first: number; last: number }[] = [];
  /** The left, right, top and bottom of each run. */
  readonly #boxes: number[] = [];

  constructor(indexes: RouteIndex[]) {
    for (const index of indexes) {
      const { corners } = index.route;
      for (let first = 0; first + 1 < corners.length; first += RUN) {
        const last = Math.min(first + RUN, corners.length - 1);
        this.#runs.push({ index, first, last });
        addBox(this.#boxes, corners, first, last);
      }
    }
  }

  /** Route by route, and in order along each. With `busyOnly`, it leaves out the routes that have no creep. */
  fill(stretches: Stretches, centre: Point, radius: number, busyOnly: boolean): Stretches {
    stretches.count = 0;
    const boxes = this.#boxes;
    const { x, y } = centre;
    const reach = radius + RIM;
    for (let i = 0; i < boxes.length; i += 4) {
      if (y + reach < boxes[i + 2]! || y - reach > boxes[i + 3]!) continue;
      if (x + reach < boxes[i]! || x - reach > boxes[i + 1]!) continue;
      const { index, first, last } = this.#runs[i / 4]!;
      if (busyOnly && index.creeps.length === 0) continue;
      for (let corner = first; corner < last; corner++) stretches.cover(index, corner, centre, radius);
    }
    return stretches;
  }
}

function addBox(boxes: number[], corners: Point[], first: number, last: number): void {
  let { x: left, x: right, y: top, y: bottom } = corners[first]!;
  for (let i = first + 1; i <= last; i++) {
    const { x, y } = corners[i]!;
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  boxes.push(left, right, top, bottom);
}

/** Whether, on one axis, both ends of a line are out of reach on the same side. */
function isBeyond(a: number, b: number, centre: number, reach: number): boolean {
  return (a > centre + reach && b > centre + reach) || (a < centre - reach && b < centre - reach);
}
