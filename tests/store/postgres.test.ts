import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { sql } from "kysely";
import pg from "pg";
import { afterAll } from "vitest";
import { startPostgres } from "../support/services.ts";
import { killSuite } from "./kills.ts";
import { storeSuite } from "./suite.ts";

const postgres = await startPostgres();
afterAll(() => postgres.remove());
const newPlace = async () => ({ database: await postgres.newDatabase() });

storeSuite({
  newPlace,
  fixtures: "tests/fixtures/postgres",
  async restore(folder) {
    const place = await newPlace();
    const dump = gunzipSync(readFileSync(`${folder}/holdline.sql.gz`)).toString();
    const client = new pg.Client(place.database);
    await client.connect();
    // The lines that start with a backslash are for `psql` itself.
    await client.query(dump.replace(/^\\.*$/gm, "")).finally(() => client.end());
    return place;
  },
  async refuseEntriesOf(db, matchId) {
    await sql`alter table entries add constraint refuse check (match_id != ${sql.lit(matchId)}) not valid`.execute(db);
    return () => sql`alter table entries drop constraint refuse`.execute(db);
  },
  async breakDown() {
    await postgres.stop();
    return postgres.start;
  },
});
killSuite(newPlace);
