import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mapIds } from "#shared/content/choices.ts";
import { isBuildable } from "#shared/content/map/layout.ts";
import { TARGETINGS } from "#shared/content/words.ts";
import { distanceSquared } from "#shared/math/geometry.ts";
import { hashOf } from "#shared/math/hash.ts";
import { apply } from "#shared/sim/apply.ts";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import { type Match, specOf } from "#shared/sim/match.ts";
import type { Order } from "#shared/sim/orders/order.ts";
import { playLog } from "#shared/sim/playback.ts";
import { allCells, newMatch, PACKS, run, withGold } from "../support/sim.ts";

const RUNS = { seed: 20_261_220, numRuns: 25 };

/** A move names its cell and tower by two free numbers, so that most moves mean something in any match. */
const move = fc.record({
  kind: fc.constantFrom(
    "place",
    "place",
    "place",
    "upgrade",
    "upgrade",
    "max",
    "refit",
    "sell",
    "wave",
    "wave",
    "join",
    "leave",
  ),
  seat: fc.constantFrom(0, 0, 0, 1, 2, 3),
  a: fc.nat(),
  b: fc.nat(),
  wait: fc.nat(90),
});
const moves = fc.array(move, { minLength: 30, maxLength: 80 });

const sites = new WeakMap();

/** The buildable cells nearest to the first entry, where towers get to fight within a short match. */
function sitesOf(layout) {
  if (!sites.has(layout)) {
    const away = (cell) => distanceSquared(cell, layout.routes[0][0]);
    const cells = allCells(layout).filter((cell) => isBuildable(layout, cell));
    sites.set(layout, cells.sort((a, b) => away(a) - away(b)).slice(0, 40));
  }
  return sites.get(layout);
}

function orderFor(match: Match, { kind, a, b }): Order {
  const pick = (items, n) => items[n % items.length];
  const tower = pick(match.world.towers, a);
  const id = tower?.id ?? 0;
  const spec = tower && specOf(match, tower);
  const cells = sitesOf(match.layout);
  const orders = {
    place: { type: "place", tower: pick(Object.keys(match.pack.towers), b), ...pick(cells, a) },
    upgrade: { type: "upgrade", id, from: spec?.level ?? 1, branch: spec && pick(spec.next, b)?.branch },
    refit: { type: "upgrade", id, targeting: pick(TARGETINGS, b) },
    sell: { type: "sell", id },
    wave: { type: "next-wave", wave: match.world.wave + 1 },
    join: { type: "take-seat" },
    leave: { type: "leave-seat" },
  };
  return orders[kind === "max" ? "upgrade" : kind];
}

function play(match: Match, list) {
  for (const next of list) {
    for (let i = next.kind === "max" ? 4 : 1; i > 0; i--) apply(match, next.seat, orderFor(match, next));
    run(match, next.wait);
  }
}

const teamGold = ({ world }: Match) => world.seats.reduce((sum, seat) => sum + seat.gold, 0);

describe.each([...PACKS.keys()])("in %s", (id) => {
  const pack = withGold(PACKS.get(id)!, 8000);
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
        seen.branches ||= !!source && !!specOf(match, source).branch;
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

  test("gold is conserved: orders move only prices, refunds, bonuses and a new seat's share", () => {
    const property = fc.property(settings, moves, (chosen, list) => {
      const match = newMatch(pack, chosen);
      const prices = new Map<number, number>();
      for (const next of list) {
        const { world } = match;
        const order = orderFor(match, next);
        const [before, share, seats, begun] = [teamGold(match), world.share, world.seats.length, world.wave > 0];
        const answer = apply(match, next.seat, order);

        let change = 0;
        if (answer.ok && (order.type === "place" || "from" in order)) {
          const tower = answer.id ?? order["id"];
          change = -specOf(match, match.towers.get(tower)!).cost;
          prices.set(tower, (prices.get(tower) ?? 0) - change);
        }
        if (answer.ok && order.type === "sell") change = prices.get(order.id)! / (begun ? 2 : 1);
        if (answer.ok && order.type === "next-wave") change = (world.share - share) * seats;
        if (world.seats.length > seats) change = share;
        expect(teamGold(match) - before).toBe(change + 0);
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
