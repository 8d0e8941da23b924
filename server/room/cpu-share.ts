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
/** After a stretch of work as `long` as this, rooms whose own have lately been `heavy` wait, so that the others get a patch out. */
const STRETCH = { long: 30, heavy: 8, pause: 25, gap: 1 };
const HEAVY_FOR = 1000;
/** Requests that may wait for a room's next turn. */
const MAX_WAITING = 256;
/** A room counts as slowed once about so much of its last second's ticks has been held back. */
const NOTICEABLE = 0.15;
/** Milliseconds after which a room that has stopped asking loses its place in the queue for spare time. */
const PLACE_KEPT = 200;

/** What the rooms that have used up their own time draw on, together. It leaves the others half of the thread. */
class SpareTime extends TokenBucket {
  /** Those who are waiting, the longest first, each with the time that it last asked. */
  readonly #queue = new Map<object, number>();

  /** Until when no heavy work starts. */
  #pausedUntil = 0;
  #stretch = { start: 0, end: -Infinity };

  /** Pieces that follow one another, as the ticks of a room at 3× speed do, make one stretch. */
  noteHeavyWork(start: number, end: number): void {
    this.#stretch = { start: start - this.#stretch.end < STRETCH.gap ? this.#stretch.start : start, end };
    if (end - this.#stretch.start > STRETCH.long) this.#pausedUntil = end + STRETCH.pause;
  }

  /** Light work may draw while there is plenty. Otherwise, and for heavy work, rooms take turns. */
  isOpenTo(asker: object, { isHeavy, hasOwnTime }: { isHeavy: boolean; hasOwnTime: boolean }): boolean {
    const now = performance.now();
    for (const [other, at] of this.#queue) if (other !== asker && at < now - PLACE_KEPT) this.#queue.delete(other);
    this.#queue.set(asker, now);
    if (isHeavy && now < this.#pausedUntil) return false;
    const isFirst = this.#queue.keys().next().value === asker;
    const mayDraw = isFirst ? this.left > 0 : !isHeavy && this.left > SPARE.burst / 2;
    return (hasOwnTime || mayDraw) && this.#queue.delete(asker);
  }
}

/** Shares the process's time out among its rooms. The benchmarks, which run rooms ahead of the clock, give it no limit. */
export class CpuShares {
  readonly #own: Rate;
  readonly #spare = new SpareTime(SPARE.burst, SPARE.perSecond);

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
  readonly #spare: SpareTime;
  readonly #waiting: (() => void)[] = [];
  /** The share of its recent ticks that were held back. */
  #heldBack = 0;
  #heavyUntil = 0;

  constructor(own: TokenBucket, spare: SpareTime) {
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
      const end = performance.now();
      payer.spend(Math.min(MOST_CHARGED, end - start));
      if (end - start > STRETCH.heavy) {
        this.#heavyUntil = end + HEAVY_FOR;
        this.#spare.noteHeavyWork(start, end);
      }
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

  #hasTime(): boolean {
    if (this.#own.left === Infinity) return true;
    const [isHeavy, hasOwnTime] = [performance.now() < this.#heavyUntil, this.#own.left > 0];
    return (hasOwnTime && !isHeavy) || this.#spare.isOpenTo(this, { isHeavy, hasOwnTime });
  }
}
