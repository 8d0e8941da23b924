import { setTimeout as wait } from "node:timers/promises";
import type { Logger } from "pino";
import { tally } from "../metrics.ts";
import type { Database } from "./tables.ts";

/** What a room has not saved yet, fixed at the moment that it was asked for. */
export interface Draft {
  /** It may run again with more in it, so it must be harmless to repeat. */
  write(db: Database): Promise<void>;
  committed(): void;
}

export interface Author {
  draft(): Draft;
}

/** In milliseconds: how long unhurried writes gather, and how long anyone waits before saving counts as off. */
const GATHER = 1000;
const PATIENCE = 2000;

/** Writes for all the rooms of a process, one transaction at a time. What comes up during one shares the next. */
export class Journal {
  /** False from a failed or overdue write until the next that succeeds. */
  healthy = true;
  readonly #db: Database;
  readonly #log: Logger;
  readonly #timer = setInterval(() => void this.#flush(), GATHER).unref();
  #due = new Set<Author>();
  #waiting: (() => void)[] = [];
  #writing?: Promise<void>;

  constructor(db: Database, log: Logger) {
    this.#db = db;
    this.#log = log;
  }

  soon(author: Author): void {
    this.#due.add(author);
  }

  /** Resolves once the author's changes are durable, or once it is clear that they will not be soon. */
  now(author: Author): Promise<void> {
    this.soon(author);
    if (!this.healthy) return Promise.resolve();
    if (this.#waiting.length === 0) setImmediate(() => void this.#flush());
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Resolves once all that is due has been tried. */
  async settle(): Promise<void> {
    const drained = (async () => {
      await this.#writing;
      await this.#flush();
    })();
    await Promise.race([drained, wait(2 * PATIENCE, undefined, { ref: false })]);
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.settle();
  }

  #flush(): Promise<void> | undefined {
    if (this.#due.size === 0) return this.#writing;
    return (this.#writing ??= this.#write().finally(() => {
      this.#writing = undefined;
      if (this.#waiting.length > 0) void this.#flush();
    }));
  }

  /** One room that cannot be put into words must not stop the others from being saved. */
  #draftOf(author: Author): Draft[] {
    try {
      return [author.draft()];
    } catch (error) {
      tally.storeErrors++;
      this.#log.error({ err: error }, "a room could not be saved");
      return [];
    }
  }

  async #write(): Promise<void> {
    const [authors, waiting] = [this.#due, this.#waiting];
    [this.#due, this.#waiting] = [new Set(), []];
    const fail = (error: unknown): void => {
      tally.storeErrors++;
      if (this.healthy)
        this.#log.error({ err: error }, "saving is off: matches play on, and are saved when the store returns");
      this.healthy = false;
      for (const resolve of [...waiting, ...this.#waiting.splice(0)]) resolve();
    };
    const overdue = setTimeout(fail, PATIENCE, new Error("the store is not answering"));
    try {
      const drafts = [...authors].flatMap((author) => this.#draftOf(author));
      await this.#db.transaction().execute(async (trx) => {
        for (const draft of drafts) await draft.write(trx);
      });
      for (const draft of drafts) draft.committed();
      if (!this.healthy) this.#log.info("saving is on again, and has caught up");
      this.healthy = true;
      for (const resolve of waiting) resolve();
    } catch (error) {
      for (const author of authors) this.#due.add(author);
      fail(error);
    } finally {
      clearTimeout(overdue);
    }
  }
}
