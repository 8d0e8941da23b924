import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { Closed, JoinError } from "#shared/protocol/closing.ts";
import { REQUESTS } from "#shared/protocol/messages.ts";
import { AddressLimit } from "../../server/http/address-limit.ts";
import { serve } from "../support/cli.ts";
import { reasonOf, until, useServer } from "../support/server.ts";

const server = useServer({
  limits: { rooms: 40, load: 100, spectators: 3, creates: 10_000, wrongCodes: 10_000, downloads: 3 },
});
const REASONS =
  /^(accepted|invalid|not-allowed|wrong-phase|unknown-tower|not-buildable|occupied|no-gold|max-level|stale|too-early|too-fast)$/;

function post(url: string, path: string, body: unknown, headers = {}) {
  const init = {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  };
  return fetch(`${url}/matchmake/${path}`, init);
}

test("a burst of 60 requests is served, the rest are `too-fast`, and a flood is disconnected", async () => {
  const host = await server.host();
  const reasons = await Promise.all(Array.from({ length: 150 }, () => reasonOf(host, "ready", { ready: true })));
  expect(reasons.slice(0, 60)).toEqual(Array(60).fill(undefined));
  expect(reasons.filter((reason) => reason === "too-fast").length).toBeGreaterThan(50);
  await expect.poll(() => reasonOf(host, "ready", { ready: true })).toBeUndefined();
  for (let i = 0; i < 2000; i++) host.send("nonsense");
  expect(await host.closed).toBe(Closed.flooding);
});

test("a message over 4 KB is refused, and a far larger one closes its socket", async () => {
  const host = await server.host();
  expect(await reasonOf(host, "ready", { ready: true, padding: "x".repeat(3900) })).toBeUndefined();
  expect(await reasonOf(host, "ready", { ready: true, padding: "x".repeat(4100) })).toBe("invalid");
  host.send("ready", "x".repeat(100_000));
  expect(await host.closed).toBe(1009);
});

test("the limits on spectators and on rooms are named", async () => {
  const host = await server.host();
  for (let i = 0; i < 3; i++) await server.watch(host);
  await expect(server.watch(host)).rejects.toThrow(/limit of 3 spectators/);
  const results = await Promise.allSettled(Array.from({ length: 45 }, () => server.host()));
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(39);
  await expect(server.host()).rejects.toThrow(/limit of 40 rooms/);
});

test("a busy server refuses a new room with a 503, lets friends into those it has, and has room again later", async () => {
  // Until there are enough to measure, a room is taken to cost 0.4% of the thread.
  server.services.limits.load = 2;
  onTestFinished(() => void (server.services.limits.load = 100));
  const results = await Promise.allSettled(Array.from({ length: 12 }, () => server.host()));
  const hosts = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  expect(hosts).toHaveLength(6);
  await expect(server.host()).rejects.toMatchObject({ code: 503, message: expect.stringContaining("too busy") });
  await server.join(hosts[0]);
  await server.roomOf(hosts[1]).disconnect();
  await server.host();
});

