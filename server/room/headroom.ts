import { type EventLoopUtilization, performance } from "node:perf_hooks";

/** A room, as its process's load goes. `openedAt` is a time of `performance.now()`. */
export interface Tenant {
  readonly isRunning: boolean;
  readonly openedAt: number;
}

/** Any machine holds so many matches. With fewer, a busy thread has some other cause, and says little about a room's cost. */
const FEW = 20;
/** The share of the thread that a room is taken to cost until enough of them are running to tell. */
const USUAL_COST = 0.004;
/** Milliseconds for which a new lobby counts as about to start. */
const ABOUT_TO_START = 30_000;
/** In milliseconds: how often the load is read, and over how long it is averaged. */
const READING = 250;
const MEMORY = 3000;

/** Measures what the rooms of a process cost, so that one too many is refused and those under way never pay for it. */
class Headroom {
  readonly tenants = new Set<Tenant>();
  /** Recent averages of the share of the thread that is in use, and of the rooms that are running. */
  #busy = 0;
  #running = 0;
  #last: EventLoopUtilization = performance.eventLoopUtilization();

  constructor() {
    setInterval(() => this.#read(), READING).unref();
  }

  /** The share of the thread that its rooms will take once the new ones have started. */
  get expectedLoad(): number {
    const since = performance.now() - ABOUT_TO_START;
    const rooms = [...this.tenants].filter(({ isRunning, openedAt }) => isRunning || openedAt > since).length;
    return rooms * (this.#running < FEW ? USUAL_COST : this.#busy / this.#running);
  }

  #read(): void {
    const now = performance.eventLoopUtilization();
    const { active, idle, utilization } = performance.eventLoopUtilization(now, this.#last);
    this.#last = now;
    const weight = Math.min(1, (active + idle) / MEMORY);
    this.#busy += (utilization - this.#busy) * weight;
    this.#running += ([...this.tenants].filter(({ isRunning }) => isRunning).length - this.#running) * weight;
  }
}

export const headroom = new Headroom();
