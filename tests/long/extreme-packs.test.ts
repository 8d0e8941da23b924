import fc from "fast-check";
import { expect, test } from "vitest";
import { seatBot } from "#shared/bots/index.ts";
import { hashOf } from "#shared/math/hash.ts";
import { resultOf } from "#shared/record/record.ts";
import { apply } from "#shared/sim/apply.ts";
import { LIMITS } from "#shared/sim/budget.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import { playLog } from "#shared/sim/playback.ts";
import { step } from "#shared/sim/step.ts";
import { extremePack } from "../support/extreme-packs.ts";
import { orderFor } from "../support/random-play.ts";
import { newMatch } from "../support/sim.ts";

const TICKS = 100;
/** What players do beside the bots, one each tick. */
const BY_HAND = ["join", "boon", "hero", "power", "rally", "", "", "", "", "", "", "", "leave"];
/** A pack that plays on just within the budget is left after this much work, to keep the test short. */
const ENOUGH_WORK = 8_000_000;

test("with any valid pack, a tick is within budget or ends with a cause", () => {
  const endings = new Set<string>();
  const property = fc.property(extremePack, fc.nat(), (pack, seed) => {
    const match = newMatch(pack, { seed, seats: 2 });
    const { world, budget, rules } = match;
    const bots = (["expert", "novice"] as const).map((skill, seat) => seatBot(skill, { seat, seed, leads: false }));
    apply(match, 0, { type: "next-wave", wave: 1 });
    let snapshot = JSON.stringify({ world, log: match.log });

    for (let work = 0; world.phase === "playing" && world.tick < TICKS && work < ENOUGH_WORK;) {
      if (world.tick === 2 || world.tick === 50) snapshot = JSON.stringify({ world, log: match.log });
      for (const bot of bots) bot(match);
      const kind = BY_HAND[world.tick % BY_HAND.length];
      const seat = (world.tick >> 3) % 3;
      if (kind) apply(match, seat, orderFor(match, { kind, seat, a: seed + world.tick, b: world.tick }));
      if (world.phase !== "playing") break;
      step(match);
      work += budget.used.work;
      expect(LIMITS.filter((limit) => budget.used[limit] > rules.limits[limit])).toEqual(
        world.limit ? [world.limit] : [],
      );
    }
    expect(world.phase === "ended").toBe(budget.exceeded !== undefined);
    endings.add(budget.exceeded ?? world.phase);

    // Hashing throws on a number that is not finite.
    const result = resultOf(match);
    expect(hashOf(restoreMatch(match, JSON.parse(JSON.stringify(world))).world)).toBe(result.hash);
    const stored = JSON.parse(snapshot);
    const restored = restoreMatch(match, stored.world, stored.log);
    expect(playLog(restored, match.log, world.tick)).toBeUndefined();
    expect(resultOf(restored)).toEqual(result);
  });
  for (const seed of [1, 2, 3, 4]) fc.assert(property, { seed, numRuns: 15, endOnFailure: true });
  expect([...endings]).toEqual(expect.arrayContaining(["playing", "work", "triggers"]));
});
