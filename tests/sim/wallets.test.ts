import { expect, test } from "vitest";
import { freeSeat } from "#shared/sim/orders/seats.ts";
import { begin, build } from "../support/arena.ts";
import { gold, must, refusal, run } from "../support/sim.ts";
import { act, playWaves, teamArena, teamOf } from "../support/team.ts";

const gun = (x: number) => ({ type: "place", tower: "gun", x, y: 0 }) as const;

test("every seat is paid the same for a kill, whoever made it, and the team scores it once", () => {
  const match = teamOf(3, { creeps: { runner: { hp: 1, bounty: 7 } } });
  build(match);
  run(begin(match), 1);
  expect(gold(match)).toEqual([207, 307, 307]);
  expect(match.world.score).toBe(700);
});

test("a shared wallet lets one player spend the gold of all who count, and no more", () => {
  const match = act(teamArena({}, { seats: 3, wallets: "shared" }), 0);
  for (let x = 0; x < 6; x++) must(match, gun(x), 1);
  expect(gold(match)).toEqual([0, 0, 300]);
  expect(refusal(match, gun(6))).toBe("no-gold");
});

test("a seat that is given up passes its gold to the others, and earns no more", () => {
  const match = teamOf(3);
  must(match, { type: "leave-seat" }, 2);
  expect(gold(match)).toEqual([450, 450, 0]);
  playWaves(match);
  expect(gold(match)).toEqual([550, 550, 0]);
  expect(refusal(match, gun(0), 2)).toBe("not-allowed");
});

test("anyone may manage the towers of an empty seat", () => {
  const match = teamOf(2);
  const id = must(match, gun(0), 1);
  must(match, { type: "leave-seat" }, 1);
  must(match, { type: "upgrade", id, targeting: "last" });
  must(match, { type: "sell", id });
  expect(gold(match)).toEqual([600, 0]);
});

test("a newcomer takes an empty seat before a new one, and there is no ninth", () => {
  const match = teamOf(2);
  must(match, { type: "leave-seat" }, 0);
  expect(freeSeat(match.world)).toBe(0);
  expect(refusal(match, { type: "take-seat" }, 2)).toBe("not-allowed");
  expect(refusal(teamOf(8), { type: "take-seat" }, 8)).toBe("not-allowed");
});

test("when every seat is empty, the gold waits for whoever comes back", () => {
  const match = teamOf(2);
  for (const seat of [0, 1]) must(match, { type: "leave-seat" }, seat);
  must(match, { type: "take-seat" }, 0);
  expect(gold(match)).toEqual([600, 0]);
});

test("a lone player who steps back and returns has what they left", () => {
  const match = teamOf(1);
  build(match);
  for (const type of ["leave-seat", "take-seat"] as const) must(match, { type });
  expect(gold(act(match, 0))).toEqual([200]);
  expect(playWaves(match)).toBe(1000);
});

test("a tower that is paid for by another is its planner's, and its sale repays the payer", () => {
  const match = teamOf(2);
  const id = must(match, { ...gun(0), owner: 1 });
  expect([match.towers.get(id)!.seat, gold(match)]).toEqual([1, [200, 300]]);
  expect(refusal(match, { type: "sell", id })).toBe("not-allowed");
  must(match, { type: "sell", id }, 1);
  expect(gold(match)).toEqual([300, 300]);
});
