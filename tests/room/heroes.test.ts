import { describe, expect, test } from "vitest";
import { hashOf } from "#shared/math/hash.ts";
import { unpackMoreEvents } from "#shared/protocol/events.ts";
import { recordOf } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { medley } from "../support/medley.ts";
import { playerOf, reasonOf, until, useServer } from "../support/server.ts";
import { expectToShow } from "../support/shown.ts";
import { PACKS } from "../support/sim.ts";

const frail = { ...medley, id: "frail", modes: { normal: { ...medley.modes.normal, lives: 40 } } };
const server = useServer({ packs: new Map([...PACKS, ["medley", medley], ["frail", frail]]) });
const [pack, token] = ["medley", "ada-ada-ada-ada-ada"];
const heroOf = (room) => room.state.heroes.get(playerOf(room)!.id);
const kinds = (room) => [...room.state.heroes.values()].map(({ kind }) => kind).join();

/** Plays on without waiting for the clock, and leaves the match paused. */
function advance(room, done: (world) => unknown) {
  const { game } = server.roomOf(room);
  game.pause(false);
  while (game.playing && !done(game.match!.world)) game.advance();
  game.pause();
}

async function expectAllToSee(...rooms) {
  const { game } = server.roomOf(rooms[0]);
  const owners = game.roster.players.toSorted((a, b) => a.seat! - b.seat!).map(({ id }) => id);
  for (const room of rooms) {
    await expect.poll(() => (expectToShow(room.state.toJSON(), game.match!, owners), true)).toBe(true);
  }
}

/** Paused in wave 2, with a boon, soldiers, a trap, a zone, a power that cools and a hero on the march. */
async function inTheThick(options = {}) {
  const host = await server.started({ pack, token, ...options });
  await host.request("place", { tower: "barracks", x: 3, y: 0 });
  await host.request("place", { tower: "trapper", x: 8, y: 0 });
  await host.request("next-wave", { wave: 1 });
  advance(host, ({ wave }) => wave === 2);
  await host.request("upgrade", { boon: server.matchOf(host).world.seats[0].hero!.offer[0] });
  await host.request("place", { power: "oil", x: 1, y: 1 });
  await host.request("place", { hero: true, x: 0, y: 3 });
  const { tick } = server.matchOf(host).world;
  advance(host, (world) => world.tick === tick + 20);
  return host;
}

describe("picking", () => {
  test("a hero is picked on creating, on joining or in the lobby, and the default is one that no one else has", async () => {
    const host = await server.host({ pack, hero: "witch" });
    const friend = await server.join(host);
    await server.join(host, { hero: "witch" });
    await host.request("add-bot", { skill: "idle" });
    await until(() => kinds(host) === "witch,knight,witch,smith");
    await friend.request("pick", { hero: "smith" });
    await host.request("start");
    expect(server.matchOf(host).world.seats.map(({ hero }) => hero!.kind)).toEqual([
      "witch",
      "smith",
      "witch",
      "smith",
    ]);
    expect(await reasonOf(friend, "pick", { hero: "knight" })).toBe("wrong-phase");
  });

  test("an unknown hero is refused with the choices, and a spectator picks none", async () => {
    const refusal = { code: 400, message: expect.stringContaining("knight, witch, smith") };
    await expect(server.host({ pack, hero: "bard" })).rejects.toMatchObject(refusal);
    const host = await server.host({ pack });
    await expect(server.join(host, { hero: "bard" })).rejects.toMatchObject(refusal);
    for (const hero of ["bard", "constructor"]) expect(await reasonOf(host, "pick", { hero })).toBe("invalid");
    expect(await reasonOf(await server.watch(host), "pick", { hero: "witch" })).toBe("not-allowed");
  });

  test("another pack brings its own heroes, and lets back in one who asks for a hero of the last", async () => {
    const host = await server.host({ pack, token, hero: "witch" });
    await host.request("configure", { pack: "classic" });
    await until(() => host.state.heroes.size === 0);
    await host.request("configure", { pack: "frontier" });
    const back = await server.join(host, { token, hero: "witch" });
    expect(Object.keys(PACKS.get("frontier")!.heroes)).toContain(heroOf(back).kind);
  });

  test("a late joiner can pick until their first command, also after a restart, and never again", async () => {
    const host = await server.started({ pack });
    await server.join(host, { token });
    await server.roomOf(host).disconnect(4001);
    const late = await server.join(host, { token });
    expect(heroOf(late).toJSON()).toMatchObject({ kind: "witch", mayPick: true });
    await late.request("pick", { hero: "smith" });
    await late.request("place", { power: "oil", x: 1, y: 1 });
    for (const role of ["spectator", "player"]) await late.request("role", { role });
    expect(await reasonOf(late, "pick", { hero: "knight" })).toBe("wrong-phase");
  });
});

