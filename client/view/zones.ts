import type { PowerSpec } from "#shared/content/tables.ts";
import { toTicks } from "#shared/content/units.ts";
import { distance, type Point } from "#shared/math/geometry.ts";
import { EXPECTED_FOR, STALE_TICKS } from "./clock.ts";
import type { Cue } from "./cues.ts";
import type { PlayerView } from "./team.ts";

/** A power on the board. Its ticks are infinite while we only foresee it. */
export interface ZoneView extends Point {
  power: PowerSpec;
  owner?: PlayerView;
  castAt: number;
  landsAt: number;
  until: number;
  hasLanded: boolean;
}

/** Ticks for which a power is still to be seen after its last pulse. */
export const LINGERING = 36;

/**
 * The powers on the board. We hear of one in up to three ways: from our own order, from its event, and from the state,
 * which is all that a late joiner has but may miss a power that lands at once.
 */
export class Zones {
  all: ZoneView[] = [];
  /** In seconds, when each foreseen one is given up. */
  readonly #expected = new Map<ZoneView, number>();

  /** Returns how to take it back. */
  foresee(power: PowerSpec, owner: PlayerView | undefined, { x, y }: Point, tick: number, now: number): () => void {
    const zone = { power, owner, x, y, castAt: tick, landsAt: Infinity, until: Infinity, hasLanded: false };
    this.all.push(zone);
    this.#expected.set(zone, now + EXPECTED_FOR);
    return () => this.#giveUp(zone);
  }

  /** The server has cast it at this tick. */
  cast(power: PowerSpec, owner: PlayerView | undefined, { x, y }: Point, castAt: number): void {
    const landsAt = castAt + ticksToLand(power);
    const zone = { power, owner, x, y, castAt, landsAt, until: landsAt + toTicks(power.lasts), hasLanded: false };
    const alike = this.all.filter(
      (other) => other.power.kind === power.kind && other.owner === owner && distance(other, zone) === 0,
    );
    if (alike.some((other) => other.landsAt === landsAt)) return;
    const foreseen = alike.find((other) => this.#expected.delete(other));
    if (foreseen) Object.assign(foreseen, zone, { castAt: foreseen.castAt });
    else this.all.push(zone);
  }

  /** The state has it, with its last pulse at `until`. */
  found(power: PowerSpec, owner: PlayerView | undefined, at: Point, until: number): void {
    // A boon may have changed how long it lasts since the cast.
    if (this.all.some((zone) => zone.until === until && zone.owner === owner && distance(zone, at) === 0)) return;
    this.cast(power, owner, at, until - toTicks(power.lasts) - ticksToLand(power));
  }

  clear(): void {
    this.all = [];
    this.#expected.clear();
  }

  advance(tick: number, now: number, cues: Cue[]): void {
    if (this.all.length === 0) return;
    for (const [zone, until] of this.#expected) if (until < now) this.#giveUp(zone);
    for (const zone of this.all) {
      if (zone.hasLanded || tick < zone.landsAt) continue;
      zone.hasLanded = true;
      if (tick - zone.landsAt <= STALE_TICKS) cues.push({ type: "landed", zone });
    }
    this.all = this.all.filter(({ until }) => tick < until + LINGERING);
  }

  #giveUp(zone: ZoneView): void {
    if (this.#expected.delete(zone)) this.all = this.all.filter((other) => other !== zone);
  }
}

function ticksToLand({ delay }: PowerSpec): number {
  return Math.max(1, toTicks(delay));
}
