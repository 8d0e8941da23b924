import { setImmediate as breathe, setTimeout as wait } from "node:timers/promises";
import type { Logger } from "pino";
import { tally } from "../metrics.ts";
import { leaseStep, type RoomChanges, roomSteps } from "./rooms.ts";
import { runScript } from "./script.ts";
import type { Database } from "./tables.ts";

/** A room, as the batcher sees it. */
export interface Saver {
  readonly code: string;
  /** Whether the store lacks anything that players would miss, and not just the news that the room has closed. */
  readonly isBehind: boolean;
  /** What is not in the store yet, as of now. `isOurs` is false if another process has taken the room. */
  unsaved(): { changes: RoomChanges; committed(isOurs: boolean): void };
  failed(error: unknown): void;
}

/** In milliseconds: how long unhurried writes gather, and how long anyone waits before saving counts as off. */
const GATHER = 1000;
export const OVERDUE = 2000;
/** How often the process says that it is alive, which is also how a failing store is noticed while no one plays. */
const HEARTBEAT = 2000;
/** How many rooms are tried apart at once. One whose statement hangs then holds up neither the others nor the batch. */
const APART_AT_ONCE = 2;
/** Milliseconds for which a write may be prepared before the rooms get to tick. */
const BREATH = 4;

/**
 * Writes for all the rooms of a process, in one transaction at a time. What comes up during one shares the next.
 * When a batch fails, a heartbeat alone tells whether the store is down. If it is not, each of those rooms is written
 * apart until it succeeds, so that one room's fault stays its own. A room stays here until it is written, even closed.
 */
export class WriteBatcher {
  /** False from a failed heartbeat or an overdue batch until the next batch that succeeds. */
  isUp = true;
  readonly #db: Database;
  readonly #owner: string;
  readonly #log: Logger;
  readonly #timer = setInterval(() => void this.#flush(), GATHER).unref();

  /** The rooms with changes that no write has taken up, and those in a write that is under way. */
  readonly #due = new Set<Saver>();
  readonly #writing = new Set<Saver>();
  /** The rooms that are kept out of batches, each with the time of its next try. */
  readonly #apart = new Map<Saver, number>();
  readonly #writesApart = new Set<Promise<void>>();
  #batch?: Promise<void>;
  #isHurried = false;
  #heartbeatAt = 0;
  #wasOff = false;

  constructor(db: Database, owner: string, log: Logger) {
    this.#db = db;
    this.#owner = owner;
    this.#log = log;
  }

