import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { sql } from "kysely";
import { afterAll, expect, test } from "vitest";
import { holdline, scratch, serve } from "../support/cli.ts";
import { storeSuite } from "./suite.ts";

const root = mkdtempSync(join(tmpdir(), "holdline-"));
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));

storeSuite({
  newPlace: async () => ({ data: mkdtempSync(join(root, "data-")) }),
  fixtures: "tests/fixtures/store",
  async restore(folder) {
    const data = scratch();
    writeFileSync(join(data, "holdline.db"), gunzipSync(readFileSync(`${folder}/holdline.db.gz`)));
    return { data };
  },
  async refuseEntriesOf(db, matchId) {
    await sql`create trigger refuse before insert on entries when new.match_id = ${sql.lit(matchId)}
      begin select raise(abort, 'refused'); end`.execute(db);
    return () => sql`drop trigger refuse`.execute(db);
  },
  // As on a disk that has gone read-only. tests/outage has a full one.
  async breakDown(db) {
    await sql`pragma query_only = on`.execute(db);
    return () => sql`pragma query_only = off`.execute(db);
  },
});

test("a data folder that cannot be used stops the start with the cause", async () => {
  const data = scratch();
  writeFileSync(join(data, "holdline.db"), "These are someone's notes, and no database at all.".repeat(10));
  const { code, stderr } = await holdline(["serve", "--host", "127.0.0.1", "--port", "0", "--data", data]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^--data: cannot open .*not a database[^\n]*\n$/)]);
});

test("the database opens while Node reports a thread's imports, as it does in watch mode", async () => {
  const { url } = await serve([], { WATCH_REPORT_DEPENDENCIES: "1" });
  expect(await (await fetch(`${url}/api/scores`)).json()).toEqual([]);
});