describe("playing", () => {
  test("a cast shows to team-mates, and is refused as `cooling` until the tick that `heroes` gives", async () => {
    const host = await server.started({ pack });
    const friend = await server.join(host);
    await host.request("next-wave", { wave: 1 });
    await host.request("pause", { paused: true });
    const [oil, { tick }] = [{ power: "oil", x: 2, y: 1 }, server.matchOf(host).world];
    await host.request("place", oil);
    const [, packed] = (await until(() => friend.heard.find(([type]) => type === "more-events")))!;
    expect(unpackMoreEvents(packed)).toEqual([{ type: "cast", tick, seat: 0, power: 1, x: 75, y: 45, radius: 70 }]);
    expect(friend.state.heroes.get(host.sessionId)!.powers.toJSON()).toEqual({ call: 0, oil: tick + 120 });

    advance(host, (world) => world.tick === tick + 119);
    expect([await reasonOf(host, "place", oil), await reasonOf(friend, "place", oil)]).toEqual(["cooling", "invalid"]);
    advance(host, (world) => world.tick === tick + 120);
    await host.request("place", oil);
  });

  test("a move and a rally show as trajectories, and neither puts anything in `towers`", async () => {
    const host = await server.started({ pack });
    const { id } = await host.request("place", { tower: "barracks", x: 3, y: 0 });
    await host.request("place", { rally: id, x: 5, y: 1 });
    await host.request("place", { hero: true, x: 0, y: 3 });
    await until(() => host.state.fighters.get(heroOf(host).fighter)?.path.endsWith(" 15,105"));
    expect(host.state.towers.toJSON()).toEqual({ [id]: expect.objectContaining({ rally: "5,1" }) });
    expect(await reasonOf(host, "place", { hero: true, x: 2, y: 2 })).toBe("not-buildable");
    for (const payload of [
      { hero: false, x: 0, y: 0 },
      { hero: true, x: 0.5, y: 0 },
      { power: "oil" },
      { boon: "zeal" },
    ])
      expect(await reasonOf(host, "place", payload)).toBe("invalid");
  });

  test("a resting player is told, and a newcomer in the last wave ends `ranked`", async () => {
    const host = await server.started({ pack });
    const friend = await server.join(host);
    for (const player of [host, friend]) await player.request("place", { hero: true, x: 0, y: 0 });
    await host.request("next-wave", { wave: 1 });
    advance(host, ({ wave }) => wave === 12);
    await until(() => playerOf(friend)!.standing === "rests");
    expect(host.state).toMatchObject({ teamSize: 1, ranked: true });
    await (await server.join(host)).request("place", { hero: true, x: 0, y: 0 });
    await until(() => host.state.tooLate && !host.state.ranked);
  });
});

describe("heroes, zones and soldiers are shown", () => {
  test("to a spectator and a late joiner", async () => {
    const host = await inTheThick();
    const [watcher, late] = [await server.watch(host), await server.join(host)];
    await expectAllToSee(host, watcher, late);
    const { heroes, zones, traps, fighters } = watcher.state;
    expect([heroes.size, zones.size, traps.size > 0, fighters.size >= 4]).toEqual([2, 1, true, true]);
  });

  test("after a crash, from the last snapshot and the log", async () => {
    const host = await inTheThick();
    await host.request("pause", { paused: true });
    const hash = hashOf(server.matchOf(host).world);
    server.roomOf(host).onUncaughtException(new Error("A fault.") as never);
    await until(() => !server.roomOf(host));
    const back = await server.join(host, { token });
    expect(hashOf(server.matchOf(back).world)).toBe(hash);
    await expectAllToSee(back);
    expect(await reasonOf(back, "place", { power: "oil", x: 1, y: 1 })).toBe("cooling");
  });

  test("after a retry, with a barracks that has a new id and its rally point", async () => {
    const host = await inTheThick({ pack: "frail" });
    await host.request("place", { rally: "1", x: 5, y: 1 });
    advance(host, () => false);
    await host.request("retry");
    await expectAllToSee(host);
    expect(host.state.towers.get("3")).toMatchObject({ kind: "barracks", rally: "5,1" });
    expect(heroOf(host).boons).toHaveLength(1);
    const { match, checkpoints } = server.roomOf(host).game.play!;
    expect(verify(recordOf(match, checkpoints, [])).difference).toBeUndefined();
  });
});
