import { expect, test } from "vitest";
import { play } from "../support/bots.ts";
import { classic, PACKS } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;

test.each([...PACKS.values()])("idle only calls waves, and loses $id in its first mode", (pack) => {
  const { world, log } = play(pack, "idle", { mode: Object.keys(pack.modes)[0] });
  expect([world.phase, ...new Set(log.map(({ order }) => order.type))]).toEqual(["lost", "next-wave"]);
});

test("the expert wins meadow on normal, in 10 to 25 minutes", () => {
  const { phase, tick } = play(frontier, "expert").world;
  expect(phase).toBe("won");
  expect(tick / 1800).toBeGreaterThan(10);
  expect(tick / 1800).toBeLessThan(25);
});

test.each([
  ["easy", "won"],
  ["hard", "lost"],
])("a novice's meadow on %s is %s", (mode, outcome) => {
  expect(play(frontier, "novice", { mode }).world.phase).toBe(outcome);
});

test.each(Object.keys(frontier.maps))(
  "%s on easy is won with towers alone, by one who knows nothing of heroes",
  (map) => {
    const bare = { ...frontier, heroes: {}, powers: {}, boons: {} };
    expect(play(bare, "expert", { map, mode: "easy" }).world.phase).toBe("won");
  },
);

test("the expert wins cookie", () => {
  expect(play(PACKS.get("cookie")!, "expert").world.phase).toBe("won");
});

test("the expert wins garden, on an economy of its own", () => {
  const match = play(PACKS.get("garden")!, "expert");
  expect(match.world.phase).toBe("won");
  expect(match.world.seats[0].spent).toBeGreaterThan(5 * match.world.share);
});

test("the expert loses classic between waves 25 and 60", () => {
  const { phase, wave } = play(classic, "expert").world;
  expect(phase).toBe("lost");
  expect(wave).toBeGreaterThanOrEqual(25);
  expect(wave).toBeLessThanOrEqual(60);
});
