import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Dialect, Kysely, sql } from "kysely";
import { UserError } from "../errors.ts";
import { isCurrent, migrate, refuseNewer } from "./migrations.ts";
import { sqliteDialect } from "./sqlite.ts";
import type { Database } from "./tables.ts";

const DATABASE_FILE = "holdline.db";

/**
 * With a write-ahead log and full syncs, a commit survives a power cut and readers do not wait for writers. On macOS
 * only `fullfsync` empties the drive's own cache.
 */
const SQLITE_PRAGMAS = ["fullfsync = on", "journal_mode = wal", "synchronous = full", "foreign_keys = on"];

/** A folder for SQLite, or the URL of a PostgreSQL database. */
export type StorePlace = { data: string } | { database: string };

export function openDatabase(place: StorePlace): Promise<Database> {
  return connect(place, (db) => migrate(db, "database" in place));
}

/** Makes no store and upgrades none, as an older server may be running on it. */
export async function openIfCurrent(place: StorePlace): Promise<Database | undefined> {
  if ("data" in place && !existsSync(join(place.data, DATABASE_FILE))) return undefined;
  const db = await connect(place);
  return (await isCurrent(db)) ? db : void (await db.destroy());
}

async function connect(place: StorePlace, prepare?: (db: Database) => Promise<void>): Promise<Database> {
  const isPostgres = "database" in place;
  let db: Database | undefined;
  try {
    db = new Kysely({ dialect: await dialectFor(place) });
    await sql`select 1`.execute(db);
    await refuseNewer(db);
    for (const pragma of isPostgres ? [] : SQLITE_PRAGMAS) await sql.raw(`pragma ${pragma}`).execute(db);
    await prepare?.(db);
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

async function dialectFor(place: StorePlace): Promise<Dialect> {
  if ("database" in place) return (await import("./postgres.ts")).postgresDialect(place.database);
  mkdirSync(place.data, { recursive: true, mode: 0o700 });
  return sqliteDialect(join(place.data, DATABASE_FILE));
}
