import { randomUUID } from "node:crypto";
import { setTimeout as wait } from "node:timers/promises";
import type { Logger } from "pino";
import { openDatabase, type StorePlace } from "./open.ts";
import { StoredPacks } from "./packs.ts";
import { fileOldMatches } from "./scores.ts";
import { sweep } from "./sweep.ts";
import type { Database } from "./tables.ts";
import { WriteBatcher } from "./write-batcher.ts";

/** In milliseconds. */
const SWEEP_INTERVAL = 3600 * 1000;

/** A process's hold on the database. `db` is for the functions of this folder, which holds all the SQL. */
export class Store {
  readonly db: Database;
  readonly writes: WriteBatcher;
  readonly packs: StoredPacks;
  /** Names this run of this process as the owner of its rooms. */
  readonly owner = randomUUID();
  #sweeper?: NodeJS.Timeout;

  static async open(place: StorePlace, keepDays: number, log: Logger): Promise<Store> {
    const store = new Store(await openDatabase(place), log);
    const file = (): Promise<void> =>
      fileOldMatches(store.db, store.packs).catch((error) => log.warn({ err: error }, "old scores were not filed"));
    const sweepOld = (): Promise<void> =>
      sweep(store.db, keepDays).catch((error) => log.warn({ err: error }, "old matches were not swept"));
    await file();
    void sweepOld();
    store.#sweeper = setInterval(() => void file().then(sweepOld), SWEEP_INTERVAL);
    return store;
  }

  private constructor(db: Database, log: Logger) {
    this.db = db;
    this.writes = new WriteBatcher(db, this.owner, log);
    this.packs = new StoredPacks(db);
    void this.writes.settle();
  }

  /** Returns the codes of the rooms whose play could not be saved by `deadline`, a time of `performance.now()`. */
  async close(deadline: number): Promise<string[]> {
    clearInterval(this.#sweeper);
    const unsaved = await this.writes.close(deadline);
    // A store that hangs must not hold up the exit.
    await Promise.race([this.db.destroy(), wait(Math.max(0, deadline - performance.now()), undefined, { ref: false })]);
    return unsaved;
  }
}
