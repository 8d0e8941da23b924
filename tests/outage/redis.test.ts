import { Client } from "@colyseus/sdk";
import { Redis } from "ioredis";
import { expect, test } from "vitest";
import { atEnd, withCleanup } from "../support/cleanup.ts";
import { scratch, serve } from "../support/cli.ts";
import { badNetwork } from "../support/proxy.ts";
import { freePort, redisOn } from "../support/services.ts";
import { waitUntil } from "../support/wait.ts";
import { ADA, expectWhole, gun, rejoin, startMatch } from "./play.ts";

/** Two processes that reach Redis through a proxy, and a listed match on the first. */
async function startCluster() {
  const [data, port] = [scratch(), await freePort()];
  const redis = redisOn(port, data);
  await redis.start();
  atEnd(redis.stop);
  const network = await badNetwork(port);
  async function startMember() {
    const own = await freePort();
    const addresses = ["--port", `${own}`, "--public-url", `http://127.0.0.1:${own}`];
    return serve(["--data", data, "--redis", `redis://127.0.0.1:${network.port}`, ...addresses]);
  }
  function connect() {
    const client = new Redis(port, "127.0.0.1");
    atEnd(() => client.disconnect());
    return client;
  }
  const [a, b] = [await startMember(), await startMember()];
  return { redis, network, connect, a, b, room: await startMatch(a.url, { listed: true }) };
}

function healthIs(status: number, { url }) {
  return waitUntil(`/healthz is ${status}`, async () => (await fetch(`${url}/healthz`)).status === status, 15_000, 100);
}

function listIs(rooms: { roomId: string }[], { url }) {
  const wanted = rooms.map(({ roomId }) => roomId).join();
  const listed = async () => (await (await fetch(`${url}/api/rooms`)).json()).map?.(({ code }) => code).join();
  return waitUntil(`the list is "${wanted}"`, async () => (await listed()) === wanted, 15_000, 100);
}

async function expectOutage(server) {
  await healthIs(503, server);
  await expect(new Client(server.url).create("match", ADA)).rejects.toMatchObject({ code: 503 });
  expect(await (await fetch(`${server.url}/api/rooms`)).json()).toEqual({
    code: 503,
    error: expect.stringContaining("while Redis is down"),
  });
}

/** Finding the room from the other process takes all four connections. */
async function expectRecovery({ a, b, room }, orders: string[]) {
  await Promise.all([healthIs(200, a), healthIs(200, b), listIs([room], b)]);
  await waitUntil("a room can be made", () => startMatch(b.url).catch(() => {}), 15_000, 250);
  const back = await waitUntil("the room is found", () => rejoin(b.url, room).catch(() => {}), 15_000, 250);
  expect(new URL(back.connection.url).port).toBe(a.port);
  await expectWhole(a.url, back, orders);
}

test.concurrent(
  "while Redis is frozen, players come back and /healthz is 503, and it recovers when Redis thaws",
  withCleanup(async () => {
    const cluster = await startCluster();
    const { redis, a, room } = cluster;
    redis.signal("SIGSTOP");
    await (await rejoin(a.url, room)).request("place", gun(1));
    await expectOutage(a);
    await rejoin(a.url, room);
    redis.signal("SIGCONT");
    await expectRecovery(cluster, ["place", "place"]);
  }),
);

test.concurrent(
  "connections to Redis that go silent are replaced",
  withCleanup(async () => {
    const cluster = await startCluster();
    cluster.network.silence();
    await expectRecovery(cluster, ["place"]);
  }),
);

test.concurrent(
  "while a script keeps Redis BUSY it counts as down, and no longer",
  withCleanup(async () => {
    const cluster = await startCluster();
    const [busy, admin] = [cluster.connect(), cluster.connect()];
    await Promise.all([busy.ping(), admin.config("SET", "lua-time-limit", 10)]);
    busy.eval("while true do end", 0).catch(() => {});
    await waitUntil("Redis is busy", () =>
      admin.ping().then(
        () => false,
        () => true,
      ),
    );
    expect((await fetch(`${cluster.a.url}/api/rooms`)).status).toBe(503);
    await expectOutage(cluster.a);
    await admin.script("KILL");
    await expectRecovery(cluster, ["place"]);
  }),
);

test.concurrent(
  "whichever command Redis refuses for a while, nothing stays broken",
  withCleanup(async () => {
    const cluster = await startCluster();
    const { a, b, room } = cluster;
    const admin = cluster.connect();
    async function refusing<T>(command: string, act: () => Promise<T>) {
      await admin.acl("SETUSER", "default", `-${command}`);
      const result = await act();
      const refused = async () => (await admin.acl("LOG")).flat().includes(command);
      await waitUntil(`${command} has been refused`, refused);
      await admin.acl("SETUSER", "default", `+${command}`);
      return result;
    }

    expect((await refusing("hgetall", () => fetch(`${a.url}/api/rooms`))).status).toBe(503);
    await listIs([room], a);
    await expect(refusing("hget", () => rejoin(b.url, room).catch((error) => error.code))).resolves.toBe(503);
    await expect(refusing("hincrby", () => startMatch(a.url).catch((error) => error.code))).resolves.toBe(503);
    await refusing("hset", () => room.request("configure", { listed: false }));
    await listIs([], b);
    await room.request("configure", { listed: true });

    const unheard = await refusing("subscribe", () => startMatch(a.url));
    await waitUntil("that room is found", () => rejoin(b.url, unheard).catch(() => {}), 15_000, 250);
    await expectRecovery(cluster, ["place"]);
  }),
);

test.concurrent(
  "a process stops, and saves its rooms, while Redis is frozen",
  withCleanup(async () => {
    const { redis, a, b, room } = await startCluster();
    redis.signal("SIGSTOP");
    a.child.kill("SIGTERM");
    expect([await room.closed, await a.exited]).toEqual([4001, 0]);
    redis.signal("SIGCONT");
    const back = await waitUntil("the room has moved", () => rejoin(b.url, room).catch(() => {}), 20_000, 250);
    await expectWhole(b.url, back, ["place"]);
  }),
);
