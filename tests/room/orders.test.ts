import { describe, expect, test } from "vitest";
import { arena, gun } from "../support/arena.ts";
import { reasonOf, until, useServer } from "../support/server.ts";

/** Its gun kills a creep at a shot, and without a call the next wave is an hour away. */
const { pack } = arena({
  pacing: { kind: "cleared", seconds: 3600, bonus: 10 },
  towers: { gun: gun({ range: 100, cooldown: 1, damage: 1000 }) },
  waves: Array(4).fill([{ creep: "grunt" }]),
});
const server = useServer({ packs: new Map([["arena", pack]]) });
const gunAt = (x: number) => ({ tower: "gun", x, y: 0 });

async function pair(options = {}) {
  const host = await server.host({ pack: "arena", ...options });
  const friend = await server.join(host);
  await host.request("start");
  return { host, friend, match: server.matchOf(host) };
}

test("the state lists what can be undone, an undo that is sent twice repays once, and a malformed one sells nothing", async () => {
  const { host, friend, match } = await pair();
  await host.request("pause", { paused: true });
  const { id } = await host.request("place", gunAt(30));
  const listed = () => [...friend.state.purchases.values()].map((purchase) => purchase.toJSON());
  await expect
    .poll(listed)
    .toEqual([{ tower: id, level: 1, payer: host.sessionId, coins: 100, until: match.world.tick + 240 }]);
  expect([await reasonOf(host, "sell", { id, undo: "yes" }), await reasonOf(friend, "sell", { id, undo: 1 })]).toEqual([
    "invalid",
    "not-allowed",
  ]);
  for (let i = 0; i < 2; i++) await host.request("sell", { id, undo: 1, key: "undo" });
  await expect.poll(listed).toEqual([]);
  expect([friend.state.towersBuilt, friend.state.players.get(host.sessionId)!.gold]).toEqual([0, 10_000]);
});

test("a family's aim shows in the state, and anyone can ask what a tower has dealt", async () => {
  const { host } = await pair();
  const watcher = await server.watch(host);
  const { id } = await host.request("place", gunAt(1));
  await host.request("upgrade", { family: "gun", targeting: "last", prefers: "grunt" });
  await host.request("next-wave", { wave: 1 });
  await until(() => watcher.state.towers.get(id)?.kills === 1);
  expect(watcher.state.towers.get(id)).toMatchObject({ targeting: "last", prefers: "grunt" });
  expect(await watcher.request("inspect", { tower: id })).toEqual({ tower: { dealt: 1000, buffs: [] } });
  expect(await reasonOf(watcher, "inspect", { tower: "99" })).toBe("unknown-tower");
  await host.request("upgrade", { id, targeting: "last", prefers: "" });
  await until(() => !watcher.state.towers.get(id)!.prefers);
});

describe("calling waves", () => {
  test("is the host's alone with hostCalls, which changes no earlier answer, and the state says who called", async () => {
    const { host, friend, match } = await pair();
    await friend.request("next-wave", { wave: 1, key: "first" });
    await until(() => host.state.calledBy === friend.sessionId && !host.state.spawning);
    await host.request("configure", { hostCalls: true });
    expect(await reasonOf(friend, "next-wave", { wave: 1, key: "first" })).toBeUndefined();
    expect(await reasonOf(friend, "next-wave", { wave: 2, byRoom: true })).toBe("not-allowed");
    await host.request("next-wave", { wave: 2, byRoom: true });
    await until(() => friend.state.calledBy === host.sessionId);
    expect(match.log.at(-1)!.order).toEqual({ type: "next-wave", wave: 2 });
  });

  test("is not an idle bot's with hostCalls", async () => {
    const host = await server.host({ pack: "arena", hostCalls: true });
    await host.request("add-bot", { skill: "idle" });
    await host.request("start");
    const { game } = server.roomOf(host);
    const waveAfterAWhile = () => (Array.from({ length: 300 }, () => game.advance()), game.match!.world.wave);
    expect(waveAfterAWhile()).toBe(0);
    await host.request("configure", { hostCalls: false });
    expect(waveAfterAWhile()).toBe(1);
  });

  test("is the room's with autoWaves, from wave 2 and as soon as the board is clear, for the bonus and as no seat's command", async () => {
    const { host, friend, match } = await pair({ autoWaves: true });
    await friend.request("place", gunAt(1));
    await until(() => host.state.towers.size === 1);
    expect(match.world.wave).toBe(0);
    await friend.request("next-wave", { wave: 1 });
    await until(() => host.state.phase === "won");
    expect([host.state.calledBy, host.state.players.get(host.sessionId)!.standing]).toEqual(["", "new"]);
    expect(host.state.players.get(friend.sessionId)!.gold).toBe(10_000 - 100 + 4 * 1 + 3 * 10);
  });
});
