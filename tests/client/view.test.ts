import { expect, test } from "vitest";
import { distance } from "#shared/math/geometry.ts";
import { randomBelow } from "#shared/math/random.ts";
import { apply } from "#shared/sim/apply.ts";
import { positionOf } from "#shared/sim/match.ts";
import { MatchView } from "../../client/view/match-view.ts";
import { must, newMatch, PACKS, roadside, run, withGold } from "../support/sim.ts";
import { FRAME, mirrored, watch } from "./watching.ts";

const frontier = withGold(PACKS.get("frontier")!, 5000);

test.each([1, 3])("at %i× speed with 200 ms of latency and jitter, time runs evenly and creeps never jump", (speed) => {
  const match = newMatch(frontier);
  must(match, { type: "place", tower: "ice", ...roadside(match.layout)[6] });
  must(match, { type: "next-wave", wave: 1 });
  const strides: number[] = [];
  const leaps: number[] = [];
  const last = new Map();
  let tick = 0;
  watch(match, {
    seconds: 12,
    speed,
    jitter: 0.12,
    frame(view, _, now) {
      if (now > 2) strides.push((view.tick - tick) / (30 * FRAME * speed));
      tick = view.tick;
      for (const creep of view.creeps.values()) {
        if (now > 2 && last.has(creep))
          leaps.push(distance(creep, last.get(creep)) / (creep.spec.speed * FRAME * speed));
        last.set(creep, { x: creep.x, y: creep.y });
      }
    },
  });
  expect(Math.min(...strides)).toBeGreaterThan(0.85);
  expect(Math.max(...strides)).toBeLessThan(1.15);
  expect(leaps.length).toBeGreaterThan(1000);
  expect(Math.max(...leaps)).toBeLessThan(2);
});

test("on a maze that keeps changing, a creep is drawn within a tenth of a cell of where it was", () => {
  const match = newMatch(frontier, { map: "pasture", mode: "easy" });
  must(match, { type: "next-wave", wave: 1 });
  const random = { random: 9 };
  const truth = new Map();
  const errors: number[] = [];
  watch(match, {
    seconds: 14,
    turned: true,
    patch() {
      truth.set(match.world.tick, new Map(match.world.creeps.map((creep) => [creep.id, positionOf(match, creep)])));
      apply(match, 0, { type: "place", tower: "wall", x: randomBelow(random, 18), y: randomBelow(random, 11) });
      if (match.world.towers.length > 50) must(match, { type: "sell", id: match.world.towers[0].id });
    },
    frame(view) {
      const known = truth.get(Math.round(view.tick));
      for (const creep of view.creeps.values()) {
        if (known?.has(creep.id)) errors.push(distance(view.orient(creep), known.get(creep.id)));
      }
    },
  });
  expect(match.world.routesLaid).toBeGreaterThan(10);
  expect(errors.length).toBeGreaterThan(500);
  expect(Math.max(...errors)).toBeLessThan(3);
});

test("after minutes without a frame, the view shows the present with none of the old cues", () => {
  const match = newMatch(frontier);
  for (const cell of roadside(match.layout).slice(0, 20)) must(match, { type: "place", tower: "fire", ...cell });
  must(match, { type: "next-wave", wave: 1 });
  const { state, flush } = mirrored(match);
  let now = 0;
  const view = new MatchView(frontier, match.layout, false, () => now);
  for (; now < 200; now += 1 / 15) {
    run(match, 2);
    const events = flush();
    view.patched(state);
    view.happened(events);
  }
  const cues = view.advance();
  expect(match.world.score).toBeGreaterThan(10_000);
  expect(match.world.tick - view.tick).toBeLessThan(6);
  expect(cues.filter((cue) => "tick" in cue && cue.tick < view.tick - 6)).toEqual([]);
  expect(view.creeps.size).toBeLessThanOrEqual(match.creeps.size + 2);
});
