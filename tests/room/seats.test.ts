import { expect, onTestFinished, test } from "vitest";
import { Closed, JoinError } from "#shared/protocol/closing.ts";
import { TIMEOUTS } from "../../server/services.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";
import { classic, newMatch, roadside } from "../support/sim.ts";

const timeouts = { ...TIMEOUTS };
const server = useServer({ timeouts });
const [here, there] = roadside(newMatch(classic).layout);
const gun = { tower: "gun", ...here };
const [ADA, BO] = ["ada-ada-ada-ada-ada", "bo-bo-bo-bo-bo-bo-bo"];

/** Until the test ends, rooms wait only so many milliseconds. */
function shorten(waits: Partial<typeof timeouts>) {
  Object.assign(timeouts, waits);
  onTestFinished(() => void Object.assign(timeouts, TIMEOUTS));
}

async function pair() {
  const host = await server.host({ token: ADA });
  const friend = await server.join(host, { token: BO });
  await host.request("start");
  await until(() => friend.state.phase === "playing" && host.state.phase === "playing");
  return { host, friend, friendId: friend.sessionId };
}

test("a reload while the old socket is open gets the same seat, gold and towers at the first try", async () => {
  const { host, friend, friendId } = await pair();
  const { id } = await friend.request("place", gun);
  await until(() => friend.state.towers.has(id));
  const again = await server.join(host, { token: BO });
  expect(await friend.closed).toBe(Closed.replaced);
  expect(playerOf(again)).toMatchObject({ id: friendId, gold: 50, connected: true });
  expect(again.state.players.size).toBe(2);
  expect(await reasonOf(again, "sell", { id })).toBeUndefined();
});

test("a tab that comes back by itself does not take the seat from another tab", async () => {
  const host = await server.started({ token: ADA, tab: "first" });
  await server.join(host, { token: ADA, tab: "second" });
  await expect(server.join(host, { token: ADA, tab: "first", rejoin: true })).rejects.toMatchObject({
    code: JoinError.replaced,
  });
  expect(playerOf(await server.join(host, { token: ADA, tab: "second", rejoin: true }))?.host).toBe(true);
});

test("the SDK's own reconnection gets the seat back too", async () => {
  const { host, friend, friendId } = await pair();
  Object.assign(friend.reconnection, { enabled: true, minUptime: 0 });
  const back = new Promise<void>((resolve) => friend.onReconnect(resolve));
  server.roomOf(host).clients.get(friendId)!.ref["terminate"]();
  await back;
  const { id } = await friend.request("place", gun);
  await until(() => host.state.towers.get(id)?.owner === friendId);
  expect(host.state.players.get(friendId)?.connected).toBe(true);
});

test.each(["lobby", "match"])(
  "when the host leaves the %s, the next player has every power of the host",
  async (stage) => {
    const host = await server.host();
    const [friend, third] = [await server.join(host), await server.join(host)];
    if (stage === "match") await host.request("start");
    await host.leave();
    await until(() => playerOf(friend)?.host);
    if (stage === "lobby") await friend.request("start");
    for (const [type, payload] of [
      ["kick", { player: third.sessionId }],
      ["add-bot", { skill: "idle" }],
      ["end"],
      ["rematch"],
      ["configure", { mode: "hard" }],
    ]) {
      expect(await reasonOf(friend, type as string, payload)).toBeUndefined();
    }
  },
);

test("a host who stays away hands over, and then the seat is given up, though its owner can return", async () => {
  const { host, friend } = await pair();
  const hostId = host.sessionId;
  const { id } = await host.request("place", gun);
  shorten({ absentHost: 500 });
  await host.leave(false);
  await until(() => playerOf(friend)?.host);
  expect(await reasonOf(friend, "upgrade", { id, targeting: "last" })).toBe("not-allowed");
  shorten({ absentPlayer: 1500 });
  await until(() => friend.state.players.get(hostId)!.left);
  expect(await reasonOf(friend, "upgrade", { id, targeting: "last" })).toBeUndefined();
  // It had not played before, so it takes over a lone player's match.
  expect(server.matchOf(friend).world.seats.map(({ gold }) => gold)).toEqual([0, 5000]);

  const back = await server.join(friend, { token: ADA });
  expect(playerOf(back)).toMatchObject({ id: hostId, left: false, host: false, gold: 100 });
  expect(back.state.towers.get(id)?.owner).toBe(hostId);
});

