import { randomUUID } from "node:crypto";
import type { Logger } from "pino";
import { openDatabase, type StorePlace } from "./open.ts";
import { StoredPacks } from "./packs.ts";
import { fileOldMatches } from "./scores.ts";
import { sweep } from "./sweep.ts";
import type { Database } from "./tables.ts";
import { WriteBatcher } from "./write-batcher.ts";

/** In milliseconds. */
const SWEEP_INTERVAL = 3600 * 1000;
const LAST_WRITES_TIMEOUT = 5000;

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

  /** Returns how many rooms had play that could not be saved in time. */
  async close(): Promise<number> {
    clearInterval(this.#sweeper);
    const unsaved = await this.writes.close(LAST_WRITES_TIMEOUT);
    // A store that hangs must not hold up the exit.
    if (this.writes.isUp && unsaved === 0) await this.db.destroy();
    return unsaved;
  }
}
