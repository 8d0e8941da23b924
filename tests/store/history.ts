import { get } from "node:http";
import { text } from "node:stream/consumers";
import { sql } from "kysely";
import { expect, test, vi } from "vitest";
import { hashOf } from "#shared/math/hash.ts";
import { verify } from "#shared/record/verify.ts";
import { versionOf } from "../../server/packs.ts";
import { CACHED_PACKS, packStep } from "../../server/store/packs.ts";
import { runScript } from "../../server/store/script.ts";
import { sweep } from "../../server/store/sweep.ts";
import { reasonOf, until } from "../support/server.ts";
import { classic } from "../support/sim.ts";
import { gun, recordOf, type Rig } from "./rig.ts";

const DAY = 24 * 3600 * 1000;

export function historySuite({ server, packs, db, play, advance, scores }: Rig) {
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

  test("a record is built once, however many ask, and is whole past the first page of its log", async () => {
    const host = await server.started();
    await host.request("place", gun(0));
    const { game } = server.roomOf(host);
    for (let i = 0; i < 3998; i++) game.order(0, { type: "upgrade", id: 1, targeting: i % 2 ? "last" : "first" });
    await host.request("end");
    const run = vi.spyOn(server.services.jobs, "run");
    const records = await Promise.all(Array.from({ length: 8 }, () => recordOf(server.url, host.state.matchId)));
    // As `curl` asks, with no word of gzip.
    const address = `${server.url}/api/matches/${host.state.matchId}/record`;
    const plain = await new Promise<string>((resolve) => get(address, (response) => resolve(text(response))));
    expect(run).toHaveBeenCalledTimes(1);
    run.mockRestore();
    for (const { log } of [JSON.parse(plain), records[7].record]) expect(log).toEqual(game.match!.log);
  });

  test("scores are kept by mode, team size and how the pack plays, best first, with bots marked", async () => {
    const weak = await play(
      { mode: "hard", name: "'; drop table matches; --".slice(0, 24) },
      (world) => world.score >= 300,
    );
    await weak.request("end");
    const strong = await play({ mode: "hard" });
    const team = await server.host({ mode: "hard" });
    for (const type of ["add-bot", "start"]) await team.request(type, { skill: "novice" });
    await team.request("next-wave", { wave: 1 });
    advance(team, (world) => world.towersBuilt > 0);
    await team.request("end");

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
    expect(await scores("mode=hard&players=2")).toMatchObject([{ names: ["Ada", "Novice bot"], bots: true }]);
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
    const ranked = (await scores("mode=survival")).map(({ matchId }) => matchId);
    for (const id of [lostId, host.state.matchId]) {
      expect(ranked).not.toContain(id);
      expect(verify((await recordOf(server.url, id)).record).difference).toBeUndefined();
    }
  });

  test("old matches are swept away, except for those on a score table", async () => {
    const ids: string[] = [];
    const host = await server.host({ pack: "cookie" });
    for (let i = 0; i < 12; i++) {
      await host.request("start");
      await host.request("next-wave", { wave: 1 });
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

  test("scores can be ranked by score, wave or towers built, and the best ten of each outlast the sweep", async () => {
    const host = await play({ mode: "survival" }, (world) => world.wave > 0);
    await host.request("end");
    await scores("mode=survival");
    const played = await db().selectFrom("matches").selectAll().where("id", "=", host.state.matchId).execute();
    const ten = (name: string) => Array.from({ length: 10 }, (_, i) => `${name}-${i}`);
    const best = (column: string) =>
      ten(column).map((id, i) => ({ ...played[0], id, score: 50, wave: 5, towers_built: 5, [column]: 100 - i }));
    await db().insertInto("matches").values(["score", "wave", "towers_built"].flatMap(best)).execute();
    await db().deleteFrom("rooms").where("match_id", "=", host.state.matchId).execute();
    await sweep(db(), 30, Date.now() + 31 * DAY);

    const ids = async (sort: string) => (await scores(`mode=survival&sort=${sort}`)).map(({ matchId }) => matchId);
    expect(await ids("")).toEqual(ten("score"));
    expect(await ids("wave")).toEqual(ten("wave"));
    expect(await ids("towersBuilt")).toEqual(ten("towers_built"));
    expect(await db().selectFrom("matches").select("id").where("id", "=", host.state.matchId).execute()).toEqual([]);
    expect(JSON.stringify(await scores("sort=luck"))).toContain("sort");
  });

  test("a pack is stored while a match needs it, and only so many are kept in memory", async () => {
    const host = await server.started();
    const others = Array.from({ length: CACHED_PACKS + 1 }, (_, i) => ({ ...classic, name: `Draft ${i}` }));
    await runScript(
      db(),
      others.map((pack) => packStep(db(), pack)),
    );
    const load = (pack) => server.services.store.packs.load(versionOf(pack));
    const loaded = [];
    for (const pack of others) loaded.push(await load(pack));
    expect([(await load(others.at(-1))) === loaded.at(-1), (await load(others[0])) === loaded[0]]).toEqual([
      true,
      false,
    ]);

    await sweep(db(), 30);
    const versions = (await db().selectFrom("packs").select("version").execute()).map(({ version }) => version);
    expect(versions).toContain(host.state.packVersion);
    expect(others.filter((pack) => versions.includes(versionOf(pack)))).toEqual([]);
  });
}
