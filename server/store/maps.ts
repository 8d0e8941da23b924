import { type Expression, type ExpressionBuilder, type SelectQueryBuilder, sql, type SqlBool } from "kysely";
import { map as mapSchema, type MapRow } from "#shared/content/schema/map.ts";
import {
  GALLERY_PAGE,
  type GallerySort,
  type MapSummary,
  type MapTable,
  type PublishedMap,
} from "#shared/protocol/shared-maps.ts";
import type { SharedMap } from "../variants.ts";
import { ranked } from "./scores.ts";
import type { Database, Tables } from "./tables.ts";

/**
 * Reads the maps that players have shared. How much one is played is read from the matches, so that saving a match
 * writes no row that another process may be holding.
 */

/** Of high scores, on a map's page. */
const MAX_TABLES = 32;
const DEFAULTS = mapSchema.parse({ name: "-", rows: ["."] });

/** With the defaults of any fields that are newer than it. */
function rowFrom(json: string): MapRow {
  return { ...DEFAULTS, ...JSON.parse(json) };
}

export async function loadSharedMap(db: Database, id: string): Promise<SharedMap | undefined> {
  const found = await db.selectFrom("maps").select(["pack", "body"]).where("id", "=", id).executeTakeFirst();
  return found && { id, pack: found.pack, row: rowFrom(found.body) };
}

const COUNT = sql<number>`count(*)`.as("count");

type OfMap = ExpressionBuilder<Tables, "maps">;

/** The literal lets both databases use the partial index `matches_by_map`. */
export function matchesOn(map: OfMap): SelectQueryBuilder<Tables, "maps" | "matches", object> {
  return map.selectFrom("matches").whereRef("matches.map", "=", "maps.id").where("table_lasts", "=", sql.lit(0));
}

function playsOn(map: OfMap): SelectQueryBuilder<Tables, "maps" | "matches", { count: number }> {
  return matchesOn(map).where("wave", ">", 0).select(COUNT);
}

/** The newest first. */
async function summaries(db: Database, which: (map: OfMap) => Expression<SqlBool>): Promise<MapSummary[]> {
  const rows = await db
    .selectFrom("maps")
    .select(["id", "pack", "name", "author", "sketch", "waves", "draft", "listed", "created_at"])
    .select((map) => [playsOn(map).as("plays"), matchesOn(map).where("phase", "=", "won").select(COUNT).as("wins")])
    .where(which)
    .orderBy("created_at", "desc")
    .execute();
  return rows.map(({ sketch, plays, wins, draft, listed, created_at, ...rest }) => ({
    ...rest,
    sketch: rowFrom(sketch),
    plays: Number(plays),
    won: Number(wins) > 0,
    listed: listed === 1,
    draft: draft === 1,
    at: created_at,
  }));
}

export async function summaryOf(db: Database, id: string): Promise<MapSummary | undefined> {
  return (await summaries(db, (map) => map("id", "=", id)))[0];
}

export function mapsOf(db: Database, tokenHashes: string[]): Promise<MapSummary[]> {
  return summaries(db, (map) => map("token_hash", "in", tokenHashes).and("draft", "=", 0));
}

/** Only maps of these packs, as no other can be played. */
export async function galleryPage(
  db: Database,
  packs: string[],
  sort: GallerySort,
  from: number,
): Promise<MapSummary[]> {
  // The ids are sorted alone, which keeps a late page as quick as the first.
  let listed = db.selectFrom("maps").select("id").where("listed", "=", 1).where("pack", "in", packs);
  if (sort === "played") listed = listed.orderBy(playsOn, "desc");
  const page = await listed.orderBy("created_at", "desc").orderBy("id").limit(GALLERY_PAGE).offset(from).execute();
  const ids = page.map(({ id }) => id);
  const maps = ids.length > 0 ? await summaries(db, (map) => map("id", "in", ids)) : [];
  return maps.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

export async function publishedMap(db: Database, id: string): Promise<PublishedMap | undefined> {
  const summary = await summaryOf(db, id);
  const file = await db.selectFrom("maps").select(["file", "parent"]).where("id", "=", id).executeTakeFirst();
  if (!summary || !file) return undefined;
  const published = { ...summary, map: JSON.parse(file.file), tables: await tablesOn(db, summary) };
  if (!file.parent) return published;
  const parent = db.selectFrom("maps").select(["name", "author"]).where("id", "=", file.parent).where("draft", "=", 0);
  return { ...published, parent: { id: file.parent, ...(await parent.executeTakeFirst()) } };
}

async function tablesOn(db: Database, { id, pack }: MapSummary): Promise<MapTable[]> {
  const rows = await ranked(db, { pack, map: id })
    .select(["mode", "seats", "variant", COUNT])
    .groupBy(["mode", "seats", "variant"])
    .orderBy("count", "desc")
    .orderBy("seats")
    .limit(MAX_TABLES)
    .execute();
  return rows.map(({ mode, seats, variant }) => ({ mode, players: seats, twists: JSON.parse(variant!).twists }));
}

export type ListedForHost = Pick<
  Tables["maps"],
  "id" | "pack" | "name" | "author" | "token_hash" | "listed" | "bytes" | "created_at"
> & { plays: number };

/** Every published map, the newest first. */
export async function allMaps(db: Database): Promise<ListedForHost[]> {
  const rows = await db
    .selectFrom("maps")
    .select(["id", "pack", "name", "author", "token_hash", "listed", "bytes", "created_at"])
    .select((map) => playsOn(map).as("plays"))
    .where("draft", "=", 0)
    .orderBy("created_at", "desc")
    .execute();
  return rows.map((row) => ({ ...row, plays: Number(row.plays) }));
}
