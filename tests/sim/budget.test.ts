import { describe, expect, test } from "vitest";
import { botMatch } from "#shared/bots/play.ts";
import { hashOf } from "#shared/math/hash.ts";
import { resultOf } from "#shared/record/record.ts";
import { apply } from "#shared/sim/apply.ts";
import { describeLimit, LIMITS } from "#shared/sim/budget.ts";
import { createMatch } from "#shared/sim/create.ts";
import type { Match } from "#shared/sim/match.ts";
import { rulesOf } from "#shared/sim/rules.ts";
import { step } from "#shared/sim/step.ts";
import { arena, begin, build, gun, on, post, route } from "../support/arena.ts";
import { heavyPack, playToEnd, replayed, restored, withLimits } from "../support/budget.ts";
import { must, newMatch, PACKS, recordEvents, refusal, run } from "../support/sim.ts";

const crowd = (count: number) => [[{ creep: "grunt", count, interval: 0 }]];

test("each limit has a sentence of its own", () => {
  expect(new Set(LIMITS.map(describeLimit)).size).toBe(LIMITS.length);
  expect(describeLimit("shots")).toBe("The match was ended because it passed the limit on shots in flight.");
});

describe("a limit can be reached, but not passed", () => {
  const slowShots = gun({ weapon: { kind: "bullet", look: "bullet", speed: 30, targets: 5 } });
  const everyone = { to: "creeps", radius: 2000 };
  test.each([
    ["shots", 5, { towers: { gun: slowShots } }],
    ["events", 5, { towers: { gun: slowShots } }],
    ["triggers", 5, { creeps: { grunt: on("create", { do: "heal", share: 1 }) } }],
    ["buffs", 5, { towers: { gun: gun(on("attack", { do: "buff", buff: "hex", ...everyone })) }, buffs: { hex: {} } }],
    ["waves", 3, { waves: [...crowd(1), ...crowd(1), ...crowd(1)], pacing: { kind: "timer", seconds: 1 } }],
    // The road and the flyers' way each have two ends.
    ["routes", 4, {}],
  ])("%s, at %i", (limit, amount, options) => {
    const outcomes = [amount, amount - 1].map((most) => {
      const map = { towers: [{ tower: "gun", at: [30, 0] }] };
      const match = withLimits(arena({ waves: crowd(5), map, ...options }), { [limit]: most });
      apply(match, 0, { type: "next-wave", wave: 1 });
      run(match, 90);
      return [match.world.phase, match.budget.exceeded];
    });
    expect(outcomes).toEqual([
      ["playing", undefined],
      ["ended", limit],
    ]);
  });
});

test("children that find no room on the board wait, up to a limit", () => {
  const brood = on("periodic", { do: "spawn", creep: "child", count: 50 }, { every: 0.1 });
  const match = arena({ creeps: { grunt: brood, child: {} }, waves: crowd(20) });
  const { world } = playToEnd(begin(withLimits(match, { children: 1500 })));
  expect([world.limit, world.creeps.length, world.waves[0].children.length]).toEqual(["children", 10_000, 2020]);
});

test("events count the same whether or not anyone is watching", () => {
  const [watched, alone] = [0, 1].map(() => withLimits(arena({ waves: crowd(9) }), { events: 4 }));
  const events = recordEvents(watched);
  expect(resultOf(playToEnd(begin(watched)))).toEqual(resultOf(playToEnd(begin(alone))));
  expect([watched.budget.exceeded, events.length]).toEqual(["events", 4]);
});

test.each(["glacier", "caldera"])("on %s, a match that is restored at any tick counts the same work", (map) => {
  const { match, tick } = botMatch(PACKS.get("frontier")!, { map, mode: "easy", seed: 2, seats: 4 }, "novice");
  let shots = 0;
  for (let i = 0; i < 150; i++) {
    for (let j = 0; j < 17; j++) tick();
    const copy = restored(match);
    step(match);
    step(copy);
    expect(copy.budget.used).toEqual(match.budget.used);
    shots += match.budget.used.shots;
  }
  expect(shots).toBeGreaterThan(0);
});