test("a newcomer takes an empty seat with its towers, and its old owner is then a newcomer", async () => {
  const { host, friend } = await pair();
  const { id } = await friend.request("place", gun);
  await friend.leave();
  const newcomer = await server.join(host);
  await until(() => host.state.towers.get(id)?.owner === newcomer.sessionId);
  expect(server.matchOf(host).world.seats).toHaveLength(2);
  const back = await server.join(host, { token: BO });
  await until(() => playerOf(back)?.gold === 100);
  expect(server.matchOf(host).world.seats).toHaveLength(3);
});

test("no seat is given up during a pause", async () => {
  const { host, friend, friendId } = await pair();
  await host.request("pause", { paused: true });
  shorten({ absentPlayer: 1500 });
  await friend.leave(false);
  await until(() => server.roomOf(host).game.roster.withId(friendId)!.away > 2000);
  expect(host.state.players.get(friendId)).toMatchObject({ connected: false, left: false, gold: 100 });
});

test("with no player connected the match pauses, and spectators and bots do not keep the room alive", async () => {
  const host = await server.started({ token: ADA });
  await host.request("add-bot", { skill: "idle" });
  const watcher = await server.watch(host);
  await host.leave(false);
  await until(() => watcher.state.paused);
  shorten({ emptyRoom: 500 });
  expect(await watcher.closed).toBe(Closed.abandoned);
  await until(() => !server.roomOf(host));
});

test("a spectator takes a free seat, and a player steps back to watch", async () => {
  const host = await server.started();
  const watcher = await server.watch(host);
  await watcher.request("role", { role: "player" });
  expect(await reasonOf(watcher, "place", gun)).toBeUndefined();
  await host.request("role", { role: "spectator" });
  expect(await reasonOf(host, "place", { ...gun, ...there })).toBe("not-allowed");
  await until(() => playerOf(watcher)?.host);
  expect(watcher.state.spectators).toBe(1);
});

test("a rematch keeps the link, the seats and the spectators, and may move to another map", async () => {
  const host = await server.started({ pack: "frontier" });
  const [friend, watcher] = [await server.join(host), await server.watch(host)];
  await host.request("end");
  expect(await reasonOf(host, "rematch", { map: "atlantis" })).toBe("invalid");
  await host.request("rematch", { map: "oasis" });
  await host.request("start");
  await until(() => watcher.state.map === "oasis" && watcher.state.phase === "playing");
  expect([...watcher.state.players.keys()]).toEqual([host.sessionId, friend.sessionId]);
  expect(watcher.state.spectators).toBe(1);
});

test("a command sent again under its key after a reconnect gets its first answer, and is applied once", async () => {
  const host = await server.started({ token: ADA });
  const first = await host.request("place", { ...gun, key: "k1" });
  await host.request("sell", { ...first, key: "k2" });
  const again = await server.join(host, { token: ADA });
  expect(await again.request("place", { ...gun, key: "k1" })).toEqual(first);
  expect(await reasonOf(again, "sell", { ...first, key: "k2" })).toBeUndefined();
  expect(server.matchOf(host).log.map(({ order }) => order.type)).toEqual(["place", "sell"]);
});

test("a kicked token stays out, even as a spectator", async () => {
  const { host, friend, friendId } = await pair();
  for (const player of [host, friend]) await player.request("sell", await player.request("place", gun));
  await host.request("kick", { player: friendId });
  expect(await friend.closed).toBe(Closed.kicked);
  for (const role of ["player", "spectator"])
    await expect(server.join(host, { token: BO, role })).rejects.toThrow(/removed you/);
  await until(() => playerOf(host)?.gold === 200);
});

test("a locked room lets its own players and spectators back in, and no one else", async () => {
  const { host } = await pair();
  const guest = { token: "cy-cy-cy-cy-cy-cy-cy", role: "spectator" };
  await server.join(host, guest);
  await host.request("configure", { locked: true });
  expect(await reasonOf(await server.join(host, guest), "role", { role: "player" })).toBe("not-allowed");
  await expect(server.join(host)).rejects.toThrow(/locked/);
  await expect(server.watch(host)).rejects.toThrow(/locked/);
  expect(playerOf(await server.join(host, { token: BO }))).toBeDefined();
});

test("a token appears in no state, message, log or log line", async () => {
  const { host, friend } = await pair();
  await friend.request("chat", { text: "hello" });
  await friend.request("place", gun);
  await until(() => host.state.towers.size === 1);
  expect(JSON.stringify([host.state, host.heard, server.matchOf(host).log, server.logged])).not.toMatch(
    /ada-ada|bo-bo/,
  );
});
