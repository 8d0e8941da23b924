import fc from "fast-check";
import { expect, test } from "vitest";
import { apply } from "#shared/sim/apply.ts";
import type { Match } from "#shared/sim/match.ts";
import { freeSeat } from "#shared/sim/orders/seats.ts";
import { must, run, runUntil } from "../support/sim.ts";
import { act, teamArena } from "../support/team.ts";

const [START, BOUNTY, HP] = [300, 100, 1000];
const INCOMES = [1, 1.4, 1.75, 2.05, 2.3, 2.55, 2.8, 3];
/** For teams of 1 to 8: what a mode multiplies their creeps by, beyond their gold. */
const EDGES = { gentle: [1, 0.8, 0.7, 0.6, 0.55, 0.5, 0.45, 0.4], harsh: [1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8] };

const moves = fc.array(
  fc.record({
    kind: fc.constantFrom("join", "join", "act", "act", "build", "build", "leave", "wave", "wave", "wait"),
    pick: fc.nat(7),
  }),
  { minLength: 20, maxLength: 70, size: "max" },
);

const counting = ({ world }: Match) => world.seats.filter(({ standing }) => standing!.status === "counts");

/** What is on the board, and in the wallets of those who count. Nothing here is sold, and no tower earns. */
function goldAtWork(match: Match) {
  const built = match.world.seats.reduce((sum, { spent }) => sum + spent, 0);
  return (built + counting(match).reduce((sum, { gold }) => sum + gold, 0)) / 100;
}

function play(match: Match, { kind, pick }) {
  const { world } = match;
  const taken = [...world.seats.keys()].filter((seat) => world.seats[seat].taken);
  const seat = taken[pick % taken.length];
  if (kind === "wait") run(match, 10 * pick);
  else if (kind === "join" || seat === undefined) apply(match, freeSeat(world) ?? 0, { type: "take-seat" });
  else if (kind === "leave") must(match, { type: "leave-seat" }, seat);
  else if (kind === "act") act(match, seat);
  else if (kind === "build") apply(match, seat, { type: "place", tower: "gun", x: world.towers.length % 39, y: 0 });
  else {
    runUntil(match, () => world.waves.length === 0);
    must(match, { type: "next-wave", wave: world.wave + 1 }, seat);
    run(match, 1);
  }
}

test.each([
  ["an income for each seat", undefined],
  ["gentle creeps for teams", EDGES.gentle],
  ["harsh creeps for teams", EDGES.harsh],
])(
  "with %s, no order of joins, rests and leaves gives more gold for the creeps' strength than playing straight",
  (_, edges) => {
    const seen = new Set<string>();
    const property = fc.property(moves, fc.integer({ min: 1, max: 4 }), fc.boolean(), (list, seats, isShared) => {
      const match = teamArena(
        {
          teamIncome: edges && INCOMES.slice(1),
          modes: { normal: { name: "Normal", gold: START, lives: 1000, teamEdge: edges?.slice(1) } },
          waves: Array.from({ length: 80 }, () => [{ creep: "runner" }]),
        },
        { seats, wallets: isShared ? "shared" : "separate" },
      );
      const { world } = match;
      for (const move of list) {
        play(match, move);
        expect(world.seats.every(({ gold }) => Number.isInteger(gold) && gold >= 0)).toBe(true);
        for (const { standing, taken } of world.seats) seen.add(taken ? standing!.status : "left");
        const [creep] = world.creeps;
        if (!creep || counting(match).length === 0) continue;

        // Playing straight gives a lone player's gold for a lone player's creeps, but for the mode's edge. That is so
        // for a team of this size, and for the largest that would not have had more gold.
        const [earned, held, { length }] = [BOUNTY * (world.wave - 1), goldAtWork(match), counting(match)];
        const richest = INCOMES.findLastIndex((income, i) => (i + 1) * START + income * earned <= held);
        const edge = edges ? Math.max(edges[length - 1], edges[Math.max(length - 1, richest)]) : 1;
        expect(held / creep.maxHp).toBeLessThanOrEqual(((START + earned) / HP / edge) * (1 + 1e-9));
      }
    });
    fc.assert(property, { seed: 14, numRuns: 120 });
    expect([...seen].sort()).toEqual(["counts", "left", "new", "rests"]);
  },
);
