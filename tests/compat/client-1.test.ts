/**
 * A client of release 0.1.0, written against its docs/protocol.md. NEVER EDIT THIS FILE: when it fails, the server has
 * broken a program that someone wrote. It imports nothing of the project, and allows for whatever a later release may
 * add: fields, messages, towers, and other numbers in the built-in packs. Exact figures come from a pack of its own.
 *
 * Not shown here: close codes 4101 and 4102, which take a fault or a long wait, and the limits on the size of a match.
 */
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join as joinPath } from "node:path";
import { Client, Room } from "@colyseus/sdk";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";

const road = (name, waves) => `
name: ${name}
kind: road
biome: meadow
rows: ["........", "######..", ".....#..", ".....#.T"]
routes: [[[0, 1], [5, 1], [5, 3]]]
waves: ${waves}`;

const PACK = {
  "pack.yaml": `
name: Trial
description: Short matches.
pacing: { kind: timer, seconds: 600, bonus: 5 }
modes:
  normal: { name: Normal, gold: 100, lives: 3 }
  frail: { name: Frail, gold: 100, lives: 1 }`,
  "towers.yaml": `
gun:
  name: Gun
  description: Kills a runner with one shot.
  look: gun
  weapon: { kind: bullet, look: bullet, speed: 900 }
  levels:
    - { cost: 10, range: 150, cooldown: 5, damage: 10 }
    - { cost: 20, range: 160, cooldown: 5, damage: 20 }
  branches:
    far: { name: Far, description: Reaches further., cost: 30, range: 200, cooldown: 5, damage: 20 }
    hard: { name: Hard, description: Hits harder., cost: 30, range: 160, cooldown: 5, damage: 40 }
dear:
  name: Dear
  description: More than anyone has.
  look: gun
  weapon: { kind: bullet, look: bullet, speed: 900 }
  levels: [{ cost: 5000, range: 150, cooldown: 5, damage: 10 }]`,
  "creeps.yaml": `
runner: { name: Runner, look: ant, hp: 10, speed: 200, bounty: 7 }
plodder: { name: Plodder, look: snail, hp: 2000, speed: 5, bounty: 1 }`,
  "maps/dash.yaml": road("Dash", "[[{ creep: runner, count: 1 }]]"),
  "maps/siege.yaml": road(
    "Siege",
    "[[{ creep: plodder, count: 1 }], [{ creep: plodder, count: 50, interval: 20 }], [{ creep: runner, count: 2 }]]",
  ),
  "maps/yard.yaml": `
name: Yard
kind: maze
biome: meadow
rows: ["...T....", "...T....", "........", "...T...."]
routes: [[[0, 2], [7, 2]]]
waves: [[{ creep: plodder, count: 1 }]]`,
};

/** The kinds of event in the order of their codes, each with its fields. */
const EVENTS = [
  ["shot", "tower", "creep"],
  ["death", "creep", "bounty"],
  ["leak", "creep"],
  ["bounce", "tower", "creep", "x", "y"],
  ["critical", "creep", "damage"],
  ["slain", "creep"],
  ["blast", "x", "y", "radius", "effect"],
  ["earned", "tower", "gold"],
  ["destroyed", "x", "y"],
];

/** Throws on a kind that it does not know, as the released reader does. */
function unpackEvents(packed) {
  const events = [];
  for (let i = 1, tick = packed[0]; i < packed.length;) {
    const code = packed[i++];
    const [type, ...fields] = EVENTS[code % 16];
    tick += Math.floor(code / 16);
    events.push({ type, tick, ...Object.fromEntries(fields.map((field) => [field, packed[i++]])) });
  }
  return events;
}

const [TEXT, NUMBER, FLAG] = [expect.any(String), expect.any(Number), expect.any(Boolean)];
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

// The machine may be busy.
Room.defaultRequestTimeout = 60_000;

const folder = mkdtempSync(joinPath(tmpdir(), "holdline-"));
const processes = [];
let server;

