import { sql } from "kysely";
import type { MatchSummary, Recording, Score } from "#shared/protocol/history.ts";
import type { Phase } from "#shared/protocol/state.ts";
import { type MatchRecord, RECORD_FORMAT, RECORD_VERSION, sealed } from "#shared/record/record.ts";
import { loadMatch, type StoredMatch } from "./matches.ts";
import type { Database } from "./tables.ts";

/** What players read back from the store: records, their own matches and the score tables. */

/** The length of each score table. The matches on one are never swept away. */
const TABLE_LENGTH = 10;
const DAY = 24 * 3600 * 1000;

function recordingIn({ row, pack, log }: StoredMatch): Omit<Recording, "ticks"> {
  return { rules: row.rules, pack, settings: JSON.parse(row.settings), names: JSON.parse(row.names), log };
}

export async function loadRecord(db: Database, id: string): Promise<MatchRecord | undefined> {
  const stored = await loadMatch(db, id);
  if (!stored?.row.result) return undefined;
  const { checkpoints, result } = stored.row;
  const head = { format: RECORD_FORMAT, version: RECORD_VERSION } as const;
  return sealed({ ...head, ...recordingIn(stored), checkpoints: JSON.parse(checkpoints), result: JSON.parse(result) });
}

/** Any match as far as it has been saved, finished or not. */
export async function loadRecording(db: Database, id: string): Promise<Recording | undefined> {
  // The tick is read first, so that the log reaches at least as far.
  const room = await db.selectFrom("rooms").select("tick").where("match_id", "=", id).executeTakeFirst();
  const stored = await loadMatch(db, id);
  if (!stored) return undefined;
  const { result, snapshot } = stored.row;
  return {
    ...recordingIn(stored),
    ticks: result ? JSON.parse(result).ticks : (room?.tick ?? JSON.parse(snapshot).tick),
  };
}

export async function matchesOf(db: Database, tokenHash: string): Promise<MatchSummary[]> {
  const rows = await db
    .selectFrom("members")
    .innerJoin("matches", "matches.id", "members.match_id")
    .leftJoin("rooms", "rooms.match_id", "matches.id")
    .select(["matches.id", "code", "pack", "map", "mode", "phase", "wave", "score", "matches.updated_at"])
    .where("token_hash", "=", tokenHash)
    .orderBy("matches.updated_at", "desc")
    .limit(30)
    .execute();
  return rows.map(({ id, code, phase, updated_at: at, ...rest }) => ({
    matchId: id,
    code: phase === "playing" ? (code ?? undefined) : undefined,
    phase: phase as Phase,
    ...rest,
    at,
  }));
}

export interface ScoreQuery {
  version: string;
  map?: string;
  mode?: string;
  players?: number;
}

export async function bestScores(db: Database, { version, map, mode, players }: ScoreQuery): Promise<Score[]> {
  let query = db
    .selectFrom("matches")
    .select(["id", "names", "score", "wave", "towers_built", "map", "mode", "seats", "bots", "phase", "pack_version"])
    .where("pack_version", "=", version)
    .where("ranked", "=", 1)
    .where("phase", "!=", "playing");
  if (map) query = query.where("map", "=", map);
  if (mode) query = query.where("mode", "=", mode);
  if (players) query = query.where("seats", "=", players);
  const rows = await query
    .orderBy("score", "desc")
    .orderBy("wave", "desc")
    .orderBy("updated_at")
    .limit(TABLE_LENGTH)
    .execute();
  return rows.map((row) => ({
    matchId: row.id,
    names: JSON.parse(row.names),
    score: row.score,
    wave: row.wave,
    towersBuilt: row.towers_built,
    map: row.map,
    mode: row.mode,
    players: row.seats,
    bots: row.bots === 1,
    outcome: row.phase as Score["outcome"],
    version: row.pack_version,
  }));
}

/** Deletes what has not been played for `days`, except for the matches on a score table and the rooms that are open. */
export async function sweep(db: Database, days: number, now = Date.now()): Promise<void> {
  const before = now - days * DAY;
  await db.transaction().execute(async (trx) => {
    await trx
      .deleteFrom("processes")
      .where("alive_until", "<", now - DAY)
      .execute();
    await sql`delete from rooms where updated_at < ${before}
      and (owner is null or owner not in (select id from processes where alive_until > ${now}))`.execute(trx);
    await sql`delete from matches where updated_at < ${before}
      and id not in (select match_id from rooms)
      and id not in (
        select id from (
          select id, row_number() over (
            partition by pack_version, map, mode, seats order by score desc, wave desc, updated_at) as place
          from matches where ranked = 1 and phase != 'playing') as placed
        where place <= ${TABLE_LENGTH})`.execute(trx);
  });
}
