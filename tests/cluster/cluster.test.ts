import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "@colyseus/sdk";
import { afterAll, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { readRecord } from "#shared/record/read.ts";
import { verify } from "#shared/record/verify.ts";
import { findProgram } from "../../scripts/chromium.ts";
import { button, expectText, figure, startClassic, useBrowser } from "../support/browser.ts";
import { holdline, scratch, serve } from "../support/cli.ts";
import { mapsApi } from "../support/maps.ts";
import { ready, reasonOf, until } from "../support/server.ts";
import { freePort, redisOn, service, startPostgres } from "../support/services.ts";
import { classic, newMatch, roadside } from "../support/sim.ts";

const ports = { a: await freePort(), b: await freePort(), proxy: await freePort(), redis: await freePort() };
const site = `http://127.0.0.1:${ports.proxy}`;
const home = mkdtempSync(join(tmpdir(), "holdline-"));
const postgres = await startPostgres();
const redis = redisOn(ports.redis, home);
const proxy = service(
  findProgram(["caddy"], "CADDY"),
  ["run", "--config", "server/Caddyfile"],
  ports.proxy,
  {
    env: {
      SITE: site,
      LISTEN: "127.0.0.1",
      SERVER_A: `127.0.0.1:${ports.a}`,
      SERVER_B: `127.0.0.1:${ports.b}`,
      HOME: home,
    },
  },
  "SIGKILL",
);
await Promise.all([redis.start(), proxy.start()]);
afterAll(async () => {
  await Promise.all([proxy.stop(), redis.stop(), postgres.remove()]);
  rmSync(home, { recursive: true, force: true });
});
const browser = useBrowser();

const ADA = { name: "Ada", token: "ada-ada-ada-ada-ada", pack: "classic", seed: 1 };
const cells = roadside(newMatch(classic).layout);
const gun = (i: number) => ({ tower: "gun", ...cells[i] });

async function startCluster(store?: string[]) {
  const shared = store ?? ["--database", await postgres.newDatabase()];
  const start = (name: "a" | "b") =>
    serve([
      ...shared,
      "--port",
      `${ports[name]}`,
      "--redis",
      `redis://127.0.0.1:${ports.redis}`,
      "--public-url",
      `${site}/${name}`,
      "--trust-proxy",
      "--max-creates",
      "1000",
    ]);
  const [a, b] = await Promise.all([start("a"), start("b")]);
  await vi.waitFor(async () => expect((await fetch(`${site}/healthz`)).status).toBe(200), 10_000);
  return { a, b, start };
}

/** A match on process `a`, with one tower. */
async function playOnA() {
  const room = await ready(new Client(`${site}/a`).create("match", ADA));
  await room.request("start");
  await room.request("place", gun(0));
  await room.request("next-wave", { wave: 1 });
  return room;
}

/** Keeps trying, as a page does. The limit is the 20 s in which a room must be back. */
function rejoin(room, via = site) {
  return vi.waitFor(() => ready(new Client(via).joinById(room.roomId, ADA)), { timeout: 20_000, interval: 250 });
}

const processOf = (room) => new URL(room.connection.url).pathname.split("/")[1];

async function expectWhole(room, orders: string[]) {
  await room.request("end");
  const { record } = readRecord(
    await (await fetch(`${site}/${processOf(room)}/api/matches/${room.state.matchId}/record`)).text(),
  );
  expect(record.log.map(({ order }) => order.type)).toEqual([...orders, "end"]);
  expect(verify(record).difference).toBeUndefined();
}

test("any process finds any room, codes never clash, and metrics name no room", async () => {
  const { a } = await startCluster();
  const create = (listed = false) => ready(new Client(site).create("match", { ...ADA, listed }));
  const rooms = [await create(true)];
  // The proxy sends rooms to a process only once its own health check has found that one up.
  await vi.waitFor(
    async () => {
      rooms.push(await create());
      expect(new Set(rooms.map(processOf))).toEqual(new Set(["a", "b"]));
    },
    { timeout: 20_000, interval: 250 },
  );
  const atOnce = await Promise.all(Array.from({ length: 40 }, () => create()));
  expect(new Set(atOnce.map(processOf))).toEqual(new Set(["a", "b"]));
  rooms.push(...atOnce);
  expect(new Set(rooms.map((room) => room.roomId)).size).toBe(rooms.length);
  for (const via of ["a", "b"]) {
    const friend = await ready(new Client(`${site}/${via}`).joinById(rooms[0].roomId, { name: via }));
    expect([processOf(friend), friend.state.matchId]).toEqual([processOf(rooms[0]), rooms[0].state.matchId]);
    expect(await (await fetch(`${site}/${via}/api/rooms`)).json()).toMatchObject([{ code: rooms[0].roomId }]);
  }

  const onA = rooms.filter((room) => processOf(room) === "a");
  await reasonOf(onA[0], "end");
  const metrics = await (await fetch(`${a.url}/metrics`)).text();
  expect(metrics).toContain(`holdline_rooms ${onA.length}\n`);
  expect(metrics).toContain('holdline_refusals_total{reason="wrong-phase"} 1');
  for (const name of ["clients", "tick_seconds", "late_ticks_total", "sent_bytes_total", "store_errors_total"])
    expect(metrics).toContain(`holdline_${name}`);
  expect(rooms.filter((room) => metrics.includes(room.roomId))).toEqual([]);
  expect(a.output.stdout).toContain(`"room":"${onA[0].roomId}"`);
  for (const path of ["/metrics", "/a/metrics", "/b/Metrics/", "/a/a/metrics", "/a//metrics"])
    expect((await fetch(site + path)).status).toBe(404);
});

test.each(["PostgreSQL", "a shared data folder"])(
  "on %s, a killed process's room resumes on the other",
  async (store) => {
    const { a } = await startCluster(store === "PostgreSQL" ? undefined : ["--data", scratch()]);
    const room = await playOnA();
    a.child.kill("SIGKILL");
    await a.exited;
    const back = await rejoin(room);
    expect([processOf(back), back.state.paused, back.state.towers.size]).toEqual(["b", true, 1]);
    await expectWhole(back, ["place", "next-wave"]);
  },
);

test("a map published on one process plays on the other, and its match outlasts its removal and a restart", async () => {
  const store = ["--database", await postgres.newDatabase()];
  const { a, b } = await startCluster(store);
  const [onA, onB] = [mapsApi(() => a.url), mapsApi(() => b.url)];
  const sharedMap = await onB.publish();
  const open = (via) => ready(new Client(`${site}/${via}`).create("match", { ...ADA, pack: undefined, sharedMap }));
  const [room, lobby] = [await open("a"), await open("b")];
  await room.request("start");

  expect((await holdline(["maps", "remove", sharedMap, ...store])).code).toBe(0);
  expect([(await onA.get(sharedMap)).status, (await onB.get(sharedMap)).status]).toEqual([404, 404]);
  await until(() => lobby.state.map === "meadow");
  await room.request("next-wave", { wave: 1 });
  a.child.kill("SIGTERM");
  await a.exited;
  const back = await rejoin(room, `${site}/b`);
  expect([processOf(back), back.state.sharedMap]).toEqual(["b", sharedMap]);
  await expectWhole(back, ["next-wave"]);
});

test("a frozen process that wakes up neither answers nor writes for the room that it lost", async () => {
  const { a } = await startCluster();
  const room = await playOnA();
  a.child.kill("SIGSTOP");
  const stale = room.request("place", gun(1), { timeout: 60_000 }).then(
    () => "answered",
    () => "unanswered",
  );
  const back = await rejoin(room, `${site}/b`);
  await back.request("sell", { id: "1" });

  a.child.kill("SIGCONT");
  expect(await stale).toBe("unanswered");
  await vi.waitFor(
    async () => expect(await (await fetch(`${a.url}/metrics`)).text()).toContain("holdline_rooms 0\n"),
    10_000,
  );
  const again = await rejoin(room, `${site}/a`);
  expect([processOf(again), again.state.towers.size]).toEqual(["b", 0]);
  await expectWhole(again, ["place", "next-wave", "sell"]);
});

test("a rolling restart loses no match, and an open page follows its room", async () => {
  const { start, ...running } = await startCluster();
  const page = await browser.open(site);
  await startClassic(page);
  await button(page, /^Call wave 1/).click();
  let room = await playOnA();
  for (const name of ["a", "b"] as const) {
    running[name].child.kill("SIGTERM");
    expect(await running[name].exited).toBe(0);
    room = await rejoin(room);
    expect(processOf(room)).not.toBe(name);
    await start(name);
  }
  await expectWhole(room, ["place", "next-wave"]);
  await page.locator(".banner").waitFor({ state: "hidden" });
  await button(page, "Play on").click();
  await button(page, "Pause").waitFor();
  await expectText(figure(page, "wave"), /^1$/);
});

test("while Redis is down matches go on and new rooms get a clear error, and it recovers without a restart", async () => {
  const { a } = await startCluster();
  const room = await playOnA();
  await redis.stop();
  await vi.waitFor(async () => expect((await fetch(`${a.url}/healthz`)).status).toBe(503), 10_000);
  await expect(new Client(site).create("match", ADA)).rejects.toThrow(/while Redis is down/);
  const { tick } = room.state;
  await until(() => room.state.tick > tick + 30);
  const reloaded = await rejoin(room);
  await reloaded.request("place", gun(1));

  await redis.start();
  await vi.waitFor(() => ready(new Client(`${site}/b`).create("match", ADA)), 20_000);
  const viaOther = await rejoin(room, `${site}/b`);
  expect(processOf(viaOther)).toBe("a");
  await expectWhole(viaOther, ["place", "next-wave", "place"]);
});

test("the compose file is valid, and its cluster exposes only the proxy and has no password built in", () => {
  const compose = findProgram(["docker-compose"], "DOCKER_COMPOSE");
  const { status, stdout, stderr } = spawnSync(compose, ["--profile", "cluster", "config"], { encoding: "utf8" });
  expect(status, stderr).toBe(0);
  const services: [string, { profiles?: string[]; ports?: unknown; environment? }][] = Object.entries(
    parse(stdout).services,
  );
  expect(services.filter(([, { profiles }]) => !profiles).map(([name]) => name)).toEqual(["holdline"]);
  expect(services.filter(([, { profiles, ports: open }]) => profiles && open).map(([name]) => name)).toEqual(["proxy"]);
  expect(parse(stdout).services.postgres.environment.POSTGRES_PASSWORD).toBe("");
});