async function serve(data, ...flags) {
  const places = ["--data", joinPath(folder, data), "--packs", joinPath(folder, "packs")];
  const child = spawn(
    process.execPath,
    ["server/cli/main.ts", "serve", "--host", "127.0.0.1", "--port", "0", ...places, ...flags],
    { stdio: ["ignore", "pipe", "inherit"] },
  );
  const exited = once(child, "close");
  const stop = (signal) => (child.kill(signal), exited);
  processes.push(stop);
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (output += text));
  const [url] = await until(() => {
    if (child.exitCode !== null) throw new Error("The server did not start.");
    return /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output);
  });
  return {
    url,
    stop,
    create: (options = {}) =>
      entered(new Client(url).create("match", { name: "Ada", pack: "trial", map: "dash", ...options })),
    join: (room, options = {}) => entered(new Client(url).joinById(room.roomId, { name: "Bo", ...options })),
  };
}

async function entered(joining) {
  const room = await joining;
  const messages = [];
  const closed = new Promise((resolve) => room.onLeave(resolve));
  room.reconnection.enabled = false;
  room.onMessage("*", (type, message) => messages.push({ type, message }));
  await new Promise((resolve) => room.onStateChange.once(resolve));
  const heard = (wanted) => messages.filter(({ type }) => type === wanted).map(({ message }) => message);
  return Object.assign(room, { closed, heard, happened: () => heard("events").flatMap(unpackEvents) });
}

async function started(options = {}) {
  const room = await server.create(options);
  await room.request("start");
  await until(() => room.state.phase === "playing");
  return room;
}

const stateOf = (room) => room.state.toJSON();
const keyOf = (room) => [...room.state.players].find(([, { session }]) => session === room.sessionId)?.[0];
const me = (room) => room.state.players.get(keyOf(room))?.toJSON();
const towerOf = (room, id) => room.state.towers.get(id)?.toJSON();
const codeOf = (joining) =>
  joining.then(
    () => "joined",
    ({ code }) => code,
  );
const reasonOf = (room, type, payload) =>
  room.request(type, payload).then(
    () => "accepted",
    ({ reason }) => reason,
  );

async function get(path, body) {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  return (await fetch(server.url + path, post)).json();
}

