import { expect, test } from "vitest";
import { distance } from "#shared/math/geometry.ts";
import { Closed } from "#shared/protocol/closing.ts";
import { unpackEvents } from "#shared/protocol/events.ts";
import { REQUESTS } from "#shared/protocol/messages.ts";
import { decodeRoute } from "#shared/protocol/routes.ts";
import { positionOf } from "#shared/sim/match.ts";
import { positionAt } from "#shared/sim/space/trajectory.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";
import { classic, newMatch, roadside, run, runUntil } from "../support/sim.ts";

const server = useServer();
const [here, there] = roadside(newMatch(classic).layout);
const gun = { tower: "gun", ...here };

test("a room opens as a lobby, with a code of six capitals and digits without look-alikes", async () => {
  const host = await server.host({ mode: "hard" });
  expect(host.roomId).toMatch(/^[A-HJKMNP-Z2-9]{6}$/);
  expect(host.state.toJSON()).toMatchObject({ phase: "lobby", pack: "classic", map: "random", mode: "hard", tick: 0 });
  expect(playerOf(host)).toMatchObject({ name: "Ada", host: true, connected: true });
  expect(await reasonOf(host, "place", gun)).toBe("wrong-phase");
});

test("a build shows to every client, with its owner and the gold left", async () => {
  const host = await server.host();
  const [friend, watcher] = [await server.join(host), await server.watch(host)];
  await host.request("start");
  const { id } = await friend.request("place", gun);
  await until(() => watcher.state.towers.has(id));
  expect(watcher.state.towers.get(id)!.toJSON()).toMatchObject({
    kind: "gun",
    level: 1,
    ...here,
    owner: friend.sessionId,
  });
  expect([...watcher.state.players.values()].map((player) => player.gold)).toEqual([100, 50]);
  expect(watcher.state.spectators).toBe(1);
});

test("two players who place on one cell at once get one tower and one `occupied`", async () => {
  const host = await server.started();
  const friend = await server.join(host);
  const reasons = await Promise.all([host, friend].map((room) => reasonOf(room, "place", gun)));
  expect(reasons.sort()).toEqual(["occupied", undefined]);
  expect(
    server
      .matchOf(host)
      .world.seats.map((seat) => seat.gold / 100)
      .sort(),
  ).toEqual([100, 50]);
});

test("only the host configures, starts, ends and calls a rematch", async () => {
  const host = await server.host();
  const friend = await server.join(host);
  for (const type of ["configure", "start", "end", "rematch"]) {
    expect(await reasonOf(friend, type, {})).toBe("not-allowed");
    expect(await reasonOf(host, type, {})).toBeUndefined();
  }
  expect(await reasonOf(host, "rematch")).toBe("wrong-phase");
  expect(await reasonOf(host, "configure", { map: "atlantis" })).toBe("invalid");
});

test("a spectator may send nothing but `chat`, `role`, `story` and `inspect`", async () => {
  const watcher = await server.watch(await server.started());
  const payload = { ...gun, id: 1, from: 1, wave: 1, paused: true, speed: 2, ready: true, player: "x", skill: "idle" };
  for (const type of Object.keys(REQUESTS).filter((each) => !["chat", "role", "story", "inspect"].includes(each))) {
    expect(await reasonOf(watcher, type, payload), type).toBe("not-allowed");
  }
});

test("a paused match stands still, and can be built on", async () => {
  const host = await server.started();
  await host.request("pause", { paused: true });
  const { tick } = server.matchOf(host).world;
  const { id } = await host.request("place", gun);
  await until(() => host.state.towers.has(id));
  await host.request("sell", { id });
  await until(() => host.state.towers.size === 0);
  expect(host.state).toMatchObject({ paused: true, tick });
  await host.request("pause", { paused: false });
  await until(() => host.state.tick > tick);
});

test("after a rematch the board is empty, and an old tower id sells nothing", async () => {
  const host = await server.started();
  const { matchId } = host.state;
  const old = await host.request("place", gun);
  for (const type of ["end", "rematch"]) await host.request(type);
  await until(() => host.state.phase === "lobby" && host.state.matchId !== matchId);
  expect(host.state.towers.size).toBe(0);
  await host.request("start");
  expect(await host.request("place", gun)).not.toEqual(old);
  expect(await reasonOf(host, "sell", old)).toBe("unknown-tower");
});

