import { TICKS_PER_SECOND } from "#shared/content/units.ts";

/** Ticks after which an event is too old to show, as when a hidden tab comes back. */
export const STALE_TICKS = 6;
/** Seconds after which a foreseen order that was neither refused nor seen is forgotten. */
export const EXPECTED_FOR = 3;

/** The recent patches that set the delay: at most so many, from the last so many seconds. */
const WINDOW = { patches: 45, seconds: 5 };
/** Seconds that the clock may run past the last patch when the next is late. Trajectories still hold there. */
const OVERRUN = 0.2;
/** Seconds behind at which catching up smoothly is given up for a jump. */
const JUMP = 1.5;
/** The share of its error that the clock makes up in a second, and the most that this may change its pace. */
const GAIN = 2;
const MAX_NUDGE = 0.35;

/**
 * The tick to draw, as a fraction that runs evenly between patches. It trails the server by just enough that the
 * latest of the recent patches would still have come in time. Times are in seconds.
 */
export class RenderClock {
  tick = 0;
  #latest = -1;
  /** Ticks a second, as the speed says and as they come; 0 while the match stands still. */
  #fullRate = 0;
  #rate = 0;
  #slowed = false;
  /** When each recent patch came, and the ticks that it led from and to. */
  #arrivals: { at: number; from: number; to: number }[] = [];
  /** The greatest `tick - time × rate` that would not have run dry before any of them came. */
  #offset = 0;
  #time = 0;

  /**
   * While the room is `slowed`, its rate is measured instead of taken from `speed`. Returns whether the clock had to
   * jump, as after a hidden tab or a seek.
   */
  patched(tick: number, speed: number, slowed: boolean, now: number): boolean {
    const fullRate = speed * TICKS_PER_SECOND;
    const mostBehind = JUMP * (fullRate || this.#fullRate || TICKS_PER_SECOND);
    const jumps = this.#latest < 0 || tick < this.#latest || tick - this.tick > mostBehind;
    if (jumps || fullRate !== this.#fullRate || slowed !== this.#slowed) this.#arrivals = [];
    if (jumps) [this.tick, this.#latest, this.#time] = [tick, tick, now];
    // No frames are run while it stands still, and that time is not to be made up.
    if (this.#rate === 0 && this.tick >= this.#latest) this.#time = now;
    if (tick > this.#latest) {
      const recent = this.#arrivals.slice(1 - WINDOW.patches).filter(({ at }) => now - at < WINDOW.seconds);
      this.#arrivals = [...recent, { at: now, from: this.#latest, to: tick }];
    }
    [this.#latest, this.#fullRate, this.#slowed] = [tick, fullRate, slowed];
    this.#rate = slowed ? Math.min(fullRate, this.#measuredRate()) : fullRate;
    this.#offset = Math.min(...this.#arrivals.map(({ at, from }) => from - at * this.#rate));
    return jumps;
  }

  advance(now: number): number {
    const elapsed = Math.max(0, now - this.#time);
    const rate = this.#rate;
    this.#time = now;
    if (rate === 0) {
      this.tick = Math.max(this.tick, Math.min(this.#latest, this.tick + elapsed * 2 * TICKS_PER_SECOND));
    } else if (this.#arrivals.length > 0) {
      const even = this.tick + elapsed * rate;
      const error = this.#offset + now * rate - even;
      const limit = elapsed * rate * MAX_NUDGE;
      const nudge = Math.max(-limit, Math.min(limit, error * Math.min(1, elapsed * GAIN)));
      this.tick = Math.max(this.tick, Math.min(even + nudge, this.#latest + OVERRUN * rate));
    }
    return this.tick;
  }

  #measuredRate(): number {
    const [first, last] = [this.#arrivals[0], this.#arrivals.at(-1)];
    return first && last && last.at > first.at ? (last.to - first.to) / (last.at - first.at) : Infinity;
  }
}
