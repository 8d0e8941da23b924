import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { Client } from "@colyseus/sdk";
import { sql } from "kysely";
import { afterAll, expect, test } from "vitest";
import { readRecord } from "#shared/record/read.ts";
import { verify } from "#shared/record/verify.ts";
import { holdline, scratch, serve } from "../support/cli.ts";
import { playerOf, ready } from "../support/server.ts";
import { storeSuite } from "./suite.ts";

const root = mkdtempSync(join(tmpdir(), "holdline-"));
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));

storeSuite({
  newPlace: async () => ({ data: mkdtempSync(join(root, "data-")) }),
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

test("a database of format 1 opens whole: its saved match, its record and its score", async () => {
  const data = scratch();
  writeFileSync(join(data, "holdline.db"), gunzipSync(readFileSync("tests/fixtures/store-1/holdline.db.gz")));
  const { saved, finished } = JSON.parse(readFileSync("tests/fixtures/store-1/contents.json", "utf8"));
  const { url } = await serve(["--data", data, "--keep-days", "36500"]);

  const room = await ready(new Client(url).joinById(saved.code, { name: "Ada", token: saved.token }));
  expect(room.state.toJSON()).toMatchObject(saved.state);
  expect(playerOf(room)?.host).toBe(true);
  await room.request("end");

  for (const matchId of [finished.matchId, room.state.matchId]) {
    const { record, intact } = readRecord(await (await fetch(`${url}/api/matches/${matchId}/record`)).text());
    expect([intact, verify(record).difference]).toEqual([true, undefined]);
  }
  expect(await (await fetch(`${url}/api/scores?version=${finished.version}`)).json()).toContainEqual(finished);
});

test("the database opens while Node reports a thread's imports, as it does in watch mode", async () => {
  const { url } = await serve([], { WATCH_REPORT_DEPENDENCIES: "1" });
  expect(await (await fetch(`${url}/api/scores`)).json()).toEqual([]);
});
