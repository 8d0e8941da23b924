import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CpuShares } from "../../server/room/cpu-share.ts";

/** On a clock of its own, where work takes just as long as it says. */
let now = 0;
beforeEach(() => void vi.spyOn(performance, "now").mockImplementation(() => now));
afterEach(() => void vi.restoreAllMocks());

/** Rooms whose ticks take so many milliseconds each, for a minute. */
function play(costs: number[]) {
  const shares = new CpuShares();
  const rooms = costs.map((cost) => ({ cost, share: shares.newShare(), ticks: 0 }));
  const start = now;
  let rounds = 0;
  for (; now < start + 60_000; rounds++) {
    for (const room of rooms) room.share.tick(() => void ((now += room.cost), room.ticks++));
    now = Math.max(now, start + (rounds + 1) * (1000 / 30));
  }
  return { rooms, rounds, busy: rooms.reduce((sum, { cost, ticks }) => sum + cost * ticks, 0) / 60_000 };
}

test("a heavy room plays at full speed while the process has time to spare", () => {
  const { rooms, rounds } = play([0.2, 10]);
  expect(rooms.map(({ ticks, share }) => [ticks, share.isSlowed])).toEqual([
    [rounds, false],
    [rounds, false],
  ]);
});

test("rooms that are too heavy slow down alike and say so, and an ordinary room loses no tick", () => {
  const { rooms, rounds, busy } = play([0.2, 40, 40, 40]);
  const [ordinary, ...heavy] = rooms;
  expect([ordinary.ticks, ordinary.share.isSlowed]).toEqual([rounds, false]);
  expect(rounds).toBeGreaterThanOrEqual(60 * 30 - 3);
  expect(heavy.map(({ share }) => share.isSlowed)).toEqual([true, true, true]);
  // Half of the thread between them, and 3% for each of its own.
  expect(busy).toBeLessThan(0.62);
  for (const { ticks } of heavy) expect(ticks * 40).toBeGreaterThan(0.15 * 60_000);
});

test("heavy ticks in a row are broken off after 30 ms, however much time the room has saved up", () => {
  const share = new CpuShares().newShare();
  const start = now;
  for (let i = 0; i < 6; i++) share.tick(() => void (now += 20));
  expect(now - start).toBe(40);
});

test("with no limit, as in the benchmarks, no tick is dropped", () => {
  const share = new CpuShares({ burst: Infinity, perSecond: 0 }).newShare();
  const start = now;
  for (let i = 0; i < 6; i++) share.tick(() => void (now += 50));
  expect(now - start).toBe(300);
});

test("costly requests wait their turn, in order and ahead of ticks, and too many are turned away", async () => {
  const share = new CpuShares().newShare();
  const done: (number | string)[] = [];
  const answers = Array.from({ length: 300 }, (_, i) => share.request(async () => void ((now += 100), done.push(i))));
  const accepted = answers.filter(Boolean).length;
  expect([done.length < 10, accepted]).toEqual([true, done.length + 256]);
  while (!done.includes("tick")) {
    now += 1000 / 30;
    share.catchUp();
    share.tick(() => done.push("tick"));
  }
  await Promise.all(answers);
  expect(done).toEqual([...Array(accepted).keys(), "tick"]);
});
