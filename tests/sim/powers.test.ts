import { describe, expect, test } from "vitest";
import { hashOf } from "#shared/math/hash.ts";
import { positionOf } from "#shared/sim/match.ts";
import { begin, build, gun, lost, type Options } from "../support/arena.ts";
import { gold, must, recordEvents, refusal, run, runUntil } from "../support/sim.ts";
import { teamOf } from "../support/team.ts";

const cast = (power: string, x = 0, y = 1) => ({ type: "place", power, x, y }) as const;
const zap = { effects: [{ do: "damage", amount: 10 }] };
const waitFor = ({ world }, seat = 0) => world.seats[seat].hero.readyAt[0] - world.tick;

/** Wave 1 is on, with creeps in the cells 4, 2 and 0 of the road. */
function field(powers: object, options: Options = {}, seats = 1) {
  const waves = [[{ creep: "grunt", count: 3, interval: 2 }], [{ creep: "grunt" }]];
  const heroes = { ann: { powers: Object.keys(powers) } };
  const match = begin(teamOf(seats, { heroes, powers, waves, ...options }));
  runUntil(match, () => match.world.creeps.length === 3);
  return { match, creeps: [...match.world.creeps] };
}

describe("a power", () => {
  test("touches the creeps in its circle, wherever its hero is, and costs no gold", () => {
    const { match, creeps } = field({ zap });
    must(match, cast("zap", 1));
    run(match, 1);
    expect([lost(creeps), gold(match)]).toEqual([[0, 10, 10], [300]]);
  });

  test("lands after its delay, and pulses for as long as it lasts", () => {
    const { match, creeps } = field({ zap: { ...zap, radius: 1000, delay: 1, lasts: 2, every: 0.5 } });
    must(match, cast("zap"));
    expect([29, 1, 300].map((ticks) => (run(match, ticks), lost(creeps)[0]))).toEqual([0, 10, 50]);
    expect(match.world.zones).toEqual([]);
  });

  test("is refused as `cooling` until it is ready, which changes nothing, and each has its own wait", () => {
    const { match } = field({ zap, zip: zap });
    must(match, cast("zap"));
    run(match, 599);
    const before = hashOf(match.world);
    const refused = [cast("zap"), cast("zup"), cast("zip", 40)].map((order) => refusal(match, order));
    expect([refused, hashOf(match.world)]).toEqual([["cooling", "invalid", "not-buildable"], before]);
    must(match, cast("zip"));
    run(match, 1);
    must(match, cast("zap"));
  });

  test("cools only while a wave is on", () => {
    const match = teamOf(1, {
      heroes: { ann: { powers: ["zap"] } },
      powers: { zap },
      creeps: { runner: { speed: 585, immune: ["block"] } },
    });
    must(match, cast("zap"));
    run(match, 1000);
    expect(waitFor(match)).toBe(600);
    // The creep appears in the wave's first tick, and is through after 60 more.
    run(begin(match), 1000);
    expect(waitFor(match)).toBe(600 - 61);
  });

  test("comes sooner for everyone when a wave is called early", () => {
    const { match } = field({ zap }, { pacing: { kind: "cleared", seconds: 10, haste: 8 } }, 2);
    for (const seat of [0, 1]) must(match, cast("zap"), seat);
    begin(match);
    expect([waitFor(match, 0), waitFor(match, 1)]).toEqual([360, 360]);
  });

  test("is no nearer for leaving the seat and taking it with another hero", () => {
    const { match } = field({ zap, zip: zap }, { heroes: { ann: { powers: ["zap"] }, bea: { powers: ["zip"] } } });
    must(match, cast("zap"));
    must(match, { type: "leave-seat" });
    must(match, { type: "take-seat", hero: "bea" });
    expect([refusal(match, cast("zap")), refusal(match, cast("zip"))]).toEqual(["invalid", "cooling"]);
  });

  test("can pull a crowd together", () => {
    const { match, creeps } = field({ call: { radius: 90, effects: [{ do: "pull", distance: 80 }] } });
    must(match, cast("call", 2));
    run(match, 1);
    for (const creep of creeps) expect(Math.abs(positionOf(match, creep).x - 75)).toBeLessThanOrEqual(5);
  });
});

describe("a combination", () => {
  const blaze = { name: "Blaze", on: "struck", when: { element: ["fire"] }, combination: true };
  const options = {
    buffs: {
      oiled: { seconds: 10, abilities: [{ ...blaze, effects: [{ do: "damage", amount: 100, element: "fire" }] }] },
    },
    towers: { torch: gun({ weapon: { element: "fire" } }) },
  };
  const powers = {
    oil: { effects: [{ do: "buff", buff: "oiled" }] },
    flame: { effects: [{ do: "damage", amount: 10, element: "fire" }] },
    zap,
  };

  function oiled(seats: number) {
    const { match, creeps } = field(powers, options, seats);
    const events = recordEvents(match);
    must(match, cast("oil", 4));
    run(match, 1);
    return { match, creep: creeps[0], named: () => events.filter(({ type }) => type === "combination") };
  }

  test("is set off by another player's hit of the right element, once, and names both its makers", () => {
    const { match, creep, named } = oiled(2);
    const dealt = [
      ["zap", 1],
      ["flame", 1],
      ["flame", 0],
    ].map(([power, seat]) => {
      must(match, cast(power as string, 4), seat as number);
      run(match, 1);
      return lost([creep])[0];
    });
    expect(dealt).toEqual([10, 120, 130]);
    expect(named()).toMatchObject([{ buff: 0, slot: 0, maker: 0, striker: 1 }]);
  });

  test("is set off by a tower too, so that a lone player has some", () => {
    const { match, creep, named } = oiled(1);
    build(match, "torch");
    run(match, 1);
    expect([lost([creep]), named()]).toMatchObject([[110], [{ maker: 0, striker: 0 }]]);
  });
});
