import { expect, test } from "vitest";
import { Governor } from "../../client/board/governor.ts";

/** Plays for so many seconds on a device whose frames take `costs[steps]` milliseconds. Returns the seconds of each change. */
function play(governor: Governor, seconds: number, costs: number[], cap = 0) {
  const changes: number[] = [];
  for (let time = 0; time < seconds * 1000;) {
    const { steps } = governor;
    const interval = Math.max(costs[steps], cap && 1000 / cap);
    governor.timed(interval, cap);
    time += interval;
    if (governor.steps !== steps) changes.push(time / 1000);
  }
  return changes;
}

function stepsAfter(seconds: number, costs: number[], cap = 0) {
  const governor = new Governor(2);
  play(governor, seconds, costs, cap);
  return governor.steps;
}

test("a slow device steps down within seconds, only as far as it has to, and no further than the lowest level", () => {
  expect(stepsAfter(2, [70, 30, 17])).toBe(0);
  expect(stepsAfter(4, [70, 30, 17])).toBe(1);
  expect(stepsAfter(600, [70, 30, 17])).toBe(1);
  expect(stepsAfter(600, [200, 150, 100])).toBe(2);
});

test("30 frames a second are not slow, nor is the player's own limit, unless the device misses that too", () => {
  expect(stepsAfter(60, [1000 / 30])).toBe(0);
  for (const cap of [10, 20, 30, 60]) expect(stepsAfter(60, [5], cap)).toBe(0);
  expect(stepsAfter(60, [45], 20)).toBe(0);
  expect(stepsAfter(20, [100, 45], 20)).toBe(1);
});

test("hitches, however long, and a slow second lower nothing", () => {
  const governor = new Governor(2);
  for (const hitch of [300, 2000, 60_000, 2000, 2000]) {
    governor.timed(hitch, 0);
    expect(play(governor, 0.5, [17, 17, 17])).toEqual([]);
  }
  expect([...play(governor, 1, [80, 80, 80]), ...play(governor, 5, [17, 17, 17])]).toEqual([]);
  expect(governor.steps).toBe(0);
});

test("a device that was slow for a while gets its graphics back, a step each half minute", () => {
  const governor = new Governor(2);
  play(governor, 10, [90, 90, 90]);
  const [first, second] = play(governor, 600, [17, 17, 17]);
  expect(governor.steps).toBe(0);
  expect(Math.min(first, second - first)).toBeGreaterThanOrEqual(29);
  expect(second).toBeLessThan(65);
});

test("a device that is smooth at one level and slow at the next tries that ever more seldom", () => {
  const governor = new Governor(2);
  // Down, and then up and down again after half a minute, 2, 8 and 32 minutes.
  expect(play(governor, 3600, [60, 17, 17]).length).toBe(9);
  expect(governor.steps).toBe(1);
});
