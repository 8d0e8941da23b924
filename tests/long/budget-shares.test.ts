import { expect, test } from "vitest";
import { botMatch, playOut } from "#shared/bots/play.ts";
import { MAX_SEATS, toTicks } from "#shared/content/units.ts";
import { FILLED, startScene } from "../bench/scenes.ts";
import { watchShares } from "../support/budget.ts";
import { PACKS, run } from "../support/sim.ts";

/** Of any limit. The shares are counts, and so the same on every machine; `--reporter=verbose` prints them. */
const WELL_INSIDE = 0.25;
/** A thought that is finished is the same with any limit, so a bot plays as if it had none. */
const THOUGHT = 0.75;

async function expectWellInside({ thought, ...shares }: ReturnType<typeof watchShares>, annotate) {
  const percents = Object.entries({ ...shares, thought }).map(
    ([what, share]) => `${what} ${(100 * share).toFixed(1)}%`,
  );
  await annotate(percents.join(", "));
  expect(shares.work).toBeGreaterThan(0);
  expect(Math.max(...Object.values(shares))).toBeLessThan(WELL_INSIDE);
  expect(thought).toBeLessThan(THOUGHT);
}

/**
 * Frontier's maps that ask most: a bot's thought grows with the routes, and a tick's work with crowds and fords. The
 * endless hour below plays its largest maze, and bot-matches.test.ts plays every map.
 */
const HEAVIEST = ["citadel", "harbour", "caldera", "tideway"];

const MAPS = [...PACKS.values()].flatMap((pack) =>
  (pack.id === "frontier" ? HEAVIEST : Object.keys(pack.maps)).map((map) => ({ pack, map })),
);

test.for(MAPS)("8 experts on $map stay well inside the budget", async ({ pack, map }, { annotate }) => {
  const played = botMatch(pack, { map, mode: "normal", seed: 1, seats: MAX_SEATS }, "expert");
  const shares = watchShares(played.match);
  expect(playOut(played).match.world.phase).toMatch(/won|lost/);
  await expectWellInside(shares, annotate);
});

test("an hour of endless play by 8 experts stays well inside the budget", async ({ annotate }) => {
  const frontier = PACKS.get("frontier")!;
  const pack = { ...frontier, modes: { endless: { ...frontier.modes.endless, lives: 1e9 } } };
  const { match, tick } = botMatch(pack, { map: "glacier", mode: "endless", seed: 1, seats: MAX_SEATS }, "expert");
  const shares = watchShares(match);
  for (let i = 0; i < toTicks(3600); i++) tick();
  expect(match.world).toMatchObject({ phase: "playing", tick: toTicks(3600) });
  await expectWellInside(shares, annotate);
});

test("ten times the heavy scene stays well inside the budget", async ({ annotate }) => {
  const match = startScene("tenfold");
  const shares = watchShares(match);
  run(match, toTicks(2 * FILLED.tenfold));
  expect(match.world.phase).toBe("playing");
  expect(match.world.creeps.length).toBeGreaterThan(4000);
  await expectWellInside(shares, annotate);
});
