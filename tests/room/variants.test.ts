import { expect, test } from "vitest";
import { reasonOf, until, useServer } from "../support/server.ts";
import { PACKS } from "../support/sim.ts";

const server = useServer();
const frontier = PACKS.get("frontier")!;
const get = (path: string) => fetch(`${server.url}/api/${path}`);
const json = async (path: string) => (await get(path)).json();
const host = (options = {}) => server.host({ pack: undefined, seed: undefined, ...options });

function played({ state }) {
  const { map, mode, stage, challenge, daily } = state;
  return { map, mode, stage, challenge, daily, twists: [...state.twists] };
}

test("a host adds twists to a lobby, they outlast a change of map, and the match is played with them", async () => {
  const room = await host({ twists: ["one-life"] });
  await room.request("configure", { twists: ["no-heroes", "one-life"] });
  await room.request("configure", { map: "fen" });
  await room.request("start");
  await until(() => room.state.phase === "playing");
  expect(played(room)).toMatchObject({ map: "fen", twists: ["one-life", "no-heroes"] });
  expect([room.state.lives, room.state.heroes.size]).toEqual([1, 0]);
  const pack = await json(`packs/frontier?version=${room.state.packVersion}`);
  expect([pack.version, pack.heroes, pack.variant.twists]).toEqual([
    room.state.packVersion,
    {},
    ["one-life", "no-heroes"],
  ]);
  expect(await reasonOf(room, "configure", { twists: [] })).toBe("wrong-phase");
});

test("a lobby's pack can be fetched by its version, whatever the host has chosen", async () => {
  const room = await host({ stage: "first-light" });
  const pack = await json(`packs/frontier?version=${room.state.packVersion}`);
  expect(Object.keys(pack.stages)).toEqual(Object.keys(frontier.stages));
  expect(Object.keys(pack.twists)).toEqual(Object.keys(frontier.twists));
});

test("a stage has its own map, mode and towers, its challenge adds twists, and a map leads back to free play", async () => {
  const { map, mode, towers, challenge } = frontier.stages["first-light"];
  const room = await host({ stage: "first-light" });
  expect(played(room)).toEqual({ map, mode, stage: "first-light", challenge: false, daily: "", twists: [] });
  await room.request("start");
  expect(Object.keys(server.matchOf(room).pack.towers).sort()).toEqual(towers!.toSorted());

  await room.request("end");
  await room.request("rematch", { challenge: true });
  await until(() => room.state.challenge);
  expect([...room.state.twists].sort()).toEqual(challenge!.twists.toSorted());

  await room.request("configure", { map: "oasis" });
  await until(() => room.state.map === "oasis");
  expect(played(room)).toMatchObject({ stage: "", challenge: false, twists: [] });
  expect(server.roomOf(room).game.pack).toBe(frontier);
});

test("a daily room plays the map, mode, seed and twists of today, also from another pack's lobby", async () => {
  const room = await server.host();
  await room.request("configure", { daily: true });
  await until(() => room.state.daily);
  const { date, pack, map, mode, seed, twists } = await json(`daily?date=${room.state.daily}`);
  expect(played(room)).toEqual({ map, mode, stage: "", challenge: false, daily: date, twists });
  expect([room.state.pack, room.state.seed]).toEqual([pack, seed]);
  expect(await reasonOf(room, "configure", { seed: seed >>> 1 })).toBe("invalid");

  await room.request("configure", { daily: false });
  await until(() => !room.state.daily);
  expect([room.state.seed, room.state.twists.length]).toEqual([1, 0]);
});

test("without a date the daily challenge is that of the UTC day", async () => {
  const before = new Date().toISOString().slice(0, 10);
  const { date } = await json("daily");
  expect([before, new Date().toISOString().slice(0, 10)]).toContain(date);
});

test.each(["2027-02-29", "2027-13-01", "1-2-3", "tomorrow"])("the date %s is refused by name", async (date) => {
  for (const route of ["daily?date=", "scores?daily=", "packs/frontier?daily="]) {
    const response = await get(route + date);
    expect([response.status, (await response.json()).error]).toEqual([
      400,
      expect.stringContaining(`"${date}" is no date`),
    ]);
  }
});

test.each([
  [{ twists: ["one-life", "two-lives"] }, 'There is no twist "two-lives"'],
  [{ twists: ["constructor"] }, 'There is no twist "constructor"'],
  [{ pack: "classic", twists: ["one-life"] }, 'There is no twist "one-life". This pack has none.'],
  [{ stage: "last-orders" }, 'There is no stage "last-orders"'],
  [{ stage: "first-light", map: "fen" }, 'That stage has the map "meadow", not "fen".'],
  [{ stage: "first-light", daily: true }, "Choose only one of"],
  [{ challenge: true }, "A challenge belongs to a stage."],
])("%j is refused with its cause, and the lobby stays as it was", async (setup, cause) => {
  await expect(host(setup)).rejects.toMatchObject({ code: 400, message: expect.stringContaining(cause) });
  const room = await host({ twists: ["swarm"] });
  expect(await reasonOf(room, "configure", setup)).toBe("invalid");
  expect(room.heard).toEqual([["cause", expect.stringContaining(cause)]]);
  expect(server.roomOf(room).game.setup).toMatchObject({ pack: "frontier", map: "meadow", twists: ["swarm"] });
});