test.each([
  ["is ignored", [], JoinError.tooMany],
  ["counts with --trust-proxy", ["--trust-proxy"], 200],
])("an address may make 30 rooms and try 30 wrong codes a minute; a forwarded one %s", async (_, flags, other) => {
  // The allowance comes back by the clock, one in two seconds, so the server's clock stands still.
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent("performance.now = () => 0;")}`;
  const { url } = await serve(flags, { NODE_OPTIONS });
  const from = (address) => ({ "x-forwarded-for": `10.9.9.9, ${address}`, "x-real-ip": address });
  const statuses = async (path) =>
    (await Promise.all(Array.from({ length: 36 }, () => post(url, path, { name: "Eve" }, from("203.0.113.1"))))).map(
      ({ status }) => status,
    );
  expect((await statuses("create/match")).filter((status) => status === 200)).toHaveLength(30);
  expect((await post(url, "create/match", { name: "Eve" }, from("203.0.113.2"))).status).toBe(other);
  expect((await statuses("joinById/AAAAAA")).filter((status) => status === JoinError.noRoom)).toHaveLength(30);
  const refused = await post(url, "joinById/AAAAAA", { name: "Eve" }, from("203.0.113.1"));
  expect((await refused.json()).error).toMatch(/30 wrong codes a minute/);
});

test("an address may ask for only so many records and replays a minute, and ten times as many scores", async () => {
  const refusals = async (count, path) => {
    const answers = await Promise.all(Array.from({ length: count }, (_, i) => fetch(`${server.url}/api/${path(i)}`)));
    return Promise.all(
      answers.filter(({ status }) => status === 429).map(async (answer) => (await answer.json()).error),
    );
  };
  expect(await refusals(4, (i) => `matches/unknown/${i % 2 ? "record" : "recording"}`)).toEqual([
    expect.stringMatching(/3 records and replays a minute/),
  ]);
  expect(await refusals(30, () => "scores")).toEqual([]);
  expect((await refusals(20, () => "scores"))[0]).toMatch(/30 look-ups/);
});

test("the IPv6 addresses of one home count as one", () => {
  const limit = new AddressLimit(1, "tries");
  expect(limit.of("2001:db8::1")).toBe(limit.of("2001:db8:0:0:ffff:1:2:3"));
  expect(limit.of("2001:db8::1")).not.toBe(limit.of("2001:db8:0:1::1"));
  expect(limit.of("::ffff:192.0.2.1")).toBe(limit.of("192.0.2.1"));
});

test("a client that stops reading is dropped before its buffer grows large, and the others play on", async () => {
  const host = await server.started();
  const watcher = await server.watch(host);
  const room = server.roomOf(host);
  const socket = room.clients.get(watcher.sessionId)!.ref as never as {
    _socket: { cork(): void };
    bufferedAmount: number;
  };
  // Corked, the socket holds all that is written to it, as it does once a stalled peer's window is full.
  socket._socket.cork();
  let most = 0;
  for (let i = 0; i < 100 && room.clients.length === 2; i++) {
    room.broadcast("filler", "x".repeat(50_000));
    most = Math.max(most, socket.bufferedAmount);
    await host.request("ready", { ready: true });
  }
  await until(() => host.state.spectators === 0);
  expect(most).toBeLessThan(1_200_000);
  expect(await reasonOf(host, "next-wave", { wave: 1 })).toBeUndefined();
});

test("answers carry a content security policy, and no CORS", async () => {
  const headers = { origin: "https://elsewhere.example" };
  for (const response of [
    await fetch(`${server.url}/api/packs`, { headers }),
    await post(server.url, "create/match", { name: "A" }, headers),
  ]) {
    expect(response.headers.get("content-security-policy")).toMatch(/default-src 'self'.*frame-ancestors 'none'/);
    expect(response.headers.get("x-content-type-options")).toBe("nosniff");
    expect([...response.headers.keys()].filter((name) => name.startsWith("access-control"))).toEqual([]);
  }
});

test("any payload, frame or join option gets at most a refusal, while a second room plays on", async () => {
  const other = await server.started();
  server.matchOf(other).world.lives = 10_000;
  await other.request("next-wave", { wave: 1 });
  const value = fc.oneof(
    fc.anything({ withDate: true, withTypedArray: true, withMap: true, maxDepth: 2 }),
    fc.nat(25),
    fc.constantFrom("gun", "first", "__proto__", "constructor", true),
  );
  const fields =
    "tower x y id from branch targeting wave key paused speed ready role text player skill pack map mode seed wallets listed name token tab".split(
      " ",
    );
  const payloads = fc.oneof(value, fc.dictionary(fc.constantFrom(...fields), value, { minKeys: 1, maxKeys: 12 }));

  for (const type of Object.keys(REQUESTS)) {
    const host = await (type === "configure" ? server.host() : server.started());
    for (const payload of fc.sample(payloads, { seed: type.length, numRuns: 50 })) {
      // What MessagePack cannot read at all is rejected by Colyseus, with an error in place of a reason.
      const reason = await reasonOf(host, type, payload).catch(({ message }) =>
        /MessagePack/.test(message) ? "invalid" : message,
      );
      expect(reason ?? "accepted").toMatch(REASONS);
    }
    for (const [code, bytes] of fc.sample(fc.tuple(fc.constantFrom(13, 17, 19, 20, 21, 10), fc.uint8Array()), {
      seed: 5,
      numRuns: 4,
    })) {
      host.connection.send(Uint8Array.of(code, ...bytes));
    }
  }
  const options = fc.oneof(
    fc.jsonValue(),
    fc.dictionary(fc.constantFrom(...fields), fc.jsonValue({ maxDepth: 1 })).map((each) => ({ name: "Eve", ...each })),
  );
  for (const body of fc.sample(options, { seed: 6, numRuns: 120 })) {
    for (const path of ["create/match", `joinById/${other.roomId}`, `reconnect/${other.roomId}`]) {
      expect([200, 400, 503, 524]).toContain((await post(server.url, path, body)).status);
    }
  }

  const { tick } = other.state;
  await until(() => other.state.tick > tick);
  expect(other.state.players.size).toBe(1);
  expect(server.logged.filter((line) => /closed by a fault|request failed/.test(line))).toEqual([]);
});
