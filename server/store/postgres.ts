import { type Dialect, PostgresDialect, type PostgresPool, type PostgresPoolClient } from "kysely";
import pg from "pg";
import { waysToConnect } from "./postgres-tls.ts";

/** In milliseconds. A connection that leaves a statement unanswered for `ANSWER_TIMEOUT` counts as dead. */
const CONNECT_TIMEOUT = 5000;
const ANSWER_TIMEOUT = 6000;

/**
 * A process that freezes inside a transaction must not keep its rooms locked against the one taking over. This goes
 * with each `begin`, since PgBouncer refuses it as a setting of the connection.
 */
const END_IF_FROZEN = "set local idle_in_transaction_session_timeout = 5000";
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
    const limits = { max: 4, connectionTimeoutMillis: CONNECT_TIMEOUT, query_timeout: ANSWER_TIMEOUT };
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
    const query = async (sql: string, parameters: unknown[]): Promise<pg.QueryResult> => {
      // Or the rollback would wait as long again.
      if (death) throw death;
      try {
        return await client.query(BEGIN.test(sql) ? `${sql}; ${END_IF_FROZEN}` : sql, parameters);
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
