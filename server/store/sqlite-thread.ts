import { isMainThread, type MessagePort, parentPort, Worker, workerData } from "node:worker_threads";
import type { QueryResult } from "kysely";
import type Sqlite from "libsql";

/** The thread that talks to libsql, which waits for the disk as the rooms' ticks must not. */

export interface Statement {
  sql: string;
  parameters: readonly unknown[];
  /** Whether its sender has a transaction open. */
  isInTransaction: boolean;
}

/** In place of a statement's `sql`: its `parameters` are the lines of a script. It affects one row if it is committed. */
export const SCRIPT = "script";

export type ScriptLine = Pick<Statement, "sql" | "parameters"> & { mustChange?: number };

/** After `locked` nothing has changed, and the statement may be sent again. */
export type Outcome = QueryResult<never> | { error: string; cause?: "locked" | "no binary" };

/** It posts one outcome once the file is open, and one for each statement. `null` closes it. */
export function startSqliteThread(file: string): Worker {
  return new Worker(new URL(import.meta.url), { workerData: { sqlite: file } });
}

/** Takes the lock that a statement needs, before it runs. */
export const BEGIN_READING = "begin; pragma schema_version";
export const BEGIN_WRITING = "begin immediate";

const CONTROL = /^\s*(begin|commit|rollback|vacuum|pragma \w+ =)/i;
const READ = /^\s*(select|with|pragma)/i;

/**
 * libsql cannot reset a prepared statement. One that meets a lock stays in progress, and makes every commit fail until
 * it is collected. So locks are only ever taken by `exec`, which leaves nothing behind.
 */
class Connection {
  readonly #db: Sqlite.Database;
  readonly #prepared = new Map<string, Sqlite.Statement>();

  constructor(db: Sqlite.Database) {
    this.#db = db;
  }

  run(statement: Statement): Outcome {
    const db = this.#db;
    const { sql, isInTransaction } = statement;
    try {
      // On a full disk SQLite rolls back by itself. The rest of that transaction must not be written on its own.
      if (isInTransaction && !db.inTransaction) return { error: "the transaction has been rolled back" };
      if (CONTROL.test(sql)) return (db.exec(sql), { rows: [] });
      if (isInTransaction) return this.#runPrepared(statement);
      db.exec(READ.test(sql) ? BEGIN_READING : BEGIN_WRITING);
      if (sql === SCRIPT) return this.#runScript(statement.parameters as ScriptLine[]);
      const result = this.#runPrepared(statement);
      db.exec("commit");
      return result;
    } catch (error) {
      this.#prepared.clear();
      if (!isInTransaction && db.inTransaction) db.exec("rollback");
      const { message, code } = error as NodeJS.ErrnoException;
      return { error: message, cause: code?.startsWith("SQLITE_BUSY") && !isInTransaction ? "locked" : undefined };
    }
  }

  #runScript(lines: readonly ScriptLine[]): QueryResult<never> {
    const holds = lines.every(({ mustChange, ...line }) => {
      const { numAffectedRows } = this.#runPrepared(line);
      return mustChange === undefined || Number(numAffectedRows) === mustChange;
    });
    this.#db.exec(holds ? "commit" : "rollback");
    return { rows: [], numAffectedRows: BigInt(holds) };
  }

  #runPrepared({ sql, parameters }: ScriptLine): QueryResult<never> {
    const statement = this.#prepared.get(sql) ?? this.#db.prepare(sql);
    // Statements for many rows come in every length, and are not worth keeping.
    if (parameters.length < 64 && /^(insert|update)/.test(sql)) this.#prepared.set(sql, statement);
    if (READ.test(sql) || / returning /.test(sql)) return { rows: statement.all([...parameters]) as never[] };
    return { rows: [], numAffectedRows: BigInt(statement.run([...parameters]).changes) };
  }
}

async function serveStatements(file: string, port: MessagePort): Promise<void> {
  const libsql = await import("libsql").catch((error: Error) => error);
  if (libsql instanceof Error) {
    const error = `${process.platform} on ${process.arch}: ${libsql.message.split("\n")[0]}`;
    return port.postMessage({ error, cause: "no binary" } satisfies Outcome);
  }
  const db = new libsql.default(file);
  const connection = new Connection(db);
  port.on("message", (statement: Statement | null) => {
    if (statement) return port.postMessage(connection.run(statement));
    db.close();
    port.close();
  });
  port.postMessage({ rows: [] } satisfies Outcome);
}

if (!isMainThread && workerData?.sqlite) await serveStatements(workerData.sqlite, parentPort!);
