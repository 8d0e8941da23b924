import { on, once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";

/** SQLite for Kysely, on a thread of its own: libsql waits for the disk, and the rooms' ticks must not. */
export function sqliteDialect(file: string): Dialect {
  return {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createDriver: () => new ThreadDriver(file),
  };
}

interface Statement {
  sql: string;
  parameters: readonly unknown[];
}

type Outcome = QueryResult<never> | { error: string };

/** There is one connection, and those who want it take turns. */
class ThreadDriver implements Driver, DatabaseConnection {
  readonly #worker: Worker;
  #turn = Promise.resolve();
  #release = (): void => {};

  constructor(file: string) {
    this.#worker = new Worker(new URL(import.meta.url), { workerData: { sqlite: file } });
  }

  async init(): Promise<void> {
    await this.#outcome();
  }

  /** Node posts messages of its own from a worker, such as its imports in watch mode. */
  async #outcome(): Promise<Outcome> {
    for await (const [message] of on(this.#worker, "message", { close: ["exit"] })) {
      if ("rows" in message || "error" in message) return message;
    }
    return { error: "the database's thread has ended" };
  }

  async acquireConnection(): Promise<DatabaseConnection> {
    const before = this.#turn;
    let release!: () => void;
    this.#turn = new Promise((resolve) => (release = resolve));
    await before;
    this.#release = release;
    return this;
  }

  async releaseConnection(): Promise<void> {
    this.#release();
  }

  /** Immediate, so that it waits for another process's write at the start and does not fail halfway. */
  async beginTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw("begin immediate"));
  }

  async commitTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw("commit"));
  }

  /** On a full disk SQLite has rolled back already, and that error must not hide the first. */
  async rollbackTransaction(): Promise<void> {
    await this.executeQuery(CompiledQuery.raw("rollback")).catch(() => {});
  }

  async executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    this.#worker.postMessage({ sql, parameters } satisfies Statement);
    const outcome = await this.#outcome();
    if ("error" in outcome) throw new Error(outcome.error);
    return outcome;
  }

  streamQuery(): never {
    throw new Error("Queries on SQLite are not streamed.");
  }

  async destroy(): Promise<void> {
    await this.acquireConnection();
    this.#worker.postMessage(null);
    await once(this.#worker, "exit");
  }
}

async function serveStatements(file: string): Promise<void> {
  const { default: Sqlite } = await import("libsql");
  const db = new Sqlite(file);
  const prepared = new Map<string, ReturnType<typeof db.prepare>>();
  const port = parentPort!;

  function run({ sql, parameters }: Statement): Outcome {
    const statement = prepared.get(sql) ?? db.prepare(sql);
    // Inserts of many rows come in every length, and are not worth keeping.
    if (parameters.length < 32 && /^(insert|update)/.test(sql)) prepared.set(sql, statement);
    if (/^(select|with|pragma)/.test(sql)) return { rows: statement.all([...parameters]) as never[] };
    return { rows: [], numAffectedRows: BigInt(statement.run([...parameters]).changes) };
  }

  port.on("message", (statement: Statement | null) => {
    if (!statement) {
      db.close();
      return port.close();
    }
    try {
      port.postMessage(run(statement));
    } catch (error) {
      prepared.delete(statement.sql);
      port.postMessage({ error: (error as Error).message });
    }
  });
  port.postMessage({ rows: [] } satisfies Outcome);
}

if (!isMainThread && workerData?.sqlite) await serveStatements(workerData.sqlite);
