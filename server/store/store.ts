import { randomUUID } from "node:crypto";
import type { Logger } from "pino";
import { sweep } from "./history.ts";
import { Journal } from "./journal.ts";
import { openDatabase, type StorePlace } from "./open.ts";
import type { Database } from "./tables.ts";

const SWEEP_INTERVAL = 3600 * 1000;

/** In milliseconds: how often a process says that it is alive, and for how long that holds. */
const HEARTBEAT = 2000;
export const LEASE = 8000;

/** A process's hold on the database: its journal, its heartbeat, and the sweeping of old matches. */
export class Store {
  readonly db: Database;
  readonly journal: Journal;
  /** Names this run of this process as the owner of its rooms. */
  readonly owner = randomUUID();
  readonly #timers: NodeJS.Timeout[];

  static async open(place: StorePlace, keepDays: number, log: Logger): Promise<Store> {
    return new Store(await openDatabase(place), keepDays, log);
  }

  private constructor(db: Database, keepDays: number, log: Logger) {
    this.db = db;
    this.journal = new Journal(db, log);
    // The heartbeat is also how a store that fails is noticed while no one is playing.
    const heartbeat = { draft: () => ({ write: (trx: Database) => this.#beat(trx), committed() {} }) };
    const tidy = (): void =>
      void sweep(db, keepDays).catch((error) => log.warn({ err: error }, "old matches were not swept"));
    this.#timers = [setInterval(() => this.journal.soon(heartbeat), HEARTBEAT), setInterval(tidy, SWEEP_INTERVAL)];
    this.journal.soon(heartbeat);
    tidy();
  }

  async close(): Promise<void> {
    for (const timer of this.#timers) clearInterval(timer);
    await this.journal.close();
    // A store that hangs must not hold up the exit.
    if (this.journal.healthy) await this.db.destroy();
  }

  async #beat(db: Database): Promise<void> {
    const alive = { alive_until: Date.now() + LEASE };
    await db
      .insertInto("processes")
      .values({ id: this.owner, ...alive })
      .onConflict((clash) => clash.column("id").doUpdateSet(alive))
      .execute();
  }
}