describe("an order", () => {
  test("that passes the budget ends the match, and is logged so that a replay does too", () => {
    const stunAll = { do: "stun", seconds: 1, to: "creeps", radius: 2000 };
    const abilities = [1, 2, 3].map((i) => ({ name: `Roar ${i}`, on: "create", effects: Array(8).fill(stunAll) }));
    const match = begin(arena({ towers: { gun: post({ abilities }) }, waves: crowd(6000) }));
    step(match);
    expect(apply(match, 0, { type: "place", tower: "gun", x: 0, y: 0 }).ok).toBe(true);
    expect(resultOf(match)).toMatchObject({ outcome: "ended", limit: "work", ticks: 1 });
    expect(replayed(match)).toEqual({ result: resultOf(match) });
    expect(refusal(match, { type: "sell", id: 1 })).toBe("wrong-phase");
  });

  test("that would close a maze with many exits is refused for the work of one search, and changes nothing", () => {
    const pack = heavyPack("maze-128-exits");
    // With a rock in place of the second entry, the first, in the corner, has one way out.
    const rows = pack.maps.m.rows.map((row, y) => (y === 1 ? `R${row.slice(1)}` : row));
    const routes = pack.maps.m.routes.filter((_, i) => i !== 1);
    const match = newMatch({ ...pack, maps: { m: { ...pack.maps.m, rows, routes } } });
    const before = hashOf(match.world);
    expect(refusal(match, { type: "place", tower: "gun", x: 1, y: 0 })).toBe("blocks-route");
    expect(match.budget.used.work).toBeLessThan(2 * 128 * 128);
    expect(hashOf(match.world)).toBe(before);
  });
});

test("a map that is too much work to lay out ends its match at the start", () => {
  const there = route(0, 0, 127, 0, 127, 127, 0, 127);
  const rounds = Array.from({ length: 50 }, () => there).flat();
  const match = arena({ map: { rows: Array(128).fill("#".repeat(128)), routes: Array(128).fill(rounds) } });
  expect(resultOf(match)).toMatchObject({ outcome: "ended", limit: "layout", ticks: 0 });
  expect(resultOf(restored(match))).toEqual(resultOf(match));
});

describe("a maze that loses 1,000 towers in one tick", () => {
  const towers = Array.from({ length: 1000 }, (_, i) => ({ tower: "wall", at: [1 + (i % 100), Math.floor(i / 100)] }));
  const maze = () =>
    arena({
      towers: { wall: post(), gun: post(on("create", { do: "kill", to: "towers", radius: 4000 })) },
      map: { kind: "maze", rows: Array(64).fill(".".repeat(102)), routes: [route(0, 0, 101, 0)], towers },
    });
  const wayOf = ({ routes, world }: Match) => routes.get(world.entries[0].ground)!.length / 30;

  test("finds its way again once, and plays on", () => {
    const match = maze();
    expect(wayOf(match)).toBe(10 + 101 + 10);
    must(match, { type: "place", tower: "gun", x: 50, y: 50 });
    expect([match.world.phase, match.world.towers.length, wayOf(match)]).toEqual(["playing", 0, 101]);
  });

  test("under rules 1 finds it again after each, which is more than today's limit on work", () => {
    const { pack, settings, rules } = maze();
    const match = createMatch(pack, settings, rulesOf(1));
    must(match, { type: "place", tower: "gun", x: 50, y: 50 });
    expect([match.world.phase, wayOf(match)]).toEqual(["playing", 101]);
    expect(match.budget.used.work).toBeGreaterThan(rules.limits.work);
  });
});

test("an aura costs by the towers around it, not by all that stand", () => {
  const drum = post({ range: 30, ...on("aura", { do: "buff", buff: "beat", to: "towers" }) });
  const [few, many] = [10, 20].map((rows) => {
    const towers = Array.from({ length: 100 * rows }, (_, i) => ({
      tower: "gun",
      at: [i % 100, 1 + Math.floor(i / 100)],
    }));
    const map = { rows: ["#".repeat(100), ...Array(rows).fill(".".repeat(100))], routes: [route(0, 0, 99, 0)], towers };
    const match = arena({ towers: { gun: drum }, buffs: { beat: {} }, map });
    step(match);
    expect(match.world.towers.every(({ buffs }) => buffs.length === 1)).toBe(true);
    return match.budget.used.work;
  });
  expect(many / few).toBeLessThan(2.1);
});

test("a match that is cut off tells its observer of every creep that is left", () => {
  const match = begin(
    withLimits(arena({ towers: { gun: gun({ weapon: { targets: 5 } }) }, waves: crowd(5) }), { events: 2 }),
  );
  step(match);
  build(match);
  const told = new Set<number>();
  match.observer.creepChanged = ({ id }) => told.add(id);
  step(match);
  expect([match.budget.exceeded, told.size]).toEqual(["events", 5]);
});
