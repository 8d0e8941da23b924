import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import { rowOf } from "#shared/content/choices.ts";
import { playKeyOf } from "#shared/content/play-key.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Score, ScoreSort, ScoreTable } from "#shared/protocol/history.ts";
import { CURRENT_RULES, rulesOf } from "#shared/sim/rules.ts";
import { type StoredPacks, UnreadablePackError } from "./packs.ts";
import type { Database, Tables } from "./tables.ts";

/**
 * The high scores. Matches share a table if they play the same: if they have one `play_key`, which follows from the
 * pack, map and mode, and one `scoring`, which follows from the rules.
 */

/** The matches on a table, in any of its rankings, are never swept away. */
export const TABLE_LENGTH = 10;

export const RANKINGS: Record<ScoreSort, RawBuilder<unknown>> = {
  score: sql`score desc, wave desc, updated_at`,
  wave: sql`wave desc, score desc, updated_at`,
  towersBuilt: sql`towers_built desc, score desc, updated_at`,
};

export interface ScoreQuery {
  pack: string;
  map?: string;
  mode?: string;
  players?: number;
  sort?: ScoreSort;
}

/** A table by its id; or those that a version of a pack plays on, under today's rules or under any. */
export type TableChoice = { table: string } | { playsAs: Pack; anyRules: boolean };

type Matches = SelectQueryBuilder<Tables, "matches", object>;

export function ranked(db: Database, { pack, map, mode, players }: ScoreQuery): Matches {
  let query = db
    .selectFrom("matches")
    .where("pack", "=", pack)
    .where("ranked", "=", 1)
    .where("phase", "!=", "playing")
    .where("wave", ">", 0);
  if (map) query = query.where("map", "=", map);
  if (mode) query = query.where("mode", "=", mode);
  return players ? query.where("seats", "=", players) : query;
}

function tableId(playKey: string, scoring: string): string {
  return `${playKey}-${scoring}`;
}

function keyIn(pack: Pack, map: string, mode: string): string | undefined {
  return rowOf(pack.maps, map) && rowOf(pack.modes, mode) && playKeyOf(pack, map, mode);
}

async function onTables(matches: Matches, choice: TableChoice): Promise<{ chosen: Matches }> {
  if ("table" in choice) {
    const [key = "", scoring = ""] = choice.table.split(/-(.*)/);
    return { chosen: matches.where("play_key", "=", key).where("scoring", "=", scoring) };
  }
  // Only the pack's own maps: there is no end to the shared ones, and there is to the length of a statement.
  const onItsMaps = matches.where("map", "in", Object.keys(choice.playsAs.maps));
  const played = await onItsMaps.select(["map", "mode"]).distinct().execute();
  const chosen = matches.where((row) =>
    row.or(played.map(({ map, mode }) => row.and({ map, mode, play_key: keyIn(choice.playsAs, map, mode) ?? "" }))),
  );
  return { chosen: choice.anyRules ? chosen : chosen.where("scoring", "=", CURRENT_RULES.scoring) };
}

export async function bestScores(db: Database, query: ScoreQuery, choice: TableChoice): Promise<Score[]> {
  const { chosen } = await onTables(ranked(db, query), choice);
  const rows = await chosen
    .select([
      "id",
      "names",
      "credits",
      "score",
      "wave",
      "towers_built",
      "map",
      "mode",
      "seats",
      "bots",
      "phase",
      "pack_version",
    ])
    .orderBy(RANKINGS[query.sort ?? "score"])
    .limit(TABLE_LENGTH)
    .execute();
  return rows.map((row) => ({
    matchId: row.id,
    names: row.credits ? [...new Map<string, string>(JSON.parse(row.credits)).values()] : JSON.parse(row.names),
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

/** The tables that have a match on them, the latest first. `offered` is the pack as it is played today, if it is. */
export async function scoreTables(
  db: Database,
  query: ScoreQuery & { map: string; mode: string },
  offered?: Pack,
): Promise<ScoreTable[]> {
  const rows = await ranked(db, query)
    .where("play_key", "is not", null)
    .select(({ fn }) => ["play_key", "scoring", fn.countAll().as("matches"), fn.max("updated_at").as("at")])
    .groupBy(["play_key", "scoring"])
    .orderBy("at", "desc")
    .limit(100)
    .execute();
  const current = tableId((offered && keyIn(offered, query.map, query.mode)) ?? "", CURRENT_RULES.scoring);
  return rows.map(({ play_key, scoring, matches, at }) => {
    const table = tableId(play_key!, scoring!);
    return { table, current: table === current, matches: Number(matches), at };
  });
}

/** Puts the matches of database format 1 on their tables. An old process can write more of them during an upgrade. */
export async function fileOldMatches(db: Database, packs: StoredPacks): Promise<void> {
  const kinds = await db
    .selectFrom("matches")
    .select(["pack_version", "rules", "map", "mode"])
    .distinct()
    .where("play_key", "is", null)
    .orderBy("pack_version")
    .execute();
  for (const kind of kinds) {
    const pack = await packs.load(kind.pack_version).catch((error) => {
      if (!(error instanceof UnreadablePackError)) throw error;
    });
    const filing = {
      play_key: (pack && keyIn(pack, kind.map, kind.mode)) ?? kind.pack_version,
      scoring: rulesOf(kind.rules)?.scoring ?? "unknown",
    };
    await db
      .updateTable("matches")
      .set(filing)
      .where((row) => row.and(kind))
      .where("play_key", "is", null)
      .execute();
  }
}
