import { on } from "node:events";
import { setTimeout as wait } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type TransactionSettings,
} from "kysely";
import { UserError } from "../errors.ts";
import { BEGIN_READING, BEGIN_WRITING, type Outcome, startSqliteThread, type Statement } from "./sqlite-thread.ts";

/** In milliseconds: how long a statement waits for another process's lock, and how often it tries. */
const LOCK_TIMEOUT = 5000;
const LOCK_RETRY_INTERVAL = 20;

/** SQLite for Kysely, on a thread of its own. */
export function sqliteDialect(file: string): Dialect {
  return {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createDriver: () => new ThreadDriver(file),
  };
}

/** There is one real connection, and sessions take turns at it. */
class ThreadDriver implements Driver {
  readonly #worker: Worker;
  readonly #messages: AsyncIterator<object[]>;
  #lastTurn = Promise.resolve();

  constructor(file: string) {
    this.#worker = startSqliteThread(file);
    this.#messages = on(this.#worker, "message", { close: ["exit"] });
  }

  async init(): Promise<void> {
    const outcome = await this.#nextOutcome();
    if (!("error" in outcome)) return;
    if (outcome.cause !== "no binary") throw new Error(outcome.error);
    throw new UserError(
      `SQLite cannot run here, as libsql has no binary that loads (${outcome.error}). ` +
        "Keep the matches in PostgreSQL instead, with --database postgres://…",
    );
  }

  /** Resolves when the connection is free, with the function that frees it again. */
  async takeTurn(): Promise<() => void> {
    const before = this.#lastTurn;
    let endTurn!: () => void;
    this.#lastTurn = new Promise((resolve) => (endTurn = resolve));
    await before;
    return endTurn;
  }

  send(statement: Statement | null): Promise<Outcome> {
    this.#worker.postMessage(statement);
    return this.#nextOutcome();
  }

  async #nextOutcome(): Promise<Outcome> {
    for (;;) {
      const { done, value } = await this.#messages.next();
      if (done) return { error: "the database's thread has ended" };
      // Node posts messages of its own from a worker, such as its imports in watch mode.
      if ("rows" in value[0]! || "error" in value[0]!) return value[0] as Outcome;
    }
  }

  async acquireConnection(): Promise<Session> {
    return new Session(this);
  }

  async releaseConnection(session: Session): Promise<void> {
    session.endTurn?.();
  }

  /** A writer waits for another process's lock at the start, so that it does not fail halfway. */
  async beginTransaction(session: Session, { accessMode }: TransactionSettings): Promise<void> {
    await session.executeQuery(CompiledQuery.raw(accessMode === "read only" ? BEGIN_READING : BEGIN_WRITING));
    session.isInTransaction = true;
  }

  async commitTransaction(session: Session): Promise<void> {
    await session.executeQuery(CompiledQuery.raw("commit"));
    session.isInTransaction = false;
  }

  /** On a full disk SQLite has rolled back already, and that error must not hide the first. */
  async rollbackTransaction(session: Session): Promise<void> {
    await session.executeQuery(CompiledQuery.raw("rollback")).catch(() => {});
    session.isInTransaction = false;
  }

  async destroy(): Promise<void> {
    const endTurn = await this.takeTurn();
    await this.send(null).finally(endTurn);
  }
}

/** One query or transaction. It gives up its turn while it waits for a lock, so that reads go on meanwhile. */
class Session implements DatabaseConnection {
  isInTransaction = false;
  endTurn?: () => void;
  readonly #driver: ThreadDriver;

  constructor(driver: ThreadDriver) {
    this.#driver = driver;
  }

  async executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    const deadline = performance.now() + LOCK_TIMEOUT;
    for (;;) {
      this.endTurn ??= await this.#driver.takeTurn();
      const outcome = await this.#driver.send({ sql, parameters, isInTransaction: this.isInTransaction });
      if (!("error" in outcome)) return outcome;
      if (outcome.cause !== "locked" || performance.now() > deadline) throw new Error(outcome.error);
      this.endTurn();
      this.endTurn = undefined;
      await wait(LOCK_RETRY_INTERVAL);
    }
  }

  streamQuery(): never {
    throw new Error("Queries on SQLite are not streamed.");
  }
}
