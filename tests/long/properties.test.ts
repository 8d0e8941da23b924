import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mapIds } from "#shared/content/choices.ts";
import { priceOf } from "#shared/content/prices.ts";
import { hashOf } from "#shared/math/hash.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import { type Match, specOf } from "#shared/sim/match.ts";
import { playLog } from "#shared/sim/playback.ts";
import { medley } from "../support/medley.ts";
import { moves, orderFor, play } from "../support/random-play.ts";
import { newMatch, PACKS, run, withGold } from "../support/sim.ts";

const RUNS = { seed: 20_261_220, numRuns: 25 };

/** What the seats hold, less all that the team's start and income have given or promised them. */
const netGold = ({ world }: Match) =>
  world.seats.reduce((sum, { gold, standing }) => sum + gold - standing!.granted - standing!.promised, 0);

describe.each([...PACKS.values(), medley])("in $id", (written) => {
  const pack = withGold(written, 8000);
  const settings = fc.record({
    map: fc.constantFrom(...mapIds(pack)),
    seed: fc.nat(),
    seats: fc.integer({ min: 1, max: 4 }),
    wallets: fc.constantFrom("separate" as const, "shared" as const),
  });

  test("random play kills creeps, and applies buffs and buys branches where the pack has them", () => {
    const seen = { kills: 0, buffs: false, branches: false };
    for (const [chosen, list] of fc.sample(fc.tuple(settings, moves), RUNS)) {
      const match = newMatch(pack, chosen);
      match.observer.damaged = (creep, source) => {
        seen.kills += Number(creep.hp === 0);
        seen.buffs ||= creep.buffs.some((buff) => buff.source);
        seen.branches ||= !!source && !!match.tables.specs[source.spec]?.branch;
      };
      play(match, list);
    }
    expect(seen.kills).toBeGreaterThan(2 * RUNS.numRuns);
    expect(seen.buffs).toBe(Object.keys(pack.buffs).length > 0);
    expect(seen.branches).toBe(Object.values(pack.towers).some((tower) => tower.branches));
  });

  test("the same log gives the same hash", () => {
    const property = fc.property(settings, moves, (chosen, list) => {
      const match = newMatch(pack, chosen);
      play(match, list);
      const again = createMatch(pack, match.settings);
      expect(playLog(again, JSON.parse(JSON.stringify(match.log)), match.world.tick)).toBeUndefined();
      expect(hashOf(again.world)).toBe(hashOf(match.world));
    });
    fc.assert(property, RUNS);
  });

  test("a world copied mid-match continues identically", () => {
    const property = fc.property(settings, moves, moves, (chosen, before, after) => {
      const match = newMatch(pack, chosen);
      play(match, before);
      const copy = restoreMatch(match, JSON.parse(JSON.stringify(match.world)));
      for (const each of [match, copy]) play(each, after);
      expect(hashOf(copy.world)).toBe(hashOf(match.world));
    });
    fc.assert(property, RUNS);
  });

  test("gold is conserved: beyond what the team is given, orders move only prices and refunds, and a refusal changes nothing", () => {
    const property = fc.property(settings, moves, (chosen, list) => {
      const match = newMatch(pack, chosen);
      const prices = new Map<number, number>();
      for (const next of list) {
        const { world } = match;
        const order = orderFor(match, next);
        const [before, begun, copy] = [netGold(match), world.wave > 0, JSON.stringify(world)];
        const answer = apply(match, next.seat, order);
        expect(answer.ok || JSON.stringify(world) === copy).toBe(true);

        let change = 0;
        if (answer.ok && ("tower" in order || "from" in order)) {
          const tower = answer.id ?? order["id"];
          const spec = specOf(match, match.towers.get(tower)!);
          const others = world.towers.filter(({ id }) => id !== tower).map((other) => specOf(match, other).kind);
          change = "tower" in order ? -priceOf(match.pack, spec, others) : -spec.cost;
          prices.set(tower, (prices.get(tower) ?? 0) - change);
        }
        if (answer.ok && order.type === "sell") change = prices.get(order.id)! / (begun ? 2 : 1);
        expect(netGold(match) - before).toBe(change + 0);
        expect(world.seats.every((seat) => Number.isInteger(seat.gold) && seat.gold >= 0)).toBe(true);
        run(match, next.wait);
      }
    });
    fc.assert(property, RUNS);
  });
});

test("the hash notices a change to any value of the world, and a new field", () => {
  const match = newMatch(withGold(PACKS.get("classic")!, 2000), { seats: 2 });
  play(match, fc.sample(moves, { seed: 3, numRuns: 1 })[0]);
  const original = hashOf(match.world);
  const unnoticed: string[] = [];
  (function visit(node) {
    for (const [key, value] of Object.entries(node)) {
      if (value && typeof value === "object") visit(value);
      node[key] = typeof value === "number" ? value + 1e-3 : "other";
      if (hashOf(match.world) === original) unnoticed.push(key);
      node[key] = value;
    }
  })(match.world);
  expect(unnoticed).toEqual([]);
  expect(hashOf({ ...match.world, extra: 0 })).not.toBe(original);
});
