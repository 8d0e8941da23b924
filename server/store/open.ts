import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { Kysely, PostgresDialect, sql } from "kysely";
import { UserError } from "../errors.ts";
import { migrate, refuseNewer } from "./migrations.ts";
import { sqliteDialect } from "./sqlite.ts";
import type { Database } from "./tables.ts";

const DATABASE_FILE = "holdline.db";

/** A folder for SQLite, or the URL of a PostgreSQL database. */
export type StorePlace = { data: string } | { database: string };

export function usualDataFolder(): string {
  if (process.platform === "win32") return join(process.env.LOCALAPPDATA ?? homedir(), "Holdline");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "Holdline");
  return join(process.env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "holdline");
}

export async function openDatabase(place: StorePlace): Promise<Database> {
  const isPostgres = "database" in place;
  let db: Database | undefined;
  try {
    db = await (isPostgres ? connectPostgres(place.database) : connectSqlite(place.data));
    await refuseNewer(db);
    // With a write-ahead log and full syncs, a commit survives a power cut and readers do not wait for writers.
    for (const pragma of isPostgres ? [] : ["journal_mode = wal", "synchronous = full", "foreign_keys = on"]) {
      await sql.raw(`pragma ${pragma}`).execute(db);
    }
    await migrate(db, isPostgres);
    return db;
  } catch (error) {
    await db?.destroy().catch(() => {});
    if (error instanceof UserError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const what = isPostgres
      ? "--database: cannot open the database"
      : `--data: cannot open ${join(place.data, DATABASE_FILE)}`;
    throw new UserError(`${what} (${message || code}).`);
  }
}

async function connectSqlite(folder: string): Promise<Database> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const db: Database = new Kysely({ dialect: sqliteDialect(join(folder, DATABASE_FILE)) });
  await sql`pragma busy_timeout = 5000`.execute(db);
  return db;
}

async function connectPostgres(connectionString: string): Promise<Database> {
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({
    connectionString,
    max: 4,
    connectionTimeoutMillis: 5000,
    query_timeout: 15_000,
    // A process that freezes inside a transaction must not keep its rooms locked against the one taking over.
    idle_in_transaction_session_timeout: 5000,
  });
  // A broken connection is reported by the query that meets it. Unheard, these events would exit the process.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}
