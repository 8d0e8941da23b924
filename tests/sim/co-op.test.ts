import { expect, test } from "vitest";
import { freeSeat } from "#shared/sim/orders/seats.ts";
import { strengthOf } from "#shared/sim/team/strength.ts";
import { classic, gold, must, newMatch, PACKS, refusal, roadside, run, runUntil } from "../support/sim.ts";

const [here, there] = roadside(newMatch(classic).layout);
const gun = { type: "place", tower: "gun", ...here } as const;

/** Seat 0 builds a gun, which kills one goblin. */
function killOne(match) {
  must(match, gun);
  expect(match.world.upcoming[0].creep).toBe("ground");
  must(match, { type: "next-wave", wave: 1 });
  runUntil(match, () => match.world.seats[0].kills === 1);
}

test("every seat is paid the same for a kill, whoever made it, and the team scores it once", () => {
  const match = newMatch(classic, { seats: 3 });
  killOne(match);
  expect(gold(match)).toEqual([51, 101, 101]);
  expect(match.world.score).toBe(100);
});

test("one seat plays the tables as written, and creeps grow with each further seat", () => {
  const hp = [1, 2, 3, 4, 5, 6, 7, 8].map((seats) => {
    const match = newMatch(classic, { seats });
    must(match, { type: "next-wave", wave: 1 });
    run(match, 1);
    return match.world.creeps[0].hp;
  });
  expect(hp[0]).toBe(5);
  hp.slice(1).forEach((value, i) => expect(value).toBeGreaterThan(hp[i]));
});

test("a shared wallet lets one player spend the team's gold, and no more", () => {
  const match = newMatch(classic, { seats: 2, mode: "hard", wallets: "shared" });
  must(match, { ...gun, tower: "laser" }, 1);
  expect(gold(match)).toEqual([10, 0]);
  expect(refusal(match, { ...gun, ...there })).toBe("no-gold");
});

test("a seat that is given up passes its gold and income to the others", () => {
  const match = newMatch(classic, { seats: 3 });
  must(match, { type: "leave-seat" }, 2);
  expect(gold(match)).toEqual([150, 150, 0]);
  killOne(match);
  expect(gold(match)).toEqual([101.5, 151.5, 0]);
  expect(refusal(match, { ...gun, ...there }, 2)).toBe("not-allowed");
});

test("anyone may manage the towers of an empty seat", () => {
  const match = newMatch(classic, { seats: 2 });
  const id = must(match, gun, 1);
  must(match, { type: "leave-seat" }, 1);
  must(match, { type: "upgrade", id, targeting: "last" });
  must(match, { type: "sell", id });
  expect(gold(match)).toEqual([200, 0]);
});

test("a newcomer takes an empty seat first, and that creates no gold", () => {
  const match = newMatch(classic, { seats: 2 });
  must(match, { type: "leave-seat" }, 0);
  expect(freeSeat(match.world)).toBe(0);
  expect(refusal(match, { type: "take-seat" }, 2)).toBe("not-allowed");
  must(match, { type: "take-seat" }, 0);
  expect(gold(match)).toEqual([0, 200]);
});

test("a new seat starts with what each seat has had, and makes only later waves harder", () => {
  const [solo, joined] = [newMatch(classic), newMatch(classic)];
  for (const match of [solo, joined]) killOne(match);
  must(joined, { type: "take-seat" }, 1);
  expect(gold(joined)).toEqual([51, 101]);

  const strengths = (match) => {
    const first = match.world.waves[0].strength;
    runUntil(match, () => match.world.wave === 2);
    return [first, match.world.waves.at(-1).strength];
  };
  const [alone, together] = [strengths(solo), strengths(joined)];
  expect(together[0]).toBe(alone[0]);
  expect(together[1]).toBeCloseTo(alone[1] * classic.teamHp[0]);
});

test("when every seat is empty, the gold waits for whoever comes back", () => {
  const match = newMatch(classic, { seats: 2 });
  for (const seat of [0, 1]) must(match, { type: "leave-seat" }, seat);
  must(match, { type: "take-seat" }, 0);
  expect(gold(match)).toEqual([200, 0]);
});

test("there is no ninth seat", () => {
  expect(refusal(newMatch(classic, { seats: 8 }), { type: "take-seat" }, 8)).toBe("not-allowed");
});

test("where a pack says so, a team's creeps start at one share a seat and reach `teamHp` in the last wave", () => {
  const frontier = PACKS.get("frontier")!;
  const meadow = { ...frontier.maps.meadow, growth: { linear: 0, compound: 0 }, teamHp: [3, 5, 7.8, 9, 10, 11, 12] };
  const match = newMatch({ ...frontier, teamHpGrows: true, maps: { meadow } }, { seats: 4 });
  expect([1, 11, 20, 25].map((wave) => strengthOf(match, wave))).toEqual([4, 6, 7.8, 7.8]);
});
