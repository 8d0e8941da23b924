import { expect, onTestFinished, test } from "vitest";
import { verify } from "#shared/record/verify.ts";
import { DRAFTS_KEPT } from "../../server/store/map-changes.ts";
import { sweep } from "../../server/store/sweep.ts";
import { mapsApi, mapText, newAuthor } from "../support/maps.ts";
import { until } from "../support/server.ts";
import { json, recordOf, type Rig, TOKEN } from "./rig.ts";

const DAY = 24 * 3600 * 1000;

export function mapsSuite({ server, db, advance, close }: Rig) {
  const { services } = server;
  const maps = mapsApi(() => server.url);
  const on = (sharedMap: string) => ({ pack: undefined, sharedMap, token: TOKEN });
  const named = (name: string) => mapText({ name });
  const isThere = async (id: string) => (await maps.get(id)).status === 200;

  /** A store with no maps, on a server with these settings. */
  async function afresh({ sharing = services.sharing, ...limits } = {}) {
    const before = { sharing: services.sharing, limits: { ...services.limits } };
    onTestFinished(() => {
      services.sharing = before.sharing;
      Object.assign(services.limits, before.limits);
    });
    services.sharing = sharing;
    Object.assign(services.limits, limits);
    await db().deleteFrom("maps").execute();
  }

  /** The one creep gets through, and the team has lives to spare. */
  async function played(id: string, outcome: "won" | "ended") {
    const host = await server.started(on(id));
    await host.request("next-wave", { wave: 1 });
    if (outcome === "won") advance(host, () => false);
    else await host.request("end");
    await until(() => host.state.phase === outcome);
    return host.state.matchId;
  }

  test("a map comes back letter for letter, and only its author can take it down, from any of their devices", async () => {
    const [token, otherDevice] = [newAuthor(), newAuthor()];
    const map = `# 塔 '; drop table maps; --\r\n${mapText({ name: "Br\0ook\u202e" })}`;
    const id = await maps.publish({ token, map, author: "Ada" });
    const remix = await maps.publish({ parent: id });
    expect((await maps.get(id)).body).toMatchObject({ id, pack: "frontier", map, name: "Br ook", author: "Ada" });
    expect([await maps.mine(token), await maps.mine(otherDevice)]).toEqual([[id], []]);

    expect((await maps.remove(id, otherDevice)).status).toBe(403);
    expect((await maps.ask(`/${id}/remove`, { token: otherDevice, otherTokens: [token] })).status).toBe(200);
    expect([await isThere(id), (await maps.ask(`/${id}/preview.png`)).status]).toEqual([false, 404]);
    expect((await maps.get(remix)).body.parent).toEqual({ id });
  });

  test("a saved lobby comes back on its shared map; once that is gone, a match goes on and its record verifies", async () => {
    const token = newAuthor();
    const id = await maps.publish({ token });
    const [lobby, idle] = [await server.host(on(id)), await server.host(on(id))];
    await Promise.all([close(lobby), close(idle)]);
    const first = await server.join(lobby, { token: TOKEN });
    await first.request("start");
    await first.request("next-wave", { wave: 1 });
    await close(first);
    await maps.remove(id, token);
    expect((await server.join(idle, { token: TOKEN })).state.toJSON()).toMatchObject({ map: "meadow", sharedMap: "" });

    const host = await server.join(lobby, { token: TOKEN });
    expect(host.state.toJSON()).toMatchObject({ phase: "playing", map: id, sharedMap: id });
    const pack = await json(`${server.url}/api/packs/frontier?version=${host.state.packVersion}&sharedMap=${id}`);
    expect(pack.maps[id].name).toBe("Brook");
    await host.request("end");
    const { record } = await recordOf(server.url, host.state.matchId);
    expect([record.pack.maps[id].name, verify(record).difference]).toEqual(["Brook", undefined]);
    await host.request("rematch");
    await until(() => host.state.phase === "lobby");
    expect([host.state.map, host.state.sharedMap]).toEqual(["meadow", ""]);
  });

  test("an author can list a map once it has been won, and the gallery sorts by new and by most played", async () => {
    await afresh({ sharing: "gallery" });
    const token = newAuthor();
    const older = await maps.publish({ token, map: named("Older") });
    const newer = await maps.publish({ token, map: named("Newer") });
    const gallery = async (query) => (await maps.ask(`?${query}`)).body.map(({ name, plays }) => `${name} ${plays}`);

    const ended = await played(older, "ended");
    expect((await maps.list(older, token)).status).toBe(409);
    const won = await played(older, "won");
    await played(newer, "won");
    expect([await gallery(""), (await maps.list(older, newAuthor())).status]).toEqual([[], 403]);
    for (const id of [older, newer]) await maps.list(id, token);
    expect(await gallery("sort=new")).toEqual(["Newer 1", "Older 2"]);
    expect(await gallery("sort=played")).toEqual(["Older 2", "Newer 1"]);
    expect(await gallery("sort=played&from=1")).toEqual(["Newer 1"]);
    await maps.list(older, token, false);
    expect(await gallery("")).toEqual(["Newer 1"]);

    expect((await maps.get(older)).body.tables).toEqual([{ mode: "normal", players: 1, twists: [] }]);
    const scores = await json(`${server.url}/api/scores?sharedMap=${older}`);
    expect(scores.map(({ matchId }) => matchId).sort()).toEqual([won, ended].sort());
  });

  test("a pack's own scores can be read however many shared maps have been played", async () => {
    const ofPack = () => json(`${server.url}/api/scores?pack=frontier`);
    const before = await ofPack();
    const matchId = await played(await maps.publish(), "ended");
    await services.store.writes.settle();
    const row = await db().selectFrom("matches").selectAll().where("id", "=", matchId).executeTakeFirstOrThrow();
    const bare = { ...row, snapshot: "", chronicle: null };
    const copies = Array.from({ length: 1100 }, (_, i) => ({ ...bare, id: `copy-${i}`, map: `map-${i}` }));
    onTestFinished(async () => void (await db().deleteFrom("matches").where("id", "like", "copy-%").execute()));
    await db().insertInto("matches").values(copies).execute();
    expect([Array.isArray(before), await ofPack()]).toEqual([true, before]);
  });

  test("an author, an address and the store each have room for so many maps, even if all are sent at once", async () => {
    await afresh({ mapsOfToken: 2, mapsOfAddress: 3, maps: 4 });
    const token = newAuthor();
    const from = (address) => ({ "x-forwarded-for": address });
    const [home, away] = [from("2001:db8::1"), from("192.0.2.1")];
    const refusal = async (sending) => sending.then(({ status, body }) => `${status} ${body.error}`);

    const atOnce = await Promise.all(["A", "B", "C"].map((name) => maps.send({ token, map: named(name) }, home)));
    expect(atOnce.map(({ status }) => status).sort()).toEqual([200, 200, 429]);
    expect(await refusal(maps.send({ token }, away))).toMatch(/^429 .* 2 shared maps for one author/);
    await maps.publish({}, from("2001:db8::2"));
    expect(await refusal(maps.send({}, home))).toMatch(/^429 .* 3 shared maps from one address/);
    await maps.publish({}, away);
    expect(await refusal(maps.send({}, away))).toMatch(/^507 .* 4 shared maps/);
    await maps.publish({ token, draft: true }, home);

    await maps.remove((await maps.mine(token))[0], token);
    services.limits.mapMegabytes = 0.001;
    expect(await refusal(maps.send({ token }, home))).toMatch(/^507 .* MB of shared maps/);
    services.limits.mapMegabytes = 1;
    await maps.publish({ token }, home);
  });

  test("drafts are in no list and use up no one's room, and each new one drops the oldest", async () => {
    await afresh({ sharing: "gallery", mapsOfToken: 1 });
    const token = newAuthor();
    const drafts: string[] = [];
    for (let i = 0; i <= DRAFTS_KEPT.ofToken; i++)
      drafts.push(await maps.publish({ token, map: named(`Try ${i}`), draft: true }));
    expect(await Promise.all(drafts.map(isThere))).toEqual(drafts.map((_, i) => i > 0));
    await played(drafts[1], "won");
    expect((await maps.list(drafts[1], token)).status).toBe(409);
    const published = await maps.publish({ token, map: named("Try 1") });
    expect(await maps.mine(token)).toEqual([published]);
  });

  test("a map that no one plays expires with its scores, matches and packs, and a draft within a day", async () => {
    await afresh();
    const [idle, liked, draft] = [await maps.publish(), await maps.publish(), await maps.publish({ draft: true })];
    const matchId = await played(liked, "won");
    await services.store.writes.settle();
    const match = db().selectFrom("matches").select("pack_version").where("id", "=", matchId);
    const { pack_version } = await match.executeTakeFirstOrThrow();
    const now = Date.now();
    await db()
      .updateTable("matches")
      .set({ updated_at: now + 20 * DAY })
      .where("id", "=", matchId)
      .execute();
    await db().deleteFrom("rooms").execute();
    async function after(days: number) {
      await sweep(db(), 30, now + days * DAY);
      return Promise.all([idle, liked, draft].map(isThere));
    }
    expect(await after(0.9)).toEqual([true, true, true]);
    expect(await after(1.1)).toEqual([true, true, false]);
    expect(await after(31)).toEqual([false, true, false]);
    expect(await after(51)).toEqual([false, false, false]);
    const pack = db().selectFrom("packs").select("version").where("version", "=", pack_version);
    expect([await match.execute(), await pack.execute()]).toEqual([[], []]);
  });
}
