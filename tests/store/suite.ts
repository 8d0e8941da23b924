import { setTimeout as pause } from "node:timers/promises";
import { Client } from "@colyseus/sdk";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { layoutOf } from "#shared/content/map/layout.ts";
import { hashOf } from "#shared/math/hash.ts";
import { randomBelow } from "#shared/math/random.ts";
import { readRecord } from "#shared/record/read.ts";
import { verify } from "#shared/record/verify.ts";
import { openDatabase, type StorePlace } from "../../server/store/open.ts";
import { sweep } from "../../server/store/sweep.ts";
import { holdline, serve } from "../support/cli.ts";
import { playerOf, ready, reasonOf, until, useServer } from "../support/server.ts";
import { classic, PACKS, roadside } from "../support/sim.ts";

const TOKEN = "ada-ada-ada-ada-ada";
const DAY = 24 * 3600 * 1000;
const cells = roadside(layoutOf(classic.maps.random, 1));
const gun = (i: number) => ({ tower: "gun", ...cells[i] });
const json = async (url: string, init?) => (await fetch(url, init)).json();
const flagsFor = (place: StorePlace) => Object.entries(place).flatMap(([flag, value]) => [`--${flag}`, value]);

export interface Backend {
  newPlace(): Promise<StorePlace>;
  /** Makes the store of the server under test fail, and returns what mends it. */
  breakDown(db): Promise<() => Promise<unknown>>;
}

