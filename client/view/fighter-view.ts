import { footpath, isClear } from "#shared/content/map/footpath.ts";
import type { HeroSpec, TowerSpec } from "#shared/content/tables.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { decodePoints } from "#shared/protocol/routes.ts";
import { type FighterState, FULL_HEALTH } from "#shared/protocol/state.ts";
import { walkThrough } from "#shared/sim/space/walk.ts";
import { Gait, type Leg } from "./gait.ts";
import type { MatchView } from "./match-view.ts";
import type { PlayerView } from "./team.ts";

/** A fighter's condition as one patch described it, to be shown from tick `from`. */
interface FighterMoment extends Pick<FighterState, "health" | "buffs" | "stunned" | "out" | "backAt" | "beam"> {
  from: number;
}

const CONDITION = ["health", "buffs", "stunned", "out", "backAt", "beam"] as const;

/** Units a tick below which it is standing. */
const LEAST_PACE = 0.25;
/** In units from its post. */
const ARRIVED = 4;

/** A hero or soldier at the tick being drawn. */
export class FighterView implements Point {
  readonly id: number;
  /** A soldier has its barracks'. */
  spec: HeroSpec | TowerSpec;
  owner?: PlayerView;
  rank = 0;
  /** With its modifiers and buffs. */
  range = 0;
  now: FighterMoment;
  x: number;
  y: number;
  isWalking = false;
  /** 1 to the east and -1 to the west, as it last walked. */
  heading = 1;
  /** The distance that it has been seen to cover, which drives its walk. */
  walked = 0;
  hurtAt = -Infinity;
  /** The last post that it was seen to reach. Hand to hand, it then goes out from there and back. */
  #reached?: Point;
  readonly #view: MatchView;
  readonly #gait: Gait;
  readonly #coming: FighterMoment[] = [];
  /** As last synced. */
  #course: string;
  #post: Point;
  #tick: number;

  constructor(view: MatchView, id: number, spec: HeroSpec | TowerSpec, synced: FighterState) {
    this.#view = view;
    this.id = id;
    this.spec = spec;
    this.#tick = view.tick;
    this.now = momentOf(synced, view.tick);
    this.#course = courseOf(synced);
    this.#post = this.#pointsOf(synced.post)[0]!;
    this.#gait = new Gait(this.#legOf(synced, view.tick), view.tick);
    if (distance(this.#gait.place, this.#post) <= spec.range) this.#reached = this.#post;
    this.x = this.#gait.place.x;
    this.y = this.#gait.place.y;
  }

  /** Nothing for a soldier. */
  get hero(): HeroSpec | undefined {
    return "powers" in this.spec ? this.spec : undefined;
  }

  get colour(): number {
    return this.owner?.colour ?? 0;
  }

  /** From 0 to 1. */
  get health(): number {
    return this.now.health / FULL_HEALTH;
  }

  /** The id of the creep that its beam is on, or 0. */
  get beam(): number {
    return this.now.beam;
  }

  get hasFallen(): boolean {
    return this.now.backAt > 0;
  }

  /** Where it has been told to stand. */
  get post(): Point {
    return this.#gait.expectedPost ?? this.#post;
  }

  /** Whether it has yet to reach its post. */
  get isBound(): boolean {
    return !this.#reached || distance(this.#reached, this.post) > 0;
  }

  patched(synced: FighterState, tick: number): void {
    const last = this.#coming.at(-1) ?? this.now;
    if (CONDITION.some((field) => last[field] !== synced[field])) this.#coming.push(momentOf(synced, tick));

    const [course, post] = [courseOf(synced), this.#pointsOf(synced.post)[0]!];
    const appears = last.backAt > 0 && synced.backAt !== last.backAt;
    const leg = course === this.#course ? undefined : { ...this.#legOf(synced, tick), appears };
    // Its marker stays where it fell until it is seen to be back.
    if (leg && appears) leg.from = tick;
    this.#gait.patched(leg, distance(post, this.#post) > 0 ? post : undefined);
    [this.#course, this.#post] = [course, post];
  }

  /** Sets a hero off at once, by the way that the server will find. Returns how to take that back. */
  foresee(post: Point, now: number): () => void {
    const view = this.#view;
    const [from, to] = [view.orient(this), view.orient(post)];
    const way = isClear(view.map, from, to) ? [from, to] : footpath(view.map, from, to);
    if (!way || !this.hero || distance(post, this.post) === 0) return () => {};
    const corners = way.map((corner) => view.orient(corner));
    return this.#gait.foresee(post, this.hasFallen ? null : walkThrough(corners, view.tick, this.hero.speed), now);
  }

  advance(tick: number, now: number): void {
    while (this.#coming.length > 0 && this.#coming[0]!.from <= tick) {
      const next = this.#coming.shift()!;
      if (next.health < this.now.health) this.hurtAt = tick;
      this.now = next;
    }
    this.#gait.advance(tick, now);
    const { place } = this.#gait;
    const [stride, ticks] = [distance(this, place), tick - this.#tick];
    if (ticks > 0) this.isWalking = stride > LEAST_PACE * ticks;
    if (this.isWalking && Math.abs(place.x - this.x) > stride / 5) this.heading = Math.sign(place.x - this.x);
    if (this.hasFallen) this.#reached = undefined;
    else if (distance(place, this.post) < ARRIVED) this.#reached = this.post;
    this.walked += stride;
    this.x = place.x;
    this.y = place.y;
    this.#tick = tick;
  }

  #legOf({ path, since, speed }: FighterState, tick: number): Leg {
    const corners = this.#pointsOf(path);
    const walk = walkThrough(corners, since, speed);
    return { from: walk ? since : tick, start: corners[0]!, walk };
  }

  #pointsOf(text: string): Point[] {
    return decodePoints(text).map((point) => this.#view.orient(point));
  }
}

function courseOf({ path, since }: FighterState): string {
  return `${since} ${path}`;
}

function momentOf({ health, buffs, stunned, out, backAt, beam }: FighterState, from: number): FighterMoment {
  return { from, health, buffs, stunned, out, backAt, beam };
}
