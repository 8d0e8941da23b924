import { sql } from "kysely";
import { afterAll, expect, test } from "vitest";
import { openDatabase } from "../../server/store/open.ts";
import { atEnd, withCleanup } from "../support/cleanup.ts";
import { serve } from "../support/cli.ts";
import { badNetwork } from "../support/proxy.ts";
import { startPgBouncer, startPostgres, viaPort } from "../support/services.ts";
import { waitUntil } from "../support/wait.ts";
import { buildUnsaved, expectBothTowersStored, gun, savingIs, startMatch } from "./play.ts";

const postgres = await startPostgres();
afterAll(() => postgres.remove());

async function behindProxy() {
  const network = await badNetwork(postgres.port);
  return { network, database: viaPort(await postgres.newDatabase(), network.port) };
}

async function open(database: string) {
  const db = await openDatabase({ database });
  atEnd(() => db.destroy());
  return db;
}

/** Each begins a fault, and returns what ends it if it does not end by itself. */
const FAULTS = {
  "open connections go silent": (network) => void network.silence(),
  "commit never arrives": (network) => void network.silenceAt("commit"),
  "commit is carried out, and its answer lost": (network) => void network.silenceAt("commit", { isDelivered: true }),
  "network freezes": (network) => (network.hold(), network.release),
  "answers take seconds": (network) => (network.setDelay(700), () => network.setDelay(0)),
  "connections are cut and refused": (network) => (network.setDown(true), () => network.setDown(false)),
};

test.concurrent.each(Object.keys(FAULTS))(
  "when PostgreSQL's %s, saving is back within 15 s, with nothing lost or doubled",
  withCleanup(async (fault) => {
    const { network, database } = await behindProxy();
    const server = await serve(["--database", database]);
    const room = await startMatch(server.url);
    const mend = FAULTS[fault](network);
    const began = performance.now();
    await buildUnsaved(room);
    mend?.();
    await savingIs(true, room, 15_000 - (performance.now() - began));
    await expectBothTowersStored(server, ["--database", database], room);
  }),
);

test.concurrent.each(["begin", "select 'work'", "commit", "rollback"])(
  "a connection that goes silent at %s is not used again, nor is any that was idle",
  withCleanup(async (statement) => {
    const { network, database } = await behindProxy();
    const db = await open(database);
    const fourAtOnce = () => Promise.all([1, 2, 3, 4].map(() => sql`select pg_sleep(0.1)`.execute(db)));
    await fourAtOnce();
    void network.silenceAt(statement);
    const transaction = db.transaction().execute(async (trx) => {
      await sql`select 'work'`.execute(trx);
      if (statement === "rollback") throw new Error("Second thoughts.");
    });
    await expect(transaction).rejects.toThrow(/did not answer/);
    expect(await fourAtOnce()).toHaveLength(4);
  }),
);

test.concurrent.each(["PostgreSQL itself", "PgBouncer"])(
  "through %s, a transaction that is slow goes on, and one whose process froze is ended",
  withCleanup(async (way) => {
    const direct = await postgres.newDatabase();
    const db = await open(way === "PgBouncer" ? viaPort(direct, await startPgBouncer(postgres.port)) : direct);
    const slow = db.transaction().execute((trx) => sql`select pg_sleep(9)`.execute(trx));
    const tryLock = async (on) => (await sql`select pg_try_advisory_xact_lock(1) as got`.execute(on)).rows[0].got;
    const frozen = db.transaction().execute(async (trx) => {
      expect([await tryLock(trx), await tryLock(db)]).toEqual([true, false]);
      await waitUntil("its lock is free", () => tryLock(db), 10_000, 200);
    });
    await expect(frozen).rejects.toThrow(/not queryable|idle-in-transaction|terminated/);
    expect((await slow).rows).toHaveLength(1);
  }),
);

test.concurrent(
  "through PgBouncer in transaction mode, a match is saved and comes back",
  withCleanup(async () => {
    const flags = ["--database", viaPort(await postgres.newDatabase(), await startPgBouncer(postgres.port))];
    const server = await serve(flags);
    const room = await startMatch(server.url);
    await room.request("place", gun(1));
    await savingIs(true, room);
    await expectBothTowersStored(server, flags, room);
  }),
);