/** The tests that both databases must pass. */
export function storeSuite({ newPlace, breakDown }: Backend) {
  const packs = new Map(PACKS);
  const server = useServer(
    { packs, timeouts: { absentHost: 20_000, absentPlayer: 120_000, emptyRoom: 400, leftRoom: 400 } },
    newPlace,
  );
  const db = () => server.services.store.db;
  const recordOf = async (url, matchId) =>
    readRecord(await (await fetch(`${url}/api/matches/${matchId}/record`)).text());
  const scores = (query) => json(`${server.url}/api/scores?pack=classic&map=random&${query}`);

  function advance(room, done: (world) => boolean) {
    const { game } = server.roomOf(room);
    while (game.playing && !done(game.match!.world)) game.advance();
  }

  /** Builds a gun, calls the first wave and plays on until `done`. */
  async function play(options, done: (world) => boolean = () => false) {
    const host = await server.started({ token: TOKEN, ...options });
    await host.request("place", gun(0));
    await host.request("next-wave", { wave: 1 });
    advance(host, done);
    await until(() => host.state.tick >= server.matchOf(host).world.tick - 30);
    return host;
  }

  test("an abandoned match is saved, and its link resumes it paused, as it was, with its own copy of the pack", async () => {
    const host = await play({}, (world) => world.tick > 2000);
    await host.request("pause", { paused: true });
    const hash = hashOf(server.matchOf(host).world);
    await host.leave(false);
    await until(() => !server.roomOf(host));
    const mine = await json(`${server.url}/api/matches/mine`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ token: TOKEN }),
    });
    expect(mine[0]).toMatchObject({ code: host.roomId, phase: "playing", wave: 3 });

    packs.set("classic", { ...classic, name: "Rebalanced", growth: { linear: 5, compound: 0 } });
    const [back, friend] = await Promise.all([server.join(host, { token: TOKEN }), server.watch(host)]);
    const served = await json(`${server.url}/api/packs/classic?version=${back.state.packVersion}`);
    packs.set("classic", classic);
    expect(served.name).toBe("Classic");
    expect(hashOf(server.matchOf(back).world)).toBe(hash);
    expect(friend.state).toMatchObject({ paused: true, matchId: host.state.matchId });
    expect(playerOf(back)).toMatchObject({ id: host.sessionId, host: true });
  });

  test("a finished match has a record that verifies, and the store holds no token and no chat", async () => {
    const host = await play({}, (world) => world.tick > 1000);
    await host.request("chat", { text: "a private remark" });
    expect((await fetch(`${server.url}/api/matches/${host.state.matchId}/record`)).status).toBe(404);
    await host.request("end");
    const { record, intact } = await recordOf(server.url, host.state.matchId);
    expect([intact, verify(record).difference]).toEqual([true, undefined]);
    expect(record).toMatchObject({
      names: ["Ada"],
      result: { outcome: "ended", hash: hashOf(server.matchOf(host).world) },
    });
    const tables = await Promise.all(
      ["rooms", "matches", "entries", "members"].map((table) => sql`select * from ${sql.table(table)}`.execute(db())),
    );
    expect(JSON.stringify(tables.map(({ rows }) => rows))).not.toMatch(/ada-ada|private remark/);
  });

  test("scores are kept by mode, team size and version of the pack, best first, with bots marked", async () => {
    const weak = await play(
      { mode: "hard", name: "'; drop table matches; --".slice(0, 24) },
      (world) => world.score >= 300,
    );
    await weak.request("end");
    const strong = await play({ mode: "hard" });
    const team = await server.host({ mode: "hard" });
    for (const type of ["add-bot", "start", "end"]) await team.request(type, { skill: "idle" });

    expect(await scores("mode=hard&players=1")).toMatchObject([
      {
        matchId: strong.state.matchId,
        names: ["Ada"],
        score: Math.floor(server.matchOf(strong).world.score / 100),
        towersBuilt: 1,
        bots: false,
      },
      { names: ["'; drop table matches; -"], score: 3, wave: 1 },
    ]);
    expect(await scores("mode=hard&players=2")).toMatchObject([{ names: ["Ada", "Idle bot"], bots: true }]);
    packs.set("classic", { ...classic, leaksPay: true });
    const apart = await scores("mode=hard");
    packs.set("classic", classic);
    expect(apart).toEqual([]);
  });

  test("a retry goes back to the start of the last wave with new tower ids, and no longer counts for scores", async () => {
    const host = await play({ mode: "survival" });
    const lost = server.matchOf(host).world;
    const lostId = host.state.matchId;
    const friend = await server.join(host);
    await host.request("retry");
    await until(() => host.state.phase === "playing");
    expect(host.state).toMatchObject({
      paused: true,
      ranked: false,
      wave: lost.wave,
      lives: 1,
      tick: lost.waves.at(-1)!.beganAt,
    });
    expect(await reasonOf(host, "sell", { id: lost.towers[0].id })).toBe("unknown-tower");
    expect(await reasonOf(friend, "place", gun(1))).toBeUndefined();

    await host.request("end");
    expect(await reasonOf(host, "retry")).toBe("wrong-phase");
    expect(await scores("mode=survival")).toEqual([]);
    for (const id of [lostId, host.state.matchId])
      expect(verify((await recordOf(server.url, id)).record).difference).toBeUndefined();
  });

  test("while the store fails, matches play on and say so, and it catches up when the store returns", async () => {
    const host = await play({}, (world) => world.tick > 100);
    const firstId = host.state.matchId;
    const mend = await breakDown(db());
    await host.request("place", gun(1));
    advance(host, (world) => world.tick > 2000);
    for (const type of ["end", "rematch", "start"]) await host.request(type);
    const newcomer = await server.started({ pack: "frontier" });
    await until(() => !host.state.saving && !newcomer.state.saving);
    expect(await reasonOf(newcomer, "next-wave", { wave: 1 })).toBeUndefined();
    expect(server.logged.join()).toContain("saving is off");

    await mend();
    await until(() => host.state.saving);
    const { record } = await recordOf(server.url, firstId);
    expect(record.log.map(({ order }) => order.type)).toEqual(["place", "next-wave", "place", "end"]);
    expect(verify(record).difference).toBeUndefined();
  });

  test("old matches are swept away, except for those on a score table", async () => {
    const ids: string[] = [];
    const host = await server.host({ pack: "cookie" });
    for (let i = 0; i < 12; i++) {
      await host.request("start");
      ids.push(server.roomOf(host).game.choice.matchId);
      for (const type of ["end", "rematch"]) await host.request(type);
    }
    const kept = async () =>
      (await db().selectFrom("matches").select("id").where("pack", "=", "cookie").execute()).map(({ id }) => id).sort();
    await sweep(db(), 30, Date.now() + 29 * DAY);
    expect(await kept()).toHaveLength(12);
    await sweep(db(), 30, Date.now() + 31 * DAY);
    expect(await kept()).toEqual(ids.slice(0, 10).sort());
  });

  test("a database from a newer version is refused, untouched", async () => {
    const place = await newPlace();
    const newer = await openDatabase(place);
    await newer.insertInto("migrations").values({ number: 99 }).execute();
    const { code, stderr } = await holdline(["serve", "--host", "127.0.0.1", "--port", "0", ...flagsFor(place)]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^The database is from a newer Holdline[^\n]*\n$/)]);
    expect(await newer.selectFrom("processes").selectAll().execute()).toEqual([]);
    await newer.destroy();
  });

  test("SIGTERM saves every room, tells its players and exits", async () => {
    const flags = flagsFor(await newPlace());
    const first = await serve(flags);
    const options = { name: "Ada", token: TOKEN, pack: "classic", mode: "hard" };
    const [lobby, host] = await Promise.all([0, 1].map(() => ready(new Client(first.url).create("match", options))));
    await host.request("start");
    await until(() => host.state.tick > 20);
    first.child.kill("SIGTERM");
    expect([await lobby.closed, await host.closed, await first.exited]).toEqual([4001, 4001, 0]);

    const second = await serve(flags);
    const again = (room) => ready(new Client(second.url).joinById(room.roomId, options));
    expect((await again(lobby)).state).toMatchObject({ phase: "lobby", mode: "hard" });
    expect((await again(host)).state.tick).toBeGreaterThanOrEqual(host.state.tick);
  });

  test("killed at 20 moments, a server loses no answered command and at most 5 s, and the record verifies", async () => {
    const flags = flagsFor(await newPlace());
    const options = { name: "Ada", token: TOKEN, pack: "classic", seed: 1 };
    const random = { random: 20 };
    const answered: object[] = [];
    let running = await serve(flags);
    let room = await ready(new Client(running.url).create("match", options));
    await room.request("start");
    const { id } = await room.request("place", gun(0));
    await room.request("next-wave", { wave: 1 });

    for (let kill = 0; kill < 20; kill++) {
      await room.request("speed", { speed: 3 });
      await room.request("pause", { paused: false });
      const current = room;
      // Twice it only plays on, so that what is lost is time and not commands.
      const quiet = kill % 10 === 5;
      const sending = (async () => {
        for (let i = 0; !quiet; i++) {
          const order = { id: Number(id), targeting: ["first", "last", "nearest", "weakest"][randomBelow(random, 4)] };
          await current.request("upgrade", order);
          answered.push(order);
          await pause(i % 20);
        }
      })().catch((error) => error.reason);
      await pause(quiet ? 2500 : 20 + ((kill * 97) % 280));
      running.child.kill("SIGKILL");
      const [refusal] = await Promise.all([sending, running.exited, room.closed]);
      expect(refusal).toBeUndefined();
      answered.push({ killed: true });

      running = await serve(flags);
      room = await ready(new Client(running.url).joinById(room.roomId, options));
      expect(room.state).toMatchObject({ paused: true, matchId: current.state.matchId });
      expect(current.state.tick - room.state.tick).toBeLessThanOrEqual(5 * 30);
    }

    await room.request("end");
    const { record } = await recordOf(running.url, room.state.matchId);
    expect(verify(record).difference).toBeUndefined();
    // At each kill, one command may have been saved without its answer getting out.
    const letters = (orders) => orders.map((order) => (order.killed ? ".?" : order.targeting[0])).join("");
    expect(letters(record.log.slice(2, -1).map(({ order }) => order))).toMatch(new RegExp(`^${letters(answered)}$`));
    expect(answered.length).toBeGreaterThan(100);
  }, 240_000);
}