  get unsavedRooms(): number {
    return new Set([...this.#due, ...this.#writing]).size;
  }

  hasUnsaved(code: string): boolean {
    return [...this.#due, ...this.#writing].some((saver) => saver.code === code);
  }

  soon(saver: Saver): void {
    this.#due.add(saver);
  }

  now(saver: Saver): void {
    this.soon(saver);
    if (this.isUp && !this.#apart.has(saver)) this.#hurry();
  }

  /** Resolves once all that is due has been tried, or it is clear that it will not be soon. */
  async settle(): Promise<void> {
    const tried = (async () => {
      await this.#batch;
      await this.#flush();
      await Promise.all(this.#writesApart);
    })();
    if (this.isUp) await Promise.race([tried, wait(2 * OVERDUE, undefined, { ref: false })]);
  }

  /** Goes on trying until `deadline`. Returns the codes of the rooms whose play is still unsaved then. */
  async close(deadline: number): Promise<string[]> {
    void this.#flush();
    // A heartbeat that the closing store cut off would be logged as an outage.
    while ((this.unsavedRooms > 0 || (this.isUp && this.#batch)) && performance.now() < deadline) await wait(20);
    clearInterval(this.#timer);
    return [...new Set([...this.#due, ...this.#writing])].filter((saver) => saver.isBehind).map(({ code }) => code);
  }

  #hurry(): void {
    if (!this.#isHurried) setImmediate(() => void this.#flush());
    this.#isHurried = true;
  }

  #flush(): Promise<void> {
    return (this.#batch ??= this.#writeBatch().finally(() => {
      this.#batch = undefined;
      if (this.#isHurried) void this.#flush();
    }));
  }

  async #writeBatch(): Promise<void> {
    this.#isHurried = false;
    const savers = this.isUp ? [...this.#due].filter((saver) => !this.#apart.has(saver)) : [];
    const beats = !this.isUp || performance.now() >= this.#heartbeatAt;
    if (savers.length === 0 && !beats) return this.#writeApart();

    const overdue = setTimeout(() => this.#noteDown(new Error("the store is not answering")), OVERDUE);
    try {
      if (!(await this.#write(savers, beats))) return this.#setApart(savers);
      if (beats) this.#heartbeatAt = performance.now() + HEARTBEAT;
      if (!this.isUp) this.#isHurried = true;
      this.isUp = true;
      this.#writeApart();
    } catch (error) {
      if (savers.length === 0) this.#noteDown(error);
      else this.#setApart(savers);
    } finally {
      clearTimeout(overdue);
    }
  }

  #setApart(savers: Saver[]): void {
    for (const saver of savers) this.#apart.set(saver, 0);
    this.#heartbeatAt = 0;
    this.#isHurried = true;
  }

  #writeApart(): void {
    const now = performance.now();
    for (const [saver, at] of this.#apart) {
      if (!this.isUp || this.#writesApart.size >= APART_AT_ONCE) return;
      if (at > now) continue;
      this.#apart.set(saver, Infinity);
      const write = this.#writeOne(saver).then(() => {
        this.#writesApart.delete(write);
        this.#writeApart();
      });
      this.#writesApart.add(write);
    }
    if (!this.#wasOff || this.#apart.size > 0 || this.#isHurried) return;
    this.#wasOff = false;
    this.#log.info("saving is on again, and has caught up");
  }

  async #writeOne(saver: Saver): Promise<void> {
    try {
      await this.#write([saver], false, true);
      this.#apart.delete(saver);
      if (this.#due.has(saver)) this.#hurry();
    } catch (error) {
      // To the back of the queue.
      this.#apart.delete(saver);
      this.#apart.set(saver, performance.now() + GATHER);
      this.#wasOff = true;
      saver.failed(error);
    }
  }

  /**
   * One transaction. If it throws, its rooms are due again. So they are if it returns false: another process has taken
   * one of them, and only a write apart can tell which.
   */
  async #write(savers: Saver[], beats: boolean, isApart = false): Promise<boolean> {
    for (const saver of savers) {
      this.#due.delete(saver);
      this.#writing.add(saver);
    }
    let isSettled = false;
    try {
      const unsaved = await gathered(unsavedOf(savers));
      const changes = unsaved.map(({ changes }) => changes);
      const steps = await gathered(roomSteps(this.#db, this.#owner, changes));
      const isOurs = await runScript(this.#db, beats ? [leaseStep(this.#db, this.#owner), ...steps] : steps);
      isSettled = isOurs || isApart;
      if (isSettled) for (const { committed } of unsaved) committed(isOurs);
      return isSettled;
    } catch (error) {
      tally.storeErrors++;
      throw error;
    } finally {
      for (const saver of savers) {
        this.#writing.delete(saver);
        if (!isSettled) this.#due.add(saver);
      }
    }
  }

  #noteDown(error: unknown): void {
    if (this.isUp) {
      tally.storeErrors++;
      this.#log.error({ err: error }, "saving is off: matches play on, and are saved when the store returns");
    }
    this.isUp = false;
    this.#wasOff = true;
    for (const saver of [...this.#due, ...this.#writing]) saver.failed(error);
  }
}

function* unsavedOf(savers: Saver[]): Generator<ReturnType<Saver["unsaved"]>> {
  for (const saver of savers) yield saver.unsaved();
}

/** Takes all that a generator makes, and lets ticks go on between snapshots and between the pages of a long log. */
async function gathered<T>(items: Iterable<T>): Promise<T[]> {
  const all: T[] = [];
  let since = performance.now();
  for (const item of items) {
    all.push(item);
    if (performance.now() - since < BREATH) continue;
    await breathe();
    since = performance.now();
  }
  return all;
}
