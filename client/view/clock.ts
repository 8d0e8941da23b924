import { TICKS_PER_SECOND } from "#shared/content/units.ts";

/** How many recent patches set the delay: about three seconds of them. */
const WINDOW = 45;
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
  /** Ticks a second; 0 while the match stands still. */
  #rate = 0;
  /** For each recent patch, the greatest `tick - time × rate` that would not have run dry before it came. */
  #offsets: number[] = [];
  #time = 0;

  /** Returns whether the clock had to jump, as after a hidden tab or a seek. */
  patched(tick: number, speed: number, now: number): boolean {
    const rate = speed * TICKS_PER_SECOND;
    const jumps = this.#latest < 0 || tick < this.#latest || tick - this.tick > JUMP * (rate || this.#rate || 30);
    if (jumps || rate !== this.#rate) this.#offsets = [];
    if (jumps) [this.tick, this.#latest, this.#time] = [tick, tick, now];
    if (tick > this.#latest) this.#offsets = [...this.#offsets.slice(1 - WINDOW), this.#latest - now * rate];
    this.#latest = tick;
    this.#rate = rate;
    return jumps;
  }

  advance(now: number): number {
    const elapsed = Math.max(0, now - this.#time);
    const rate = this.#rate;
    this.#time = now;
    if (rate === 0) {
      this.tick = Math.max(this.tick, Math.min(this.#latest, this.tick + elapsed * 2 * TICKS_PER_SECOND));
    } else if (this.#offsets.length > 0) {
      const even = this.tick + elapsed * rate;
      const error = Math.min(...this.#offsets) + now * rate - even;
      const limit = elapsed * rate * MAX_NUDGE;
      const nudge = Math.max(-limit, Math.min(limit, error * Math.min(1, elapsed * GAIN)));
      this.tick = Math.max(this.tick, Math.min(even + nudge, this.#latest + OVERRUN * rate));
    }
    return this.tick;
  }
}
