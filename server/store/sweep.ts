import { sql } from "kysely";
import { sweepMaps } from "./map-changes.ts";
import { RANKINGS, TABLE_LENGTH } from "./scores.ts";
import type { Database } from "./tables.ts";

const DAY = 24 * 3600 * 1000;

/**
 * Deletes what has not been played for `days`, except for the rooms that are open and the matches on a score table that
 * lasts or is still played on, and then the packs that no match needs. Each statement stands alone, so that no room waits for them all.
 */
export async function sweep(db: Database, days: number, now = Date.now()): Promise<void> {
  const before = now - days * DAY;
  const onTables = Object.values(RANKINGS).map(
    (ranking) => sql`select id from (
      select id, row_number() over (partition by pack, map, mode, play_key, scoring, seats order by ${ranking}) as place
      from matches where ranked = 1 and phase != 'playing' and wave > 0
        and (table_lasts = 1 or play_key in (select play_key from matches where updated_at >= ${before}))) as placed
      where place <= ${TABLE_LENGTH}`,
  );
  await sql`delete from processes where alive_until < ${now - DAY}`.execute(db);
  await sql`delete from rooms where updated_at < ${before}
    and (owner is null or owner not in (select id from processes where alive_until > ${now}))`.execute(db);
  await sql`delete from matches where updated_at < ${before}
    and play_key is not null
    and id not in (select match_id from rooms)
    and id not in (${sql.join(onTables, sql` union `)})`.execute(db);
  await sql`delete from packs where version not in (select pack_version from matches)`.execute(db);
  await sweepMaps(db, before, now);
}
