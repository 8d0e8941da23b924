import { expect, test } from "vitest";
import type { Match } from "#shared/sim/match.ts";
import { distanceAt } from "#shared/sim/space/trajectory.ts";
import { forecast } from "../../client/forecast.ts";
import { gateSites } from "../../client/view/landmarks.ts";
import { MatchView } from "../../client/view/match-view.ts";
import { arena, begin, route } from "../support/arena.ts";
import { run } from "../support/sim.ts";
import { mirrored, watch } from "./watching.ts";

/** The road goes round by the top. From wave 3 a short cut runs straight on. */
const MAP = {
  rows: [".#B%##.", ".#...#.", "#######"],
  routes: [route(0, 2, 1, 2, 1, 0, 5, 0, 5, 2, 6, 2), route(0, 2, 6, 2)],
  gates: [{ route: 2, wave: 3 }],
  floods: [2, 9],
};
const start = (map = {}) => arena({ map: { ...MAP, ...map }, waves: Array(4).fill([{ creep: "grunt" }]) });

const stateOf = (match: Match) => mirrored(match, { map: "field", mode: "normal" }).state;

/** As someone sees it who has only just joined. */
function viewOf(match: Match, turned = false) {
  const view = new MatchView(match.pack, match.layout, turned, () => 0);
  view.patched(stateOf(match));
  return view;
}

test("a gate stands across its own stretch of road, also on a turned board", () => {
  const sitesOn = (view: MatchView) => gateSites(view.layout, view.row);
  expect(sitesOn(viewOf(start()))).toEqual([{ cell: { x: 3, y: 2 }, heading: { x: 1, y: 0 }, wave: 3, entries: [1] }]);
  expect(sitesOn(viewOf(start(), true))).toMatchObject([{ cell: { x: 2, y: 3 }, heading: { x: 0, y: 1 } }]);
});

test("in a maze it stands at its lair, where nothing can be built", () => {
  const match = start({
    kind: "maze",
    rows: [".....", ".....", "....."],
    routes: [route(0, 0, 4, 0), route(0, 2, 4, 0)],
  });
  expect(gateSites(match.layout, match.map)).toMatchObject([{ cell: { x: 0, y: 2 } }]);
});

test("the wave's number alone tells what is open and what comes, and nothing comes after the last wave", () => {
  const match = start();
  const seen = [1, 2, 3].map(() => {
    run(begin(match), 1);
    const { open, openNext, nextGates, nextFlood } = viewOf(match);
    return [open, openNext, nextGates, nextFlood];
  });
  expect(seen).toEqual([
    [[0], [0], [1], 2],
    [[0], [0, 1], [1], undefined],
    [[0, 1], [0, 1], [], undefined],
  ]);
});

test("the waves ahead tell of floods, and of gates that open to a team of this size", () => {
  const ahead = (match: Match) =>
    forecast(match.pack, match.layout, stateOf(match)).waves.map(({ changes }) => changes);
  expect(ahead(start())).toEqual([[], ["flood"], ["gate", "ebb"], []]);
  expect(ahead(start({ fronts: [{ route: 2, seats: 2 }], floods: [2, 3] }))).toEqual([
    [],
    ["flood"],
    ["flooded"],
    ["ebb"],
  ]);
});

test("a short cut from the same lair is no second lair", () => {
  const match = start();
  expect(forecast(match.pack, match.layout, stateOf(match)).waves.map(({ lairs }) => lairs)).toEqual([1, 1, 1, 1]);
});

test("a creep is drawn where the server had it, over a bridge and through a flood", () => {
  const [match, twin] = [1, 2].map(() => begin(start({ floods: [1] })));
  const along = [0];
  for (let tick = 1; tick <= 320; tick++) {
    run(twin, 1);
    along.push(distanceAt(twin.world.creeps[0], tick));
  }
  const speeds = new Set<number>();
  watch(match, {
    seconds: 10,
    frame({ creeps, tick }) {
      const creep = creeps.get(1);
      if (!creep || tick < 1) return;
      speeds.add(creep.now.speed);
      const [before, after] = [along[Math.floor(tick)], along[Math.floor(tick) + 1]];
      expect(distanceAt(creep.now, tick)).toBeCloseTo(before + (after - before) * (tick % 1), 1);
    },
  });
  expect([...speeds]).toEqual([30, 18, 15]);
});
