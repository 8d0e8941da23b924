import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { placeOnWalk, type Walk } from "#shared/sim/space/walk.ts";
import { EXPECTED_FOR } from "./clock.ts";

/** One stretch of a fighter's time, from tick `from`: a walk or, without one, a stand at `start`. */
export interface Leg {
  from: number;
  start: Point;
  walk: Walk | null;
  /** It does not walk to `start` but appears there, as when it comes back after a fall. */
  appears?: boolean;
  /** The ticks by which it is shown ahead of the server at `from`, having set off when it was ordered to. */
  lead?: number;
}

/** An order that the server has yet to show. `until` is in seconds. */
interface Expected {
  post: Point;
  leg: Leg;
  until: number;
}

/** The share of its pace that a fighter gives up until the server has caught up with it. */
const YIELDING = 0.15;
/** A gap between two legs closes by this share each tick, but at no more than so many units a second. */
const CLOSING = { share: 0.2, speed: 75 };

/** Where a fighter is shown: on the server's walks or ahead of them on one that we foresee, with no jump between. */
export class Gait {
  readonly place: Point;
  #leg: Leg;
  #coming: Leg[] = [];
  #expected: Expected[] = [];
  #shown: Leg;
  #tick: number;
  #gap: Point = { x: 0, y: 0 };

  constructor(leg: Leg, tick: number) {
    this.#leg = this.#shown = leg;
    this.#tick = tick;
    this.place = placeOn(leg, tick);
  }

  /** Where the last unanswered order sends it. */
  get expectedPost(): Point | undefined {
    return this.#expected.at(-1)?.post;
  }

  /** Returns how to take it back. */
  foresee(post: Point, walk: Walk | null, now: number): () => void {
    const expected = { post, leg: { from: this.#tick, start: { ...this.place }, walk }, until: now + EXPECTED_FOR };
    this.#expected.push(expected);
    return () => (this.#expected = this.#expected.filter((other) => other !== expected));
  }

  /** The server's next leg, if it has one, and its new post, if it has changed. */
  patched(leg: Leg | undefined, post: Point | undefined): void {
    const answered = this.#expected.findIndex((expected) => post && distance(expected.post, post) === 0);
    const foreseen = this.#expected.splice(0, answered + 1).at(-1)?.leg;
    if (!leg) return;
    if (!foreseen?.walk) return void this.#coming.push(leg);
    this.#leg = { ...leg, from: this.#tick, lead: Math.max(0, leg.from - foreseen.from) };
    this.#coming = [];
  }

  advance(tick: number, now: number): void {
    while (this.#coming.length > 0 && this.#coming[0]!.from <= tick) this.#leg = this.#coming.shift()!;
    while (this.#expected.length > 0 && this.#expected[0]!.until < now) this.#expected.shift();
    const leg = this.#expected.findLast((expected) => expected.leg.walk)?.leg ?? this.#leg;
    const { place } = this;
    if (leg !== this.#shown) {
      const from = placeOn(leg, this.#tick);
      this.#gap = leg.appears ? { x: 0, y: 0 } : { x: place.x - from.x, y: place.y - from.y };
      // It appears once, however often a refused order brings it back to this leg.
      leg.appears = false;
      this.#shown = leg;
    }
    this.#closeGap(tick - this.#tick);
    this.#tick = tick;
    const { x, y } = placeOn(leg, tick);
    place.x = x + this.#gap.x;
    place.y = y + this.#gap.y;
  }

  #closeGap(ticks: number): void {
    const gap = this.#gap;
    const width = Math.hypot(gap.x, gap.y);
    if (width === 0) return;
    const closed = ticks * Math.min(Math.max(width * CLOSING.share, 0.1), CLOSING.speed / TICKS_PER_SECOND);
    const left = Math.max(0, 1 - closed / width);
    gap.x *= left;
    gap.y *= left;
  }
}

function placeOn({ from, start, walk, lead = 0 }: Leg, tick: number): Point {
  if (!walk) return { ...start };
  return placeOnWalk(walk, lead > 0 ? tick + Math.max(0, lead - (tick - from) * YIELDING) : tick);
}
