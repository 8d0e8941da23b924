import type { Generated, Kysely } from "kysely";

/**
 * The tables, the same on SQLite and PostgreSQL. JSON is kept as text, since `jsonb` would reorder a pack's keys.
 * Times are milliseconds since 1970, and flags are 0 or 1.
 */
export interface Tables {
  migrations: { number: number };
  /** Each version of a pack's tables that a match has used. */
  packs: { version: string; body: string };
  /** The server processes, and until when each is known to be alive. */
  processes: { id: string; alive_until: number };
  rooms: {
    code: string;
    /** Raised by each process that takes the room over. A write with an older epoch is refused. */
    epoch: number;
    owner: string | null;
    /** A `SavedRoom`. */
    body: string;
    match_id: string;
    tick: number;
    updated_at: number;
  };
  matches: {
    id: string;
    pack: string;
    pack_version: string;
    rules: number;
    /** Which table of high scores it is on (see scores.ts). Format 1 wrote neither. */
    play_key: string | null;
    scoring: string | null;
    map: string;
    mode: string;
    /** Its pack's `Variant`, if that is one. */
    variant: string | null;
    /** What players call it. Formats 1 to 3 wrote none. */
    title: string | null;
    /** What it earned those who played, so that one who missed its end still gets them. Formats 1 to 3 wrote none. */
    stars: number | null;
    /** Whether its table of high scores is kept when no one plays on it any more. */
    table_lasts: Generated<number>;
    settings: string;
    /** The most that counted at once. */
    seats: number;
    names: string;
    /** Everyone who played, as pairs of `person` and name. Format 1 has only `names`. */
    credits: string | null;
    bots: number;
    ranked: number;
    phase: string;
    wave: number;
    score: number;
    towers_built: number;
    checkpoints: string;
    /** The world as it was once this many entries of the log had been applied. */
    snapshot: string;
    snapshot_entries: number;
    /** A `Chronicle`, as of the snapshot. Formats 1 and 2 wrote none. */
    chronicle: string | null;
    /** A `Result`, once it is over. */
    result: string | null;
    updated_at: number;
  };
  entries: { match_id: string; number: number; entry: string };
  members: { match_id: string; token_hash: string };
  /** The records that have been built, gzipped and in base64. */
  records: { match_id: string; gzip: string };
  /** The maps that players have shared. */
  maps: {
    id: string;
    pack: string;
    name: string;
    author: string;
    /** The id of the map that it was made from, which may be gone. */
    parent: string | null;
    waves: number;
    draft: number;
    listed: number;
    /** Who sent it, and a hash of what they sent. */
    token_hash: string;
    address_hash: string;
    digest: string;
    /** Of the last three columns. */
    bytes: number;
    created_at: number;
    /** When its author last sent it. */
    sent_at: number;
    /** A `MapRow` without its waves, and with them. */
    sketch: string;
    body: string;
    /** Its text, as JSON, since PostgreSQL's text cannot hold every character. */
    file: string;
  };
}

export type Database = Kysely<Tables>;
