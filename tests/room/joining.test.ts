import { expect, test } from "vitest";
import { until, useServer } from "../support/server.ts";

const server = useServer();

test("a room takes eight players, and spectators after that", async () => {
  const host = await server.host();
  for (let i = 0; i < 7; i++) await server.join(host);
  await expect(server.join(host)).rejects.toThrow(/full: it has 8 players/);
  const watcher = await server.watch(host);
  await until(() => watcher.state.spectators === 1);
  expect(new Set([...watcher.state.players.values()].map((player) => player.colour)).size).toBe(8);
});

test("no one can be matched into a stranger's room", async () => {
  await server.host();
  for (const method of ["joinOrCreate", "join"]) {
    await expect(server.client()[method]("match", { name: "Eve" })).rejects.toThrow(/joinById/);
  }
});

test.each([
  [{ name: "" }, /name is 1 to 24 characters/],
  [{ name: "x".repeat(25) }, /name is 1 to 24 characters/],
  [{ name: "\u200b \u3164" }, /name is 1 to 24 characters/],
  [{ token: "short" }, /token is 16 to 128 characters/],
  [{ pack: "__proto__" }, /no pack "__proto__"/],
  [{ map: "constructor" }, /no map "constructor"\. Choose from: random/],
  [{ seed: -1 }, /seed/],
])("creating with %o is refused with the cause", async (options, cause) => {
  await expect(server.host(options)).rejects.toThrow(cause);
});

test("a name may have 24 characters of any script", async () => {
  const name = "👩‍👩‍👧".repeat(12) + "防".repeat(12);
  const host = await server.host({ name });
  expect(host.state.players.get(host.sessionId)?.name).toBe(name);
});

test("the API lists the packs and gives each one's tables", async () => {
  const get = (path) => fetch(server.url + path);
  expect((await (await get("/api/packs")).json())[0].id).toBe("frontier");
  expect((await get("/healthz")).status).toBe(200);
  expect(await (await get("/api/packs")).json()).toContainEqual(
    expect.objectContaining({ id: "classic", name: "Classic" }),
  );
  const pack = await (await get("/api/packs/classic")).json();
  expect(pack.towers.gun.levels[0]).toMatchObject({ cost: 50, range: 100, cooldown: 20, damage: 5 });
  expect(pack.maps.random).toMatchObject({ width: 22, height: 14 });
  expect((await get("/api/packs/constructor")).status).toBe(404);
});
