import { sql } from "kysely";
import { UserError } from "../errors.ts";
import type { Database } from "./tables.ts";

/** Numbered from 1, and never edited once released: a change is a new entry. */
const MIGRATIONS: string[][] = [
  [
    `create table packs (version text primary key, body text not null)`,
    `create table processes (id text primary key, alive_until double precision not null)`,
    `create table rooms (
      code text primary key, epoch integer not null, owner text, body text not null,
      match_id text not null, tick integer not null, updated_at double precision not null)`,
    `create table matches (
      id text primary key, pack text not null, pack_version text not null references packs, rules integer not null,
      map text not null, mode text not null, settings text not null, seats integer not null, names text not null,
      bots integer not null, ranked integer not null, phase text not null, wave integer not null,
      score double precision not null, towers_built integer not null, checkpoints text not null,
      snapshot text not null, snapshot_entries integer not null, result text, updated_at double precision not null)`,
    `create table entries (
      match_id text not null references matches on delete cascade, number integer not null, entry text not null,
      primary key (match_id, number))`,
    `create table members (
      match_id text not null references matches on delete cascade, token_hash text not null,
      primary key (match_id, token_hash))`,
    `create index matches_by_score on matches (pack_version, map, mode, seats, score)`,
    `create index rooms_by_match on rooms (match_id)`,
    `create index members_by_token on members (token_hash)`,
  ],
  [
    // `fileOldMatches` fills the first two in.
    `alter table matches add column play_key text`,
    `alter table matches add column scoring text`,
    `alter table matches add column credits text`,
    `create index matches_by_table on matches (pack, map, mode, play_key, scoring, seats, score)`,
    `create table records (match_id text primary key references matches on delete cascade, gzip text not null)`,
  ],
  [`alter table matches add column chronicle text`],
  [
    `alter table matches add column variant text`,
    `alter table matches add column title text`,
    `alter table matches add column stars integer`,
    `alter table matches add column table_lasts integer not null default 1`,
    `create table maps (
      id text primary key, pack text not null, name text not null, author text not null, parent text,
      waves integer not null, draft integer not null, listed integer not null, token_hash text not null,
      address_hash text not null, digest text not null, bytes integer not null, created_at double precision not null,
      sent_at double precision not null, sketch text not null, body text not null, file text not null)`,
    `create index maps_by_token on maps (token_hash, digest)`,
    `create index maps_by_sender on maps (draft, token_hash, address_hash, bytes, sent_at, id)`,
    `create index maps_listed on maps (listed, created_at, pack, id)`,
    `create index matches_by_map on matches (map, phase, wave, updated_at) where table_lasts = 0`,
  ],
];

/** Any number will do, as long as every process takes the same one. */
const MIGRATION_LOCK = 2567;

/** Reads only, so that a database from a newer version is left exactly as it is. */
export async function refuseNewer(db: Database): Promise<void> {
  const version = await versionOf(db).catch(() => 0);
  if (version <= MIGRATIONS.length) return;
  throw new UserError(
    `The database is from a newer Holdline (format ${version}; this one reads up to ${MIGRATIONS.length}). ` +
      "It has not been changed. Upgrade Holdline, or point --data or --database elsewhere.",
  );
}

export async function isCurrent(db: Database): Promise<boolean> {
  return (await versionOf(db).catch(() => 0)) === MIGRATIONS.length;
}

/** All in one transaction, which also makes processes that start together take turns. */
export async function migrate(db: Database, isPostgres: boolean): Promise<void> {
  await db.transaction().execute(async (trx) => {
    if (isPostgres) await sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`.execute(trx);
    await sql`create table if not exists migrations (number integer primary key)`.execute(trx);
    for (let done = await versionOf(trx); done < MIGRATIONS.length; done++) {
      for (const statement of MIGRATIONS[done]!) await sql.raw(statement).execute(trx);
      await trx
        .insertInto("migrations")
        .values({ number: done + 1 })
        .execute();
    }
  });
}

async function versionOf(db: Database): Promise<number> {
  const rows = await db.selectFrom("migrations").select("number").execute();
  return Math.max(0, ...rows.map(({ number }) => number));
}
