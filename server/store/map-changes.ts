import { sql } from "kysely";
import type { MapRow } from "#shared/content/schema/map.ts";
import { matchesOn } from "./maps.ts";
import type { Database } from "./tables.ts";

/** Adds, lists and removes shared maps. Nothing changes a map's text. */

/** Drafts make room for new ones, and so are never refused for their number. */
export const DRAFTS_KEPT = { ofToken: 5, ofAddress: 100, inAll: 1000 };
/** Milliseconds for which a draft is kept after it was last sent or played. */
const DRAFT_LIFE = 24 * 3600 * 1000;

export interface Upload {
  pack: string;
  text: string;
  author: string;
  parent?: string;
  draft: boolean;
  tokenHash: string;
  addressHash: string;
  /** A hash of all that its sender chose. */
  digest: string;
}

/** The id of the map that this very upload has made before, which is then kept as if it were new. */
export async function renewMap(db: Database, { tokenHash, digest }: Upload): Promise<string | undefined> {
  const same = db.selectFrom("maps").select("id").where("token_hash", "=", tokenHash).where("digest", "=", digest);
  const id = (await same.executeTakeFirst())?.id;
  if (id) await db.updateTable("maps").set({ sent_at: Date.now() }).where("id", "=", id).execute();
  return id;
}

export type MapsHeld = Record<"ofToken" | "ofAddress" | "inAll" | "bytes", number>;

/** Of the published maps. */
export async function mapsHeld(db: Database, { tokenHash, addressHash }: Upload): Promise<MapsHeld> {
  const held = await db
    .selectFrom("maps")
    .select(({ fn }) => [
      fn.countAll().filterWhere("token_hash", "=", tokenHash).as("ofToken"),
      fn.countAll().filterWhere("address_hash", "=", addressHash).as("ofAddress"),
      fn.countAll().as("inAll"),
      fn.sum("bytes").as("bytes"),
    ])
    .where("draft", "=", 0)
    .executeTakeFirstOrThrow();
  const { ofToken, ofAddress, inAll, bytes } = held;
  return { ofToken: Number(ofToken), ofAddress: Number(ofAddress), inAll: Number(inAll), bytes: Number(bytes) };
}

export async function addMap(db: Database, id: string, upload: Upload, row: MapRow): Promise<void> {
  const { pack, text, author, parent = null, draft, tokenHash, addressHash, digest } = upload;
  const content = {
    sketch: JSON.stringify({ ...row, waves: [], notes: [], towers: [] }),
    body: JSON.stringify(row),
    file: JSON.stringify(text),
  };
  const now = Date.now();
  await db
    .insertInto("maps")
    .values({
      id,
      pack,
      name: row.name,
      author,
      parent,
      waves: row.waves.length,
      draft: Number(draft),
      listed: 0,
      token_hash: tokenHash,
      address_hash: addressHash,
      digest,
      bytes: Buffer.byteLength(Object.values(content).join("")),
      created_at: now,
      sent_at: now,
      ...content,
    })
    .execute();
  if (draft) await dropOldDrafts(db, id, upload);
}

async function dropOldDrafts(db: Database, newest: string, { tokenHash, addressHash }: Upload): Promise<void> {
  const { ofToken, ofAddress, inAll } = DRAFTS_KEPT;
  const kinds = [
    [sql`token_hash = ${tokenHash}`, ofToken],
    [sql`address_hash = ${addressHash}`, ofAddress],
    [sql`true`, inAll],
  ] as const;
  for (const [kind, kept] of kinds) {
    const others = sql`draft = 1 and id != ${newest} and ${kind}`;
    await sql`delete from maps where ${others}
      and id not in (select id from maps where ${others} order by sent_at desc limit ${kept - 1})`.execute(db);
  }
}

export async function ownerOf(db: Database, id: string): Promise<string | undefined> {
  return (await db.selectFrom("maps").select("token_hash").where("id", "=", id).executeTakeFirst())?.token_hash;
}

export async function setListed(db: Database, id: string, listed: boolean): Promise<void> {
  await db
    .updateTable("maps")
    .set({ listed: Number(listed) })
    .where("id", "=", id)
    .execute();
}

/** Returns whether it was there. Its matches have their own copies. */
export async function removeMap(db: Database, id: string): Promise<boolean> {
  return (await db.deleteFrom("maps").where("id", "=", id).executeTakeFirst()).numDeletedRows > 0n;
}

/** Deletes the maps that no one has sent or played since `before`, and the drafts much sooner. */
export async function sweepMaps(db: Database, before: number, now: number): Promise<void> {
  for (const [draft, since] of [before, now - DRAFT_LIFE].entries()) {
    await db
      .deleteFrom("maps")
      .where("draft", "=", draft)
      .where("sent_at", "<", since)
      .where((map) => map.not(map.exists(matchesOn(map).select("matches.map").where("updated_at", ">=", since))))
      .execute();
  }
}
