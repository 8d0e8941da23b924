import { TokenBucket } from "../token-bucket.ts";

/** In milliseconds of the process's one thread: what may be used at once, and in each second. */
interface Rate {
  burst: number;
  perSecond: number;
}

const OWN: Rate = { burst: 150, perSecond: 30 };
const SPARE: Rate = { burst: 100, perSecond: 500 };
/** A longer stretch than this is the machine's doing, such as a collection or another program, and not the room's. */
const MOST_CHARGED = 150;
/** Requests that may wait for a room's next turn. */
const MAX_WAITING = 256;
/** A room counts as slowed once about so much of its last second's ticks has been held back. */
const NOTICEABLE = 0.15;

/** Shares the process's time out among its rooms. The benchmarks, which run rooms ahead of the clock, give it no limit. */
export class CpuShares {
  readonly #own: Rate;
  /** What the rooms that have used up their own time draw on, together. It leaves the others half of the thread. */
  readonly #spare = new TokenBucket(SPARE.burst, SPARE.perSecond);

  constructor(own: Rate = OWN) {
    this.#own = own;
  }

  newShare(): CpuShare {
    return new CpuShare(new TokenBucket(this.#own.burst, this.#own.perSecond), this.#spare);
  }
}

/** One room's share. Its own time is several times what an ordinary room takes, and a heavy room must wait for more. */
export class CpuShare {
  readonly #own: TokenBucket;
  readonly #spare: TokenBucket;
  readonly #waiting: (() => void)[] = [];
  /** The times in a row that it has been told to wait. */
  #refusals = 0;
  /** The share of its recent ticks that were held back. */
  #heldBack = 0;

  constructor(own: TokenBucket, spare: TokenBucket) {
    this.#own = own;
    this.#spare = spare;
  }

  get isSlowed(): boolean {
    return this.#heldBack > NOTICEABLE;
  }

  /** Does work that cannot be put off, and charges for it. */
  spend<T>(work: () => T): T {
    const [start, payer] = [performance.now(), this.#own.left > 0 ? this.#own : this.#spare];
    try {
      return work();
    } finally {
      payer.spend(Math.min(MOST_CHARGED, performance.now() - start));
    }
  }

  /** Plays a tick, or drops it if the room has no time left or has requests waiting. */
  tick(work: () => void): void {
    const isAllowed = this.#waiting.length === 0 && this.#hasTime();
    this.#heldBack += (Number(!isAllowed) - this.#heldBack) / 30;
    if (isAllowed) this.spend(work);
  }

  /** Handles a request now or, in order, once the room has time. Nothing if too many are waiting. */
  request<T>(work: () => Promise<T>): Promise<T> | undefined {
    if (this.#waiting.length === 0 && this.#hasTime()) return this.spend(work);
    if (this.#waiting.length >= MAX_WAITING) return undefined;
    return new Promise((resolve) => this.#waiting.push(() => resolve(this.spend(work))));
  }

  /** Handles as many of the waiting requests as there is time for. */
  catchUp(): void {
    while (this.#waiting.length > 0 && this.#hasTime()) this.#waiting.shift()!();
  }

  /** The longer a room has waited, the less spare time there need be for it, so heavy rooms take turns. */
  #hasTime(): boolean {
    const hasTime = this.#own.left > 0 || this.#spare.left > SPARE.burst / (2 + this.#refusals);
    this.#refusals = hasTime ? 0 : this.#refusals + 1;
    return hasTime;
  }
}
