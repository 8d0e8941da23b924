import { type Dialect, PostgresDialect, type PostgresPool, type PostgresPoolClient } from "kysely";
import pg from "pg";
import { waysToConnect } from "./postgres-tls.ts";

/** In milliseconds. A statement is looked into after `ANSWER_TIMEOUT`, and given up in any case after `WORK_TIMEOUT`. */
const CONNECT_TIMEOUT = 5000;
const ANSWER_TIMEOUT = 5000;
const WORK_TIMEOUT = 10 * 60_000;
/** For that look, which takes a connection of its own. */
const INQUIRY_TIMEOUT = 1500;

/**
 * Sent with each `begin`, since PgBouncer refuses settings for a connection, and gives each transaction another
 * backend. A process that freezes inside a transaction must not keep its rooms locked against the one taking over.
 */
const PREAMBLE = "set local idle_in_transaction_session_timeout = 5000; select pg_backend_pid() as pid";
const BEGIN = /^(begin|start transaction)/;

/** The SQLSTATEs with which a server hangs up, or says that it is no longer the primary. */
const SERVER_GONE = /^(08|57P|25P03|25006)/;

export function postgresDialect(url: string): Dialect {
  return new PostgresDialect({ pool: new Connections(url) });
}

/** `pg`'s pool, which by itself would hand out a silent connection for ever. */
class Connections implements PostgresPool {
  /** One for each way to connect. All but the one that works are empty. */
  readonly #pools: pg.Pool[];
  #working?: pg.Pool;
  /** The connections made since one last died. What killed that one has most likely killed the older ones too. */
  #trusted = new WeakSet<pg.PoolClient>();

  constructor(url: string) {
    const limits = { max: 4, connectionTimeoutMillis: CONNECT_TIMEOUT, query_timeout: WORK_TIMEOUT };
    this.#pools = waysToConnect(url).map((way) =>
      // A broken connection is reported by the query that meets it. Unheard, these events would exit the process.
      new pg.Pool({ ...way, ...limits })
        .on("error", () => {})
        .on("connect", (client) => this.#trusted.add(client.on("error", () => {}))),
    );
  }

  async connect(): Promise<PostgresPoolClient> {
    for (;;) {
      const client = await this.#checkOut();
      if (this.#trusted.has(client)) return this.#guarded(client);
      discard(client);
    }
  }

  async end(): Promise<void> {
    await Promise.all(this.#pools.map((pool) => pool.end()));
  }

  async #checkOut(): Promise<pg.PoolClient> {
    if (this.#working?.totalCount) return this.#working.connect();
    const refusals = new Set<string>();
    for (const pool of this.#pools) {
      try {
        const client = await pool.connect();
        this.#working = pool;
        return client;
      } catch (error) {
        if (isUnreachable(error as Error)) throw error;
        refusals.add((error as Error).message);
      }
    }
    throw new Error([...refusals].join("; "));
  }

  #guarded(client: pg.PoolClient): PostgresPoolClient {
    let hasFailed = false;
    let death: unknown;
    let backend: number | undefined;
    const query = async (sql: string, parameters: unknown[]): Promise<pg.QueryResult> => {
      // Or the rollback would wait as long again.
      if (death) throw death;
      try {
        if (!BEGIN.test(sql)) return await this.#answerTo(client.query(sql, parameters), backend);
        // Several statements have a result each, which the types of `pg` do not know.
        const results = (await this.#answerTo(client.query(`${sql}; ${PREAMBLE}`))) as unknown as pg.QueryResult[];
        backend = results.at(-1)!.rows[0].pid;
        return results[0]!;
      } catch (error) {
        hasFailed = true;
        if (!(error instanceof pg.DatabaseError) || SERVER_GONE.test(error.code ?? "")) {
          death = error;
          this.#trusted = new WeakSet();
        }
        throw error;
      }
    };
    // Kysely's type for `query` also covers cursors, which are not used.
    return { query: query as never, release: () => (hasFailed ? discard(client) : client.release()) };
  }

  /** Tells a dead connection from a slow statement, such as a migration's, by asking whether its backend is at work. */
  async #answerTo<T>(query: Promise<T>, backend?: number): Promise<T> {
    for (;;) {
      const answer = await within(ANSWER_TIMEOUT, query);
      if (answer) return answer;
      const isAtWork = backend !== undefined && (await within(INQUIRY_TIMEOUT, this.#isAtWork(backend)));
      if (isAtWork) continue;
      return (await within(0, query)) ?? Promise.reject(new Error("PostgreSQL did not answer"));
    }
  }

  async #isAtWork(backend: number): Promise<boolean> {
    const client = new pg.Client({ ...this.#working!.options, query_timeout: INQUIRY_TIMEOUT }).on("error", () => {});
    try {
      await client.connect();
      const busy = "pid = $1 and state = 'active' and wait_event_type is distinct from 'Client'";
      return (await client.query(`select 1 from pg_stat_activity where ${busy}`, [backend])).rowCount === 1;
    } catch {
      return false;
    } finally {
      void client.end();
    }
  }
}

/** Without the goodbye, to which a dead connection would never reply. */
function discard(client: pg.PoolClient): void {
  client.release(true);
  client.connection.stream.destroy();
}

/** Whether no server answered at all, so that there is no use in trying with or without TLS. */
function isUnreachable(error: NodeJS.ErrnoException): boolean {
  const isNetworkError = error.syscall === "connect" || error.syscall === "getaddrinfo";
  return isNetworkError || error instanceof AggregateError || error.message.includes("timeout");
}

/** The promise's value, or nothing if that takes longer. */
function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, undefined);
    void promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
