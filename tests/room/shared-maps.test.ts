import { expect, onTestFinished, test } from "vitest";
import { JoinError } from "#shared/protocol/closing.ts";
import { TIMEOUTS } from "../../server/services.ts";
import { mapsApi, mapText, newAuthor } from "../support/maps.ts";
import { reasonOf, until, useServer } from "../support/server.ts";

const timeouts = { ...TIMEOUTS, sharedMap: Infinity };
const server = useServer({ timeouts });
const maps = mapsApi(() => server.url);
const hostOn = (sharedMap: string, options = {}) => server.host({ pack: undefined, sharedMap, ...options });
const heard = (room, type: string) => room.heard.filter(([kind]) => kind === type).map(([, text]) => text);
const UNKNOWN = "bcdfghjkmn";

test("a room plays a shared map on the map's own pack, and a guest gets that map with the pack", async () => {
  const id = await maps.publish({ pack: "classic", map: mapText({ waves: [] }) });
  const host = await hostOn(id);
  const guest = await server.join(host);
  expect(guest.state.toJSON()).toMatchObject({ pack: "classic", map: id, sharedMap: id });
  const inLobby = await (await fetch(`${server.url}/api/packs/classic?sharedMap=${id}`)).json();
  expect(inLobby.maps).toEqual({ [id]: expect.objectContaining({ name: "Brook", width: 10, height: 4 }) });
  await host.request("start");
  await until(() => guest.state.phase === "playing");
  expect(guest.state.packVersion).toBe(inLobby.version);
});

test("a shared map that is not there, or is for another pack, is refused by name", async () => {
  for (const sharedMap of [UNKNOWN, "meadow", "\0"]) {
    const message = expect.stringContaining(`no shared map ${JSON.stringify(sharedMap)}`);
    await expect(hostOn(sharedMap)).rejects.toMatchObject({ code: JoinError.invalid, message });
  }
  await expect(hostOn(await maps.publish(), { pack: "classic" })).rejects.toThrow('for the pack "frontier"');
  const host = await server.host();
  expect(await reasonOf(host, "configure", { sharedMap: UNKNOWN, seed: 5 })).toBe("invalid");
  expect(heard(host, "cause")).toEqual([expect.stringContaining(`no shared map "${UNKNOWN}"`)]);
  expect(server.roomOf(host).game.choice).toMatchObject({ pack: "classic", seed: 1 });
  for (const route of ["packs/frontier", "scores"])
    expect((await (await fetch(`${server.url}/api/${route}?sharedMap=${UNKNOWN}`)).json()).error).toContain(UNKNOWN);
});

test("requests sent behind the choice of a shared map keep their order", async () => {
  const id = await maps.publish();
  const host = await server.host();
  const asked: [string, object?][] = [
    ["configure", { sharedMap: id }],
    ["configure", { mode: "hard" }],
    ["start"],
    ["configure", { sharedMap: id }],
    ["start"],
  ];
  const reasons = await Promise.all(asked.map((request) => reasonOf(host, ...request)));
  expect(reasons).toEqual([undefined, undefined, undefined, "wrong-phase", "wrong-phase"]);
  expect(server.matchOf(host).settings).toMatchObject({ map: id, mode: "hard" });
});

test("a lobby whose map is taken down starts no match on it, and goes back to the pack's maps with a word", async () => {
  const token = newAuthor();
  const id = await maps.publish({ token });
  const [eager, waiting] = [await hostOn(id, { mode: "hard" }), await hostOn(id)];
  const guest = await server.join(waiting);
  await maps.remove(id, token);

  expect(await reasonOf(eager, "start")).toBe("invalid");
  expect(heard(eager, "cause")).toEqual([expect.stringMatching(/taken down/)]);
  await until(() => eager.state.sharedMap === "");
  expect(eager.state.toJSON()).toMatchObject({ phase: "lobby", map: "meadow", mode: "hard" });
  timeouts.sharedMap = 0;
  await until(() => guest.state.map === "meadow");
  expect(heard(guest, "news")).toEqual([expect.stringMatching(/taken down/)]);
});

test("while the store is down, a lobby on a shared map can still start, and nothing new is taken", async () => {
  const id = await maps.publish();
  const host = await hostOn(id);
  const { writes } = server.services.store;
  Object.defineProperty(writes, "isUp", { get: () => false, set() {}, configurable: true });
  onTestFinished(() => void Object.defineProperty(writes, "isUp", { value: true, writable: true }));
  expect(await reasonOf(host, "configure", { sharedMap: UNKNOWN })).toBe("invalid");
  expect(heard(host, "cause")).toEqual([expect.stringMatching(/cannot be reached/)]);
  expect((await maps.send()).status).toBe(503);
  expect(await reasonOf(host, "start")).toBeUndefined();
  expect(server.matchOf(host).settings.map).toBe(id);
});
