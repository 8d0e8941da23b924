import { expect, test } from "vitest";
import { parseCode } from "#shared/protocol/codes.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";
import { classic, newMatch, roadside } from "../support/sim.ts";

const server = useServer();
const [here] = roadside(newMatch(classic).layout);
const heard = (room, type) => room.heard.filter(([each]) => each === type).map(([, message]) => message);
const rooms = async () => (await fetch(`${server.url}/api/rooms`)).json();

test.each([
  "ACD346",
  " acd 346\n",
  "acd-346.",
  "ＡＣＤ３４６",
  "https://example.org/td/r/ACD346/watch?from=chat#top",
  "Join me at <http://192.168.1.4:2567/r/acd346>, now!",
])("%j is read as the code ACD346", (typed) => {
  expect(parseCode(typed)).toBe("ACD346");
});

test("a code works in any case, and a wrong one says so", async () => {
  const host = await server.host();
  expect((await server.join({ roomId: host.roomId.toLowerCase() })).roomId).toBe(host.roomId);
  await expect(server.join({ roomId: "AAAAAA" })).rejects.toThrow(/No room has that code/);
});

test("only a listed room is listed, and its row follows the match", async () => {
  await server.host();
  const host = await server.started({ listed: true });
  await server.watch(host);
  await host.request("next-wave", { wave: 1 });
  const row = {
    code: host.roomId,
    pack: "classic",
    map: "random",
    mode: "normal",
    phase: "playing",
    wave: 1,
    players: 1,
    spectators: 1,
  };
  await expect.poll(rooms).toMatchObject([row]);
  await host.request("configure", { listed: false });
  await expect.poll(rooms).toEqual([]);
});

test("chat reaches everyone, a latecomer gets the latest, and a line has at most 280 characters", async () => {
  const host = await server.host();
  const watcher = await server.watch(host);
  await watcher.request("chat", { text: "塔".repeat(280) });
  await host.request("chat", { text: "<b>hi</b>\n\u202eback" });
  for (const text of ["塔".repeat(281), " ", 5]) expect(await reasonOf(host, "chat", { text })).toBe("invalid");
  const lines = [
    { from: watcher.state.watchers.get(watcher.sessionId)!.person, name: "Cy", text: "塔".repeat(280) },
    { from: playerOf(host)!.person, name: "Ada", player: host.sessionId, colour: 0, text: "<b>hi</b>  back" },
  ];
  await until(() => heard(watcher, "chat").length === 2);
  expect(heard(watcher, "chat")).toEqual(lines);
  const late = await server.join(host);
  expect(await until(() => heard(late, "history")[0])).toEqual(lines);
});

test("a ping on the map reaches everyone, and one off the map is refused", async () => {
  const host = await server.started();
  const watcher = await server.watch(host);
  expect(await reasonOf(host, "ping", { x: 99, y: 2 })).toBe("invalid");
  await host.request("ping", { x: 3, y: 2 });
  expect(await until(() => heard(watcher, "ping")[0])).toEqual({
    from: playerOf(host)!.person,
    player: host.sessionId,
    x: 3,
    y: 2,
  });
});

test("pause and speed show who set them, and the host can keep them", async () => {
  const host = await server.started();
  const friend = await server.join(host);
  await friend.request("speed", { speed: 3 });
  await friend.request("pause", { paused: true });
  await until(() => host.state.paused);
  expect(host.state).toMatchObject({ speed: 3, speedBy: "Bo", pausedBy: "Bo" });
  expect(await reasonOf(friend, "speed", { speed: 4 })).toBe("invalid");

  await host.request("configure", { hostPaces: true });
  expect(await reasonOf(friend, "pause", { paused: false })).toBe("not-allowed");
  const { tick } = host.state;
  await host.request("pause", { paused: false });
  await until(() => host.state.tick > tick + 20);
  expect((host.state.tick - tick) % 3).toBe(0);
});

test("a shared wallet shows the gold of all who play to each of them", async () => {
  const host = await server.host({ wallets: "shared" });
  const friend = await server.join(host);
  await host.request("start");
  await host.request("next-wave", { wave: 1 });
  await host.request("pause", { paused: true });
  const { id } = await friend.request("place", { tower: "mortar", ...here });
  expect(await reasonOf(friend, "upgrade", { id, from: 1 })).toBe("no-gold");
  await host.request("end");
  await until(() => host.state.phase === "ended");
  expect([...host.state.players.values()].map(({ gold, spent }) => [gold, spent])).toEqual([
    [110, 0],
    [110, 90],
  ]);
});

test("bots of one skill are numbered apart", async () => {
  const host = await server.host({ pack: "frontier" });
  for (const skill of ["expert", "novice", "expert"]) await host.request("add-bot", { skill });
  await until(() => host.state.players.size === 4);
  expect([...host.state.players.values()].map(({ name }) => name)).toEqual([
    "Ada",
    "Expert bot",
    "Novice bot",
    "Expert bot 2",
  ]);
});

test("a bot is marked, builds from its own share of a shared wallet, and can be removed", async () => {
  const host = await server.host({ pack: "frontier", wallets: "shared" });
  await host.request("add-bot", { skill: "expert" });
  await host.request("start");
  const { world } = server.matchOf(host);
  const share = world.seats[0].gold;
  for (let i = 0; i < 600; i++) server.roomOf(host).game.advance();
  await until(() => host.state.towers.size > 0);

  const [botId, bot] = [...host.state.players].find(([, player]) => player.bot)!;
  expect(bot).toMatchObject({ bot: "expert", host: false });
  expect([...host.state.towers.values()].every(({ owner }) => owner === botId)).toBe(true);
  expect([world.seats[0].gold, world.wave]).toEqual([share, 0]);
  await host.request("kick", { player: botId });
  await until(() => bot.left);
  expect(world.seats[1]).toMatchObject({ taken: false, gold: 0 });
  expect(playerOf(host)?.host).toBe(true);
});
