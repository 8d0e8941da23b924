import { expect, test } from "vitest";
import { storyOf } from "#shared/story/story.ts";
import { reasonOf, until, useServer } from "../support/server.ts";
import { roadside } from "../support/sim.ts";

const server = useServer();
const token = "a-token-of-the-host";

/** A paused match of `classic` with one tower, and what plays it on as the room would. */
async function defended() {
  const host = await server.started({ token });
  const { game } = server.roomOf(host);
  await host.request("place", { tower: "gun", ...roadside(game.match!.layout)[0] });
  await host.request("next-wave", { wave: 1 });
  function playUntil(done: (world) => boolean) {
    game.pause(false);
    while (game.playing && !done(game.match!.world)) game.advance();
    game.pause();
  }
  return { host, game, playUntil };
}

test("a spectator who comes late is told the waves before, and everyone the honours at the end", async () => {
  const { host, playUntil } = await defended();
  playUntil(({ wave }) => wave === 2);
  const watcher = await server.watch(host);
  const sofar = await watcher.request("story");
  expect(sofar).toMatchObject({ waves: [{ from: 1 }, { from: 2 }], honours: [] });
  expect(sofar.waves[0].damage[0]).toBeGreaterThan(0);

  playUntil(() => false);
  const story = await watcher.request("story");
  expect(story).toEqual(await host.request("story"));
  expect(story).toMatchObject({ honours: [{ seat: 0 }], towers: [{ kind: "gun", fate: "stands" }] });
  expect(story.waves.at(-1).lives).toBe(0);
});

test("a retry forgets the wave that was lost, and keeps those before it", async () => {
  const { host, playUntil, game } = await defended();
  playUntil(() => false);
  const lost = await host.request("story");
  await host.request("retry");
  const { waves, honours } = await host.request("story");
  const figuresOf = (told) => told.slice(0, -1).map(({ score, damage }) => [score, damage]);
  expect(lost.waves.length).toBeGreaterThan(1);
  expect(figuresOf(waves)).toEqual(figuresOf(lost.waves));
  expect(waves.at(-1)).toMatchObject({ pressure: null, leaks: 0, lives: game.match!.world.lives });
  expect(honours).toEqual([]);
});

test("a room that comes back from a snapshot and the play since tells the same story", async () => {
  const { host, playUntil, game } = await defended();
  playUntil(({ wave }) => wave === 2);
  await host.request("pause", { paused: true });
  const { db } = server.services.store;
  const { id, match } = game.play!;
  const row = await db.selectFrom("matches").selectAll().where("id", "=", id).executeTakeFirstOrThrow();
  const { score } = match.world;
  playUntil((world) => world.score > score);
  const before = storyOf(match, [0]);

  // A crash leaves the tick that was reached, and an earlier snapshot.
  await server.roomOf(host).disconnect();
  await until(() => !server.roomOf(host));
  await server.services.store.writes.settle();
  await db.updateTable("matches").set(row).where("id", "=", id).execute();
  expect(JSON.parse(row.snapshot).tick).toBeLessThan(match.world.tick);
  expect(await (await server.join(host, { token })).request("story")).toEqual(before);
});

test("a lobby has no story, and no one can ask for it without end", async () => {
  const host = await server.host();
  expect(await reasonOf(host, "story")).toBe("wrong-phase");
  await host.request("start");
  const reasons = await Promise.all(Array.from({ length: 30 }, () => reasonOf(host, "story")));
  expect([reasons[0], reasons.at(-1)]).toEqual([undefined, "too-fast"]);
});
