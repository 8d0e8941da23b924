import { expect, test } from "vitest";
import { CELL } from "#shared/content/units.ts";
import { distance } from "#shared/math/geometry.ts";
import { addCreep } from "#shared/sim/actors/creeps.ts";
import { positionAt } from "#shared/sim/space/trajectory.ts";
import { flock } from "../../client/view/flocks.ts";
import { must, newMatch, PACKS } from "../support/sim.ts";
import { watch } from "./watching.ts";

const boid = (id: number, x: number, drift = 0) => ({ id, x, y: 0, stray: { x: 0, y: 0 }, drift: { x: 0, y: drift } });

/** How one's drift in a tick differs for having this neighbour. */
function swayedBy(neighbour) {
  const [alone, together] = [boid(1, 100), boid(1, 100)];
  flock([alone], 0, 1);
  flock([together, neighbour], 0, 1);
  return { x: together.drift.x - alone.drift.x, y: together.drift.y - alone.drift.y };
}

test("one of a flock shies from a neighbour too near, closes up with one further off, and ignores one out of sight", () => {
  expect(swayedBy(boid(2, 104)).x).toBeLessThan(0);
  expect(swayedBy(boid(2, 122)).x).toBeGreaterThan(0);
  expect(swayedBy(boid(2, 78)).x).toBeLessThan(0);
  expect(swayedBy(boid(2, 160, 1))).toEqual({ x: 0, y: 0 });
});

test("one of a flock swerves as its neighbour does", () => {
  expect(swayedBy(boid(2, 120, 1)).y).toBeGreaterThan(0);
  expect(swayedBy(boid(2, 120, -1)).y).toBeLessThan(0);
});

test.each([1, 3])(
  "at %i× speed a swarm spreads over the road, smoothly and within half a cell of the truth",
  (speed) => {
    const match = newMatch(PACKS.get("frontier")!, { map: "meadow" });
    must(match, { type: "next-wave", wave: 1 });
    const birth = { spec: match.tables.creeps.get("rat").index, entry: 0, route: 0, strength: 1 };
    for (let i = 0; i < 24; i++) addCreep(match, match.world.waves[0], { ...birth, distance: 20 * Math.floor(i / 2) });
    const [strays, swerves, gaps] = [[], [], []];
    watch(match, {
      seconds: 9 / speed,
      speed,
      frame(view) {
        const rats = [...view.creeps.values()].filter(({ spec }) => spec.flock && view.tick > 30);
        for (const rat of rats) {
          strays.push(distance(rat, positionAt(rat.now.route, rat.now, view.tick)));
          swerves.push(Math.hypot(rat.drift.x, rat.drift.y));
          gaps.push(Math.min(...rats.filter((other) => other !== rat).map((other) => distance(rat, other))));
        }
      },
    });
    const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
    expect(sorted(strays).at(-1)).toBeLessThan(CELL / 2);
    expect(sorted(strays)[strays.length >> 1]).toBeGreaterThan(5);
    // Slower than it runs, in units a tick. And the pairs that share one trajectory have parted.
    expect(sorted(swerves).at(-1)).toBeLessThan(match.tables.creeps.get("rat").speed / 30);
    expect(sorted(gaps)[gaps.length >> 4]).toBeGreaterThan(4);
  },
);
