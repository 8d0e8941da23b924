import { expect, test } from "vitest";
import { Closed } from "#shared/protocol/closing.ts";
import { distinctName } from "../../server/room/names.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";

const server = useServer();
const [ADA, BO] = ["ada-ada-ada-ada-ada", "bo-bo-bo-bo-bo-bo-bo"];
const lines = (room) => room.heard.filter(([type]) => type === "chat").map(([, line]) => line);

test("a host who locks the lobby can step back to watch, or leave, and take a seat again", async () => {
  const host = await server.host({ token: ADA, locked: true });
  await host.request("role", { role: "spectator" });
  await host.request("role", { role: "player" });
  await until(() => playerOf(host)?.host);
  await host.leave();
  await until(() => server.roomOf(host).game.roster.players.length === 0);
  expect(playerOf(await server.join(host, { token: ADA }))?.host).toBe(true);
  await expect(server.join(host)).rejects.toThrow(/locked/);
});

test("a player whose seat has gone to another is still one of a locked room's own", async () => {
  const host = await server.started();
  await (await server.join(host, { token: BO })).leave();
  await server.join(host, { name: "Cy" });
  await host.request("configure", { locked: true });
  expect(playerOf(await server.join(host, { token: BO }))).toMatchObject({ name: "Bo", left: false });
});

test.each(["lobby", "match"])(
  "a guest who turns spectator in the %s can still be kicked, in every tab",
  async (stage) => {
    const host = await server.host();
    const guest = await server.join(host, { token: BO });
    if (stage === "match") await host.request("start");
    await guest.request("role", { role: "spectator" });
    const secondTab = await server.join(host, { token: BO, role: "spectator" });
    await host.request("kick", { player: guest.sessionId });
    expect([await guest.closed, await secondTab.closed]).toEqual([Closed.kicked, Closed.kicked]);
    await until(() => host.state.spectators === 0 && host.state.watchers.size === 0);
    await expect(server.join(host, { token: BO, role: "spectator" })).rejects.toThrow(/removed you/);
  },
);

test("the host can remove a spectator by its key in `watchers`, but not a tab of their own", async () => {
  const host = await server.host({ token: ADA });
  const [own, stranger] = [await server.join(host, { token: ADA, role: "spectator" }), await server.watch(host)];
  await until(() => host.state.watchers.get(stranger.sessionId)?.name === "Cy");
  expect(await reasonOf(host, "kick", { player: own.sessionId })).toBe("invalid");
  await host.request("kick", { player: stranger.sessionId });
  expect(await stranger.closed).toBe(Closed.kicked);
  await until(() => host.state.watchers.size === 1);
  expect([...host.state.watchers.keys()]).toEqual([own.sessionId]);
});

test("no one passes for another in chat, on joining or on changing role", async () => {
  const host = await server.host();
  const watcher = await server.join(host, { name: "Ada", role: "spectator" });
  const friend = await server.join(host);
  await friend.request("role", { role: "spectator", name: "ADA" });
  for (const room of [host, watcher, friend]) await room.request("chat", { text: "It is I" });
  await until(() => lines(host).length === 3);
  expect(lines(host).map(({ name }) => name)).toEqual(["Ada", "Ada 2", "ADA 3"]);
  expect(new Set(lines(host).map(({ from }) => from)).size).toBe(3);
});

test("one who has spoken keeps name and `person` across a rejoin, and has another `person` in another room", async () => {
  const host = await server.host();
  const first = await server.join(host, { token: BO, role: "spectator" });
  await first.request("chat", { text: "Back soon" });
  await first.leave();
  expect(playerOf(await server.join(host))?.name).toBe("Bo 2");
  const [{ from }] = lines(host);
  expect(playerOf(await server.join(host, { token: BO }))).toMatchObject({ name: "Bo", person: from });
  expect(playerOf(await server.host({ token: BO }))?.person).not.toBe(from);
});

test.each(["ada", "A d a", "A\u200bda", "Аdа", "Ａｄａ", "𝐀𝐝𝐚"])(
  "%j could be taken for Ada, so it is numbered",
  (name) => {
    expect(distinctName(name, ["Ada"])).toBe(`${name} 2`);
  },
);

test("a name that is numbered stays within 24 characters, and one that differs is left alone", () => {
  expect(distinctName("塔".repeat(24), ["塔".repeat(24)])).toBe(`${"塔".repeat(22)} 2`);
  expect([distinctName("BiII", ["Bill"]), distinctName("Adam", ["Ada"])]).toEqual(["BiII 2", "Adam"]);
});