test("a client's creeps stay within a tenth of a cell of the server's, and shots come as events", async () => {
  const host = await server.started();
  const match = server.matchOf(host);
  const truth = new Map<number, Map<string, { x: number; y: number }>>();
  const room = server.roomOf(host);
  room.onBeforePatch = () => {
    truth.set(
      match.world.tick,
      new Map(match.world.creeps.map((creep) => [String(creep.id), positionOf(match, creep)])),
    );
  };
  const errors: number[] = [];
  host.onStateChange((state) => {
    state.creeps.forEach((creep, id) => {
      const route = decodeRoute(creep.route, state.routes.get(String(creep.route))!);
      errors.push(distance(positionAt(route, creep, state.tick), truth.get(state.tick)!.get(id)!));
    });
    // Fast-forwards, so that the creeps get round many corners.
    if (state.wave > 0) run(match, 40);
  });
  await host.request("place", { ...gun, ...roadside(match.layout).at(-9) });
  await host.request("next-wave", { wave: 1 });
  await until(() => host.state.score > 3);

  expect(errors.length).toBeGreaterThan(500);
  expect(Math.max(...errors)).toBeLessThan(3);
  const events = host.heard.filter(([type]) => type === "events").flatMap(([, packed]) => unpackEvents(packed));
  expect(events).toContainEqual({ type: "shot", tick: expect.any(Number), tower: 1, creep: expect.any(Number) });
});

test("a lost match shows its result to all", async () => {
  const host = await server.started({ mode: "survival" });
  await host.request("next-wave", { wave: 1 });
  const match = server.matchOf(host);
  runUntil(match, () => match.world.phase === "lost");
  await until(() => host.state.phase === "lost");
  expect(host.state.lives).toBe(0);
});

test("a bad payload or an unknown type is refused, and the connection stays open", async () => {
  const host = await server.started();
  for (const payload of [undefined, null, 7, "gun", [], { ...gun, x: 1.5 }, { ...gun, y: "2" }, { ...gun, x: NaN }]) {
    expect(await reasonOf(host, "place", payload)).toBe("invalid");
  }
  await expect(host.request("teleport", {})).rejects.toThrow(/teleport/);
  host.send("teleport", {});
  host.send("place", 7);
  expect(await reasonOf(host, "place", gun)).toBeUndefined();
});

test.each([
  ["a tick", (host) => void (server.matchOf(host).world.shots = null as never)],
  [
    "a request",
    (host) => {
      server.matchOf(host).towers.set(99, {} as never);
      return expect(host.request("sell", { id: 99 })).rejects.toThrow(/rejected|closed/);
    },
  ],
])("a fault in %s ends only that room, and tells its players", async (_, breakRoom) => {
  const [broken, other] = [await server.started(), await server.started()];
  await breakRoom(broken);
  expect(await broken.closed).toBe(Closed.fault);
  expect(server.logged.join()).toContain(`"room":"${broken.roomId}","err"`);
  expect(await reasonOf(other, "place", { ...gun, ...there })).toBeUndefined();
  const { tick } = other.state;
  await until(() => other.state.tick > tick);
});

test("a spectator who joins mid-wave sees creeps, buffs and beams as everyone else does", async () => {
  const host = await server.started({ pack: "frontier", mode: "easy" });
  const match = server.matchOf(host);
  const cells = roadside(match.layout);
  await host.request("place", { tower: "beam", ...cells[4] });
  await host.request("place", { tower: "ice", ...cells[5] });
  await host.request("next-wave", { wave: 1 });
  server.roomOf(host).game.pause();
  runUntil(match, () => match.world.towers[0].target && match.world.creeps.some((creep) => creep.buffs.length > 0));

  const watcher = await server.watch(host);
  await until(() => [host, watcher].every(({ state }) => state.tick === match.world.tick && state.spectators === 1));
  expect(watcher.state.toJSON()).toEqual(host.state.toJSON());
  const beam = watcher.state.towers.get("1")!.beam;
  expect(watcher.state.creeps.has(String(beam))).toBe(true);
  expect([...watcher.state.creeps.values()].map((creep) => creep.buffs).join()).toMatch(/chill|drag/);
});