beforeAll(async () => {
  for (const [name, text] of Object.entries(PACK)) {
    const path = joinPath(folder, "packs", "trial", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  server = await serve("data", "--max-creates", "1000", "--max-spectators", "2");
});

afterAll(async () => {
  await Promise.all(processes.map((stop) => stop("SIGKILL")));
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

describe.concurrent("a client of release 0.1.0", () => {
  test("comes back to its seat and its commands after a restart, and meets a host's limits", async () => {
    const token = randomUUID();
    const build = { tower: "gun", x: 1, y: 0, key: "first" };
    const first = await serve("restarted");
    const before = await first.create({ token });
    await before.request("start");
    const { id } = await before.request("place", build);
    await first.stop("SIGTERM");
    expect(await before.closed).toBe(4001);

    const second = await serve("restarted", "--max-rooms", "1", "--max-wrong-codes", "1");
    const after = await second.join(before, { name: "Ada", token, tab: "one", rejoin: true });
    expect(await after.request("place", build)).toMatchObject({ id });
    await eventually(() => expect(me(after)).toMatchObject({ name: "Ada", host: true, gold: 90 }));
    expect([...after.state.towers.keys()]).toEqual([id]);
    expect(await codeOf(second.create())).toBe(503);
    expect(await codeOf(second.join({ roomId: "AAAAAA" }))).toBe(522);
    expect(await codeOf(second.join({ roomId: "AAAAAA" }))).toBe(429);
  });

  test("runs the example", async () => {
    const room = await new Client(server.url).create("match", { name: "Ada", pack: "classic" });
    room.reconnection.enabled = false;
    room.onMessage("*", () => {});
    await room.request("start");
    const { id } = await room.request("place", { tower: "gun", x: 3, y: 0 });
    await room.request("upgrade", { id, from: 1 });
    await eventually(() => expect(towerOf(room, id)).toMatchObject({ kind: "gun", level: 2, x: 3, y: 0 }));
  });

  test("creates a room with every option, finds it listed, and configures it", async () => {
    const setup = { pack: "trial", map: "siege", mode: "frail", seed: 7, wallets: "shared" };
    const rules = { listed: true, locked: false, hostPaces: true };
    const host = await server.create({ token: randomUUID(), ...setup, ...rules });
    const { version } = await get("/api/packs/trial");
    expect(host.roomId).toMatch(/^[A-Z0-9]{6}$/);
    expect(stateOf(host)).toMatchObject({ ...setup, ...rules, packVersion: version, matchId: TEXT, phase: "lobby" });
    expect(stateOf(host)).toMatchObject({ paused: false, speed: 1, saving: true, ranked: true, spectators: 0 });
    expect(me(host)).toMatchObject({ name: "Ada", connected: true, host: true, left: false, ready: false, bot: "" });
    expect(me(host)).toMatchObject({ colour: NUMBER, gold: NUMBER, kills: 0, damage: 0, spent: 0 });

    const listing = async () => (await get("/api/rooms")).find(({ code }) => code === host.roomId);
    await eventually(async () =>
      expect(await listing()).toMatchObject({ pack: "trial", map: "siege", mode: "frail", phase: "lobby", wave: 0 }),
    );
    expect(await listing()).toMatchObject({ players: 1, spectators: 0, host: "Ada", mapName: "Siege" });

    const changed = { pack: "frontier", map: "fen", mode: "hard", seed: 8, wallets: "separate", listed: false };
    await host.request("configure", changed);
    await eventually(() => expect(stateOf(host)).toMatchObject(changed));
    await eventually(async () => expect(await listing()).toBeUndefined());
    expect(await reasonOf(host, "configure", { map: "nowhere" })).toBe("invalid");
  });

  test("is told why a join fails", async () => {
    await expect(server.create({ seed: "seven" })).rejects.toMatchObject({
      code: 400,
      message: expect.stringContaining("seed"),
    });
    for (const bad of [{ name: "" }, { name: "塔".repeat(25) }, { token: "t".repeat(15) }, { token: "t".repeat(129) }])
      expect(await codeOf(server.create(bad))).toBe(400);
    for (const bad of [{ pack: "none" }, { map: "none" }, { mode: "none" }])
      expect(await codeOf(server.create(bad))).toBe(400);
    expect(await codeOf(server.join({ roomId: "AAAAAA" }))).toBe(522);

    const host = await server.create({ name: "塔".repeat(24), token: "t".repeat(16) });
    await host.request("configure", { locked: true });
    expect(await codeOf(server.join(host))).toBe(403);
    expect(await codeOf(server.join(host, { role: "spectator" }))).toBe(403);
    await host.request("configure", { locked: false });
    expect(await codeOf(server.join(host, { role: "umpire" }))).toBe(400);

    const token = "k".repeat(128);
    const kicked = await server.join(host, { token });
    await host.request("kick", { player: await until(() => keyOf(kicked)) });
    expect(await kicked.closed).toBe(4103);
    expect(await codeOf(server.join(host, { token }))).toBe(403);

    for (const skill of ["idle", "novice", "expert", "idle", "idle", "idle", "idle"])
      await host.request("add-bot", { skill });
    expect(await codeOf(server.join(host))).toBe(409);
    for (const name of ["Cy", "Di"]) await server.join(host, { name, role: "spectator" });
    await eventually(() => expect(host.state.spectators).toBe(2));
    expect(await codeOf(server.join(host, { role: "spectator" }))).toBe(429);

    const [expert] = await until(() => [...host.state.players].find(([, { bot }]) => bot === "expert"));
    await host.request("kick", { player: expert });
    expect(await codeOf(server.join(host, { role: "player" }))).toBe("joined");
  });

  test("takes its seat back by token, but does not rejoin over another tab", async () => {
    const identity = { name: "Bo", token: randomUUID() };
    const host = await started();
    const first = await server.join(host, { ...identity, tab: "one" });
    const key = await until(() => keyOf(first));
    const second = await server.join(host, { ...identity, tab: "two" });
    expect(await first.closed).toBe(4100);
    await eventually(() => expect(keyOf(second)).toBe(key));
    expect(await codeOf(server.join(host, { ...identity, tab: "one", rejoin: true }))).toBe(410);

    await second.leave(false);
    await eventually(() => expect(stateOf(host).players[key]).toMatchObject({ connected: false, left: false }));
    const third = await server.join(host, { ...identity, tab: "one", rejoin: true });
    await eventually(() => expect(keyOf(third)).toBe(key));
    await third.request("place", { tower: "gun", x: 1, y: 0 });
    await third.leave();
    await eventually(() => expect(stateOf(host).players[key]).toMatchObject({ left: true }));
  });

  test("builds, upgrades, aims and sells, and is told why not", async () => {
    const room = await started();
    const build = { tower: "gun", x: 1, y: 0, targeting: "last", key: "build" };
    const { id } = await room.request("place", build);
    expect(id).toEqual(TEXT);
    expect(await room.request("place", build)).toMatchObject({ id });
    await eventually(() => expect(towerOf(room, id)).toMatchObject({ kind: "gun", level: 1, branch: "", x: 1, y: 0 }));
    expect(towerOf(room, id)).toMatchObject({ owner: keyOf(room), targeting: "last", spent: 10, kills: 0, rank: 0 });
    expect(towerOf(room, id)).toMatchObject({ range: 150, beam: 0, health: 255, buffs: "", stunned: false });

    for (const [type, payload, reason] of [
      ["place", { tower: "gun", x: "1", y: 0 }, "invalid"],
      ["place", { tower: "none", x: 2, y: 0 }, "unknown-tower"],
      ["place", { tower: "gun", x: 2, y: 1 }, "not-buildable"],
      ["place", { tower: "gun", x: 7, y: 3 }, "not-buildable"],
      ["place", { tower: "gun", x: 1, y: 0 }, "occupied"],
      ["place", { tower: "dear", x: 2, y: 0 }, "no-gold"],
      ["upgrade", { id, from: 1 }, "accepted"],
      ["upgrade", { id, from: 1 }, "stale"],
      ["upgrade", { id, from: 2 }, "invalid"],
      ["upgrade", { id, from: 2, branch: "none" }, "invalid"],
      ["upgrade", { id, from: 2, branch: "far" }, "accepted"],
      ["upgrade", { id, from: 3 }, "max-level"],
      ["upgrade", { id, targeting: "none" }, "invalid"],
    ])
      expect(await reasonOf(room, type, payload), JSON.stringify(payload)).toBe(reason);
    for (const targeting of ["first", "last", "nearest", "strongest", "weakest"]) {
      await room.request("upgrade", { id, targeting });
      await eventually(() => expect(towerOf(room, id)).toMatchObject({ targeting }));
    }
    expect(towerOf(room, id)).toMatchObject({ level: 3, branch: "far", range: 200, spent: 60 });
    expect([me(room).gold, room.state.towersBuilt]).toEqual([40, 1]);

    await room.request("sell", { id });
    await eventually(() => expect([room.state.towers.size, me(room).gold]).toEqual([0, 100]));
    expect(await reasonOf(room, "sell", { id })).toBe("unknown-tower");
    expect((await room.request("place", { tower: "gun", x: 1, y: 0 })).id).not.toBe(id);

    const maze = await started({ map: "yard" });
    expect(await reasonOf(maze, "place", { tower: "gun", x: 3, y: 2 })).toBe("blocks-route");
    await maze.request("next-wave", { wave: 1 });
    await until(() => maze.state.creeps.size > 0 && !maze.state.spawning);
    expect(await reasonOf(maze, "next-wave", { wave: 2 })).toBe("invalid");
  });

  test("calls waves, and follows creeps as trajectories", async () => {
    const room = await started({ map: "siege" });
    expect(stateOf(room)).toMatchObject({ wave: 0, lives: 3, score: 0, nextWaveAt: 0, spawning: false, bonus: NUMBER });
    expect(stateOf(room).upcoming).toEqual({ plodder: 1 });
    await room.request("next-wave", { wave: 1 });
    expect(await reasonOf(room, "next-wave", { wave: 1 })).toBe("stale");

    const creep = await until(() => [...room.state.creeps.values()][0]);
    expect(creep.toJSON()).toMatchObject({ kind: "plodder", speed: 5, maxHp: 2000, health: 255, buffs: "" });
    expect(creep.stunned).toBe(false);
    expect(room.state.routes.get(String(creep.route))).toBe("0,1 5,1 5,3");
    const walked = () => creep.distance + (creep.speed * (room.state.tick - creep.since)) / 30;
    const [tick, distance] = [room.state.tick, walked()];
    expect(distance).toBeGreaterThanOrEqual(0);
    await room.request("place", { tower: "gun", x: 1, y: 0 });
    await until(() => creep.health < 255 && !room.state.spawning);
    expect(walked() - distance).toBeCloseTo((5 * (room.state.tick - tick)) / 30, 1);
    expect(room.state.nextWaveAt).toBeGreaterThan(room.state.tick);
    expect(room.state.bonus).toBeGreaterThan(0);

    await room.request("next-wave", { wave: 2 });
    await eventually(() => expect(stateOf(room)).toMatchObject({ wave: 2, spawning: true, upcoming: { runner: 2 } }));
    expect(await reasonOf(room, "next-wave", { wave: 3 })).toBe("too-early");
  });

  test("keeps to roles and phases, paces the match, chats and pings", async () => {
    const host = await server.create();
    const friend = await server.join(host);
    const watcher = await server.join(host, { name: "Cy", role: "spectator" });
    await friend.request("ready", { ready: true });
    await eventually(() => expect(me(friend)).toMatchObject({ name: "Bo", ready: true, host: false }));
    expect(keyOf(watcher)).toBeUndefined();
    const hostOnly = { configure: {}, start: {}, end: {}, rematch: {}, retry: {}, "add-bot": { skill: "idle" } };
    for (const [type, payload] of Object.entries({ ...hostOnly, kick: { player: keyOf(host) } }))
      expect(await reasonOf(friend, type, payload), type).toBe("not-allowed");
    expect(await reasonOf(host, "place", { tower: "gun", x: 1, y: 0 })).toBe("wrong-phase");

    await host.request("start");
    for (const [type, payload] of [["start"], ["rematch"], ["retry"], ["configure", { map: "siege" }]])
      expect(await reasonOf(host, type, payload), type).toBe("wrong-phase");
    const { id } = await host.request("place", { tower: "gun", x: 1, y: 0 });
    expect(await reasonOf(friend, "sell", { id })).toBe("not-allowed");
    const playersOnly = { place: { tower: "gun", x: 2, y: 0 }, pause: { paused: true }, ping: { x: 1, y: 1 } };
    for (const [type, payload] of Object.entries(playersOnly))
      expect(await reasonOf(watcher, type, payload), type).toBe("not-allowed");

    await friend.request("pause", { paused: true });
    await host.request("speed", { speed: 3 });
    await eventually(() =>
      expect(stateOf(watcher)).toMatchObject({ paused: true, pausedBy: "Bo", speed: 3, speedBy: "Ada" }),
    );
    expect(await reasonOf(host, "speed", { speed: 0 })).toBe("invalid");
    await host.request("configure", { hostPaces: true });
    expect(await reasonOf(friend, "pause", { paused: false })).toBe("not-allowed");

    await friend.request("ping", { x: 2, y: 3 });
    await eventually(() => expect(watcher.heard("ping")).toMatchObject([{ player: keyOf(friend), x: 2, y: 3 }]));
    await friend.request("chat", { text: "塔".repeat(280) });
    await watcher.request("chat", { text: "<b>hello</b>" });
    expect(await reasonOf(friend, "chat", { text: "塔".repeat(281) })).toBe("invalid");
    const lines = [
      { name: "Bo", text: "塔".repeat(280), player: keyOf(friend), colour: me(friend).colour },
      { name: "Cy", text: "<b>hello</b>" },
    ];
    await eventually(() => expect(host.heard("chat")).toMatchObject(lines));
    expect(host.heard("chat")[1].player).toBeUndefined();
    const late = await server.join(host, { name: "Di" });
    await eventually(() => expect(late.heard("history")).toMatchObject([lines]));

    await watcher.request("role", { role: "player", name: "Cyril" });
    await eventually(() => expect([me(watcher)?.name, watcher.state.spectators]).toEqual(["Cyril", 0]));
    await friend.request("role", { role: "spectator" });
    await eventually(() => expect([keyOf(friend), friend.state.spectators]).toEqual([undefined, 1]));

    await host.request("end");
    await eventually(() => expect(host.state.phase).toBe("ended"));
    await host.request("rematch", { map: "siege" });
    await eventually(() => expect(stateOf(host)).toMatchObject({ phase: "lobby", map: "siege" }));
  });

  test("wins, and finds the match among its own, in the scores and as a record", async () => {
    const token = randomUUID();
    const room = await started({ name: "Winner", token, seed: 5 });
    const { matchId, packVersion: version } = room.state;
    const { id } = await room.request("place", { tower: "gun", x: 1, y: 0 });
    expect(await get("/api/matches/mine", { token })).toMatchObject([{ matchId, code: room.roomId }]);
    const recorded = {
      pack: { id: "trial" },
      settings: { map: "dash", mode: "normal", seed: 5, seats: 1, wallets: "separate" },
      names: ["Winner"],
      log: expect.arrayContaining([expect.objectContaining({ tick: NUMBER, seat: 0, order: expect.any(Object) })]),
    };
    expect(await get(`/api/matches/${matchId}/recording`)).toMatchObject({ ...recorded, ticks: NUMBER });
    expect(await get(`/api/matches/${matchId}/record`)).toMatchObject({ code: 404, error: TEXT });

    await room.request("next-wave", { wave: 1 });
    await eventually(() => expect(stateOf(room)).toMatchObject({ phase: "won", wave: 1, lives: 3 }));
    const death = await until(() => room.happened().find(({ type }) => type === "death"));
    const shot = room.happened().find(({ type }) => type === "shot");
    expect(shot).toMatchObject({ tower: Number(id), creep: death.creep });
    // In hundredths of a coin.
    expect(death).toMatchObject({ bounty: 700 });
    expect(shot.tick <= death.tick && death.tick <= room.state.tick).toBe(true);
    await eventually(() => expect(me(room)).toMatchObject({ kills: 1, damage: 10, spent: 10 }));

    const record = await get(`/api/matches/${matchId}/record`);
    expect(record).toMatchObject({
      ...recorded,
      format: "holdline-record",
      version: NUMBER,
      rules: NUMBER,
      seal: TEXT,
    });
    expect(record).toMatchObject({ checkpoints: expect.any(Array), result: { outcome: "won" } });
    const { score } = room.state;
    const row = { matchId, names: ["Winner"], score, wave: 1, towersBuilt: 1, players: 1, bots: false, outcome: "won" };
    const table = "/api/scores?pack=trial&map=dash&mode=normal";
    for (const query of ["", "&players=1", `&players=1&version=${version}`, "&players=&version="])
      expect(await get(table + query)).toContainEqual(expect.objectContaining(row));
    expect(await get(`${table}&players=8`)).toEqual([]);
    const [mine] = await get("/api/matches/mine", { token });
    expect([mine.matchId, mine.code]).toEqual([matchId, undefined]);
  });

  test("loses, and retries the wave", async () => {
    const room = await started({ mode: "frail" });
    await room.request("speed", { speed: 3 });
    await room.request("next-wave", { wave: 1 });
    await eventually(() => expect(stateOf(room)).toMatchObject({ phase: "lost", lives: 0, ranked: true }));
    await eventually(() => expect(room.happened()).toMatchObject([{ type: "leak", creep: NUMBER }]));
    await room.request("retry");
    await eventually(() => expect(stateOf(room)).toMatchObject({ phase: "playing", lives: 1, ranked: false }));
  });

  test("plays frontier on the meadow with any tower, at the prices that the pack gives", async () => {
    const pack = await get("/api/packs/frontier");
    const room = await started({ pack: undefined, map: undefined, mode: "easy" });
    expect(stateOf(room)).toMatchObject({ pack: "frontier", map: "meadow", lives: pack.modes.easy.lives });
    expect([me(room).gold, room.state.towers.size]).toEqual([pack.modes.easy.gold, 0]);
    expect([...room.state.routes.values()]).toContain("0,4 2,4 2,10 10,10 10,6 8,6 8,2 16,2 16,12 21,12");
    for (const [tower, { levels }] of Object.entries(pack.towers)) {
      if (levels[0].cost > pack.modes.easy.gold) continue;
      const { id } = await room.request("place", { tower, x: 1, y: 3 });
      await eventually(() => expect(towerOf(room, id)).toMatchObject({ kind: tower, level: 1, spent: levels[0].cost }));
      await room.request("sell", { id });
    }

    const { id } = await room.request("place", { tower: "archer", x: 1, y: 3 });
    await room.request("speed", { speed: 3 });
    await room.request("next-wave", { wave: 1 });
    await until(() => room.happened().some(({ type }) => type === "death") && room.state.creeps.size > 0);
    expect([...room.state.towers.keys()]).toEqual([id]);
    for (const creep of Object.values(stateOf(room).creeps)) {
      expect(creep).toMatchObject({ distance: NUMBER, since: NUMBER, speed: NUMBER, maxHp: NUMBER, stunned: FLAG });
      expect([creep.kind in pack.creeps, room.state.routes.has(String(creep.route))]).toEqual([true, true]);
    }
    expect([me(room).gold, room.state.score].every(Number.isInteger)).toBe(true);
  });

  test("sees the garden's mowers wait on their routes", async () => {
    const { mowers, routes } = stateOf(await started({ pack: "garden", map: "lawn" }));
    expect(Object.values(mowers)).toEqual([0, 0, 0, 0, 0]);
    expect(Object.keys(routes)).toEqual(expect.arrayContaining(Object.keys(mowers)));
  });

  test("is refused, and then dropped, past the limits on messages", async () => {
    const large = await server.create();
    expect(await reasonOf(large, "chat", { text: "hello", padding: "x".repeat(5000) })).toBe("invalid");
    expect(await reasonOf(large, "chat", { text: "hello" })).toBe("accepted");
    void reasonOf(large, "chat", { text: "x".repeat(70_000) });
    expect(await large.closed).toEqual(NUMBER);

    const hasty = await server.create();
    const burst = (length) => Promise.all(Array.from({ length }, () => reasonOf(hasty, "ready", { ready: true })));
    const reasons = await burst(300);
    expect(new Set(reasons.slice(0, 60))).toEqual(new Set(["accepted"]));
    expect(reasons).toContain("too-fast");
    await burst(2000);
    expect(await hasty.closed).toBe(4104);
  });

  test("reads packs, pages and errors over HTTP", async () => {
    const packs = await get("/api/packs");
    expect(packs[0]).toMatchObject({ id: "frontier", name: TEXT, mapNames: { meadow: TEXT } });
    expect(packs.map(({ id }) => id)).toEqual(expect.arrayContaining(["classic", "cookie", "garden", "trial"]));
    const { maps } = await get("/api/packs/frontier");
    for (const id of ["caldera", "dunes", "fen", "glacier", "meadow", "oasis", "pass", "pasture"])
      expect(maps[id]).toMatchObject({ width: maps[id].rows[0].length, height: maps[id].rows.length });
    const trial = await get("/api/packs/trial");
    expect(trial).toMatchObject({
      id: "trial",
      name: "Trial",
      currency: "gold",
      maps: { dash: { width: 8, height: 4 } },
    });
    expect(await get(`/api/packs/trial?version=${trial.version}`)).toEqual(trial);

    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    expect(await (await fetch(`${server.url}/metrics`)).text()).toMatch(/^holdline_rooms\b/m);
    // A checkout that has not been built knows its pages all the same, and answers 503 for them.
    for (const path of ["/", "/r/ACD346", "/r/ACD346/watch", "/replay/any"])
      expect([200, 503], path).toContain((await fetch(server.url + path)).status);

    for (const [path, code] of [
      ["/api/packs/none", 404],
      ["/api/matches/none/recording", 404],
      ["/api/scores?players=9", 400],
    ]) {
      const response = await fetch(server.url + path, { headers: { origin: "http://elsewhere.test" } });
      expect([response.status, response.headers.get("access-control-allow-origin")]).toEqual([code, null]);
      expect(await response.json()).toMatchObject({ code, error: TEXT });
    }
  });
});
