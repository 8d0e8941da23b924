import { Client } from "@colyseus/sdk";
import { expect, test, vi } from "vitest";
import { hashOf } from "#shared/math/hash.ts";
import { JoinError } from "#shared/protocol/closing.ts";
import { verify } from "#shared/record/verify.ts";
import { serve } from "../support/cli.ts";
import { playerOf, ready, reasonOf, until } from "../support/server.ts";
import { classic } from "../support/sim.ts";
import { flagsFor, gun, json, recordOf, type Rig, TOKEN } from "./rig.ts";

export function savingSuite(rig: Rig) {
  const { server, packs, db, play, advance, abandoned, close, newPlace, breakDown, refuseEntriesOf } = rig;
  /** Tries as a page does, for as long as it is told to. */
  const rejoin = (room, options = {}) => vi.waitFor(() => server.join(room, { token: TOKEN, ...options }), 30_000);

  test("an abandoned match is saved, and its link resumes it paused, as it was, with its own copy of the pack", async () => {
    const host = await play({}, (world) => world.tick > 2000);
    await host.request("pause", { paused: true });
    const hash = hashOf(server.matchOf(host).world);
    await host.leave(false);
    await abandoned(host);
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

  test("a restored room remembers its kicks, its lock, its own people and the next tower's id", async () => {
    const [kicked, watcher, leaver] = ["kicked", "watcher", "leaver"].map((who) => ({ token: `${who}-${TOKEN}` }));
    const host = await server.started({ token: TOKEN, hostPaces: true, autoWaves: true });
    await host.request("place", gun(0));
    for (const type of ["end", "rematch"]) await host.request(type);
    await host.request("kick", { player: (await server.join(host, kicked)).sessionId });
    await server.join(host, { ...watcher, role: "spectator" });
    await (await server.join(host, leaver)).leave();
    await host.request("configure", { locked: true, hostCalls: true });
    await close(host);

    const back = await server.join(host, { token: TOKEN });
    expect(back.state).toMatchObject({ locked: true, hostPaces: true, autoWaves: true, hostCalls: true, seed: 1 });
    await server.join(host, { ...watcher, role: "spectator" });
    await server.join(host, leaver);
    await expect(server.join(host)).rejects.toThrow(/locked/);
    await back.request("configure", { locked: false });
    await expect(server.join(host, kicked)).rejects.toThrow(/removed you/);
    await back.request("start");
    expect(await back.request("place", gun(0))).toEqual({ id: "2" });
  });

  test("a restored room remembers the keys of a player's last 64 commands", async () => {
    const host = await server.started({ token: TOKEN });
    const built = await host.request("place", { ...gun(0), key: "first" });
    let sender = host;
    for (let i = 0; i < 63; i++) {
      if (i === 40) sender = await server.join(host, { token: TOKEN });
      await sender.request("upgrade", { ...built, targeting: "last", key: `key ${i}` });
    }
    await close(host);
    const back = await server.join(host, { token: TOKEN });
    expect(await back.request("place", { ...gun(0), key: "first" })).toEqual(built);
    expect(server.matchOf(back).log).toHaveLength(64);
  });

  test("a restored match has its bots playing, its leavers gone, and its standing for scores", async () => {
    const host = await play({ mode: "survival" });
    await host.request("retry");
    await host.request("add-bot", { skill: "expert" });
    await (await server.join(host)).leave();
    await until(() => [...host.state.players.values()].some(({ left }) => left));
    await close(host);

    const back = await server.join(host, { token: TOKEN });
    expect(back.state.ranked).toBe(false);
    expect([...back.state.players.values()]).toMatchObject([
      { host: true },
      { bot: "expert", connected: true },
      { left: true },
    ]);
    await back.request("pause", { paused: false });
    advance(back, (world) => world.seats[1].spent > 0);
    expect(server.matchOf(back).world.seats[1].spent).toBeGreaterThan(0);
  });

  test("a command is in the store by the time that it is answered, and a room with a fault reopens from there", async () => {
    const host = await play({}, (world) => world.tick > 400);
    await host.request("pause", { paused: true });
    await host.request("upgrade", { id: 1, from: 1 });
    const saved = db().selectFrom("entries").select("entry").where("match_id", "=", host.state.matchId);
    expect(await saved.execute()).toHaveLength(3);
    const { world, towers } = server.matchOf(host);
    const hash = hashOf(world);
    world.lives = 1;
    towers.set(99, {} as never);
    await expect(host.request("sell", { id: 99 })).rejects.toThrow(/rejected|closed/);
    expect(hashOf(server.matchOf(await rejoin(host)).world)).toBe(hash);
  });

  test("a room that another process has claimed answers nothing more, and writes nothing more", async () => {
    const host = await server.started();
    await db().updateTable("rooms").set({ epoch: 7 }).where("code", "=", host.roomId).execute();
    await expect(host.request("place", gun(0))).rejects.toThrow(/closed/);
    await server.services.store.writes.settle();
    expect(await db().selectFrom("entries").selectAll().where("match_id", "=", host.state.matchId).execute()).toEqual(
      [],
    );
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

  test.each([
    ["statement always fails", (host) => refuseEntriesOf(db(), host.state.matchId)],
    [
      "changes cannot be put into words",
      async (host) => {
        const player = server.roomOf(host).game.roster.players[0];
        player.answers.set("unwritable", { ok: true, id: 1n as never });
        return async () => player.answers.delete("unwritable");
      },
    ],
  ])("a room whose %s alone says that saving is off, before it answers", async (_, breakRoom) => {
    const [host, other] = [await server.started(), await server.started()];
    const told: boolean[] = [];
    other.onStateChange(({ saving }) => told.push(saving));
    const mend = await breakRoom(host);
    const savingWhenAnswered = (room) => room.request("place", gun(0)).then(() => room.state.saving);
    expect(await Promise.all([host, other].map(savingWhenAnswered))).toEqual([false, true]);
    await other.request("end");
    expect((await recordOf(server.url, other.state.matchId)).record.log).toHaveLength(2);
    expect([host.state.saving, told.includes(false)]).toEqual([false, false]);

    await mend();
    await until(() => host.state.saving);
    const saved = db().selectFrom("entries").select("entry").where("match_id", "=", host.state.matchId);
    expect(await saved.execute()).toHaveLength(1);
  });

  test("a room that closes with unsaved play does not reopen until that is saved, and the log does not say it is", async () => {
    const host = await server.started({ token: TOKEN });
    await server.services.store.writes.settle();
    const mend = await refuseEntriesOf(db(), host.state.matchId);
    const logged = server.logged.length;
    await host.request("place", gun(0));
    await host.request("next-wave", { wave: 1 });
    advance(host, (world) => world.wave === 2);
    await close(host);
    await expect(server.join(host, { token: TOKEN })).rejects.toMatchObject({ code: JoinError.unavailable });
    expect(server.logged.slice(logged).join()).not.toContain("caught up");

    await mend();
    expect((await rejoin(host)).state).toMatchObject({ wave: 2, towersBuilt: 1 });
    expect(server.logged.slice(logged).join()).toContain("caught up");
  });

  test("a retry that fails after its room has closed does not undo the room's last write", async () => {
    const host = await server.started({ token: TOKEN, mode: "survival" });
    const mend = await refuseEntriesOf(db(), host.state.matchId);
    await host.request("next-wave", { wave: 1 });
    advance(host, () => false);
    const job = Promise.withResolvers<never>();
    const run = vi.spyOn(server.services.jobs, "run").mockReturnValueOnce(job.promise);
    host.request("retry").catch(() => {});
    await until(() => run.mock.calls.length > 0);
    run.mockRestore();
    await close(host);
    job.reject(new Error("the thread was ended"));
    await until(() => server.logged.join().includes("the thread was ended"));

    await mend();
    expect((await rejoin(host)).state).toMatchObject({ phase: "lost", matchId: host.state.matchId });
  });

  test("an abandoned match stays open for as long as it is unsaved", async () => {
    const [host, saved] = [await server.started({ token: TOKEN }), await server.started()];
    const mend = await refuseEntriesOf(db(), host.state.matchId);
    await host.request("place", gun(0));
    await host.leave(false);
    await saved.leave(false);
    await abandoned(saved);
    expect((await server.join(host, { token: TOKEN })).state).toMatchObject({ towersBuilt: 1, saving: false });
    await mend();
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
}
