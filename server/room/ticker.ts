import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { PATCHES_PER_SECOND } from "#shared/protocol/limits.ts";

/** In milliseconds. */
export const TICK = 1000 / TICKS_PER_SECOND;
/**
 * A room has one turn for each patch, and plays that patch's ticks in it. With hundreds of rooms, most of a turn's
 * cost is fetching the room from memory, and its second tick finds that done.
 */
export const TICKS_PER_TURN = TICKS_PER_SECOND / PATCHES_PER_SECOND;
/** Rooms are spread over this many moments, so that they do not all come due at once. */
const SLOTS = 32;
/** After a longer hitch than this many ticks, the time is given up and not raced through. */
const MOST_BEHIND = 5;

/** `late` is the milliseconds since the turn was due. */
type Listener = (late: number) => void;

/** One timer for all the rooms of a process. It keeps to an ideal schedule, so a late turn does not delay the next. */
class Ticker {
  readonly #slots = Array.from({ length: SLOTS }, () => new Set<Listener>());
  #slot = 0;
  #dueAt = 0;
  #timer?: NodeJS.Timeout;

  /** Calls `listener` once a turn, until the result is called. It must not throw. */
  add(listener: Listener): () => void {
    const slot = this.#slots.reduce((emptiest, other) => (other.size < emptiest.size ? other : emptiest));
    slot.add(listener);
    if (!this.#timer) {
      this.#dueAt = performance.now();
      this.#timer = setTimeout(this.#run);
    }
    return () => void slot.delete(listener);
  }

  readonly #run = (): void => {
    if (this.#slots.every((slot) => slot.size === 0)) return void (this.#timer = undefined);
    const start = performance.now();
    const lost = start - this.#dueAt > MOST_BEHIND * TICK ? start - this.#dueAt : 0;
    this.#dueAt += lost;
    // Only what was due at the start is run, so that under overload the sockets still get their turn.
    while (this.#dueAt <= start || this.#slots[this.#slot]!.size === 0) {
      for (const listener of this.#slots[this.#slot]!) listener(performance.now() - this.#dueAt + lost);
      this.#slot = (this.#slot + 1) % SLOTS;
      this.#dueAt += (TICK * TICKS_PER_TURN) / SLOTS;
      if (this.#slots.every((slot) => slot.size === 0)) break;
    }
    this.#timer = setTimeout(this.#run, Math.max(1, Math.ceil(this.#dueAt - performance.now())));
  };
}

export const ticker = new Ticker();
