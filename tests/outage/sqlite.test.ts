import { setTimeout as pause } from "node:timers/promises";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { openDatabase } from "../../server/store/open.ts";
import { atEnd, withCleanup } from "../support/cleanup.ts";
import { scratch, serve } from "../support/cli.ts";
import { forbidWrites, holdWriteLock, smallDisk } from "../support/disk.ts";
import { waitUntil } from "../support/wait.ts";
import { buildUnsaved, expectBothTowersStored, gun, rejoin, savingIs, startMatch } from "./play.ts";

async function open(data: string) {
  const db = await openDatabase({ data });
  atEnd(() => db.destroy());
  return db;
}

const insert = (db, id: string) => db.insertInto("processes").values({ id, alive_until: 0 }).execute();
const ids = async (db) => (await db.selectFrom("processes").select("id").execute()).map(({ id }) => id);

test.concurrent(
  "after another connection has held the write lock for 9 s, saving is back within 5 s",
  withCleanup(async () => {
    const data = scratch();
    const server = await serve(["--data", data]);
    const room = await startMatch(server.url);
    const release = holdWriteLock(data);
    await Promise.all([buildUnsaved(room), pause(9000)]);
    expect(room.state.saving).toBe(false);
    release();
    await savingIs(true, room, 5000);
    await expectBothTowersStored(server, ["--data", data], room);
  }),
);

test.concurrent(
  "reads pass the writes that wait for a lock, and writes that gave up leave nothing in progress",
  withCleanup(async () => {
    const data = scratch();
    const db = await open(data);
    const release = holdWriteLock(data);
    const writes = Promise.allSettled([insert(db, "alone"), db.transaction().execute((trx) => insert(trx, "within"))]);
    expect(await Promise.race([writes, ids(db)])).toEqual([]);
    const locked = { reason: { message: expect.stringContaining("locked") } };
    expect(await writes).toMatchObject([locked, locked]);

    const waiting = insert(db, "waited");
    await ids(db);
    release();
    await waiting;
    await db.transaction().execute((trx) => sql`delete from processes where id = 'none'`.execute(trx));
    expect(await ids(await open(data))).toEqual(["waited"]);
  }),
);

test.concurrent(
  "no part of a transaction is written after a full disk has rolled it back",
  withCleanup(async () => {
    const db = await open(scratch());
    await sql`pragma max_page_count = 1`.execute(db);
    const writing = db.transaction().execute(async (trx) => {
      await expect(insert(trx, "large".repeat(100_000))).rejects.toThrow(/full/);
      await insert(trx, "small");
    });
    await expect(writing).rejects.toThrow(/rolled back/);
    expect(await ids(db)).toEqual([]);
  }),
);

test.concurrent(
  "commits are synced to the drive itself",
  withCleanup(async () => {
    const db = await open(scratch());
    const setting = async (name: string) => (await sql.raw(`pragma ${name}`).execute(db)).rows[0]![name];
    expect(await Promise.all(["fullfsync", "synchronous", "journal_mode"].map(setting))).toEqual([1, 2, "wal"]);
  }),
);

test.concurrent.each(["is full", "fails every write"])(
  "while the disk %s, matches play on and say so, and all is saved afterwards",
  withCleanup(async (fault) => {
    const disk = smallDisk();
    const server = await serve(["--data", disk.folder]);
    const room = await startMatch(server.url);
    const mend = (fault === "is full" ? disk.fill : forbidWrites)(server.child.pid!);
    await savingIs(false, room);
    await buildUnsaved(room);
    const { tick } = room.state;
    await waitUntil("the match has played on", () => room.state.tick > tick + 60);
    expect(room.state.saving).toBe(false);
    expect(server.output.stdout).not.toContain("caught up");
    mend();
    await savingIs(true, room, 5000);
    await expectBothTowersStored(server, ["--data", disk.folder], room);
  }),
);

test.concurrent.each(["before its last command", "just before it closes"])(
  "a room that is left on a disk that fills %s never comes back older",
  withCleanup(async (when) => {
    const disk = smallDisk();
    const flags = ["--data", disk.folder];
    const server = await serve(flags, {}, [process.execPath, "tests/outage/impatient.ts"]);
    const room = await startMatch(server.url);
    const isEarly = when === "before its last command";
    if (!isEarly) await room.request("place", gun(1));
    await waitUntil("a second has been played", () => room.state.tick > 30);
    const makeRoom = disk.fill(server.child.pid!);
    if (isEarly) await buildUnsaved(room);
    await room.leave(false);

    async function expectKeptOrRefused() {
      const back = await rejoin(server.url, room).catch((error) => error.code !== 503 && Promise.reject(error));
      if (!back) return false;
      expect([back.state.towers.size, back.state.tick >= room.state.tick]).toEqual([2, true]);
      return back;
    }
    // Nothing shows whether the server keeps such a room open, so this waits until it could have closed it.
    await pause(3000);
    await expectKeptOrRefused();
    expect(server.output.stdout).not.toContain("caught up");
    makeRoom();
    await savingIs(true, await waitUntil("the room is back", expectKeptOrRefused, 10_000, 200));
    await expectBothTowersStored(server, flags, room);
  }),
);
