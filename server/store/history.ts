import type { MatchSummary } from "#shared/protocol/history.ts";
import type { Phase } from "#shared/protocol/state.ts";
import type { Database } from "./tables.ts";

/** What players read back about past matches: their own, and the records that have been built. */

export async function matchesOf(db: Database, tokenHashes: string[]): Promise<MatchSummary[]> {
  const rows = await db
    .selectFrom("matches")
    .leftJoin("rooms", "rooms.match_id", "matches.id")
    .select(["matches.id", "code", "pack", "map", "mode", "phase", "wave", "score", "matches.updated_at"])
    .select(["variant", "title", "stars"])
    .where("matches.id", "in", db.selectFrom("members").select("match_id").where("token_hash", "in", tokenHashes))
    .orderBy("matches.updated_at", "desc")
    .limit(30)
    .execute();
  return rows.map(({ id, code, phase, updated_at: at, variant, title, stars, ...rest }) => ({
    matchId: id,
    code: phase === "playing" ? (code ?? undefined) : undefined,
    phase: phase as Phase,
    ...rest,
    variant: variant ? JSON.parse(variant) : undefined,
    title: title ?? undefined,
    stars: stars ?? undefined,
    at,
  }));
}

/** How far the room that has this match has saved it. */
export async function tickReached(db: Database, matchId: string): Promise<number | undefined> {
  return (await db.selectFrom("rooms").select("tick").where("match_id", "=", matchId).executeTakeFirst())?.tick;
}

/** A finished match's record, gzipped, if it has been built. */
export async function loadRecord(db: Database, matchId: string): Promise<Buffer | undefined> {
  const row = await db.selectFrom("records").select("gzip").where("match_id", "=", matchId).executeTakeFirst();
  return row && Buffer.from(row.gzip, "base64");
}

export async function keepRecord(db: Database, matchId: string, gzip: Buffer): Promise<void> {
  await db
    .insertInto("records")
    .values({ match_id: matchId, gzip: gzip.toString("base64") })
    .onConflict((clash) => clash.doNothing())
    .execute();
}
