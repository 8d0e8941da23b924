import fc from "fast-check";
import { expect, test } from "vitest";
import { apply } from "#shared/sim/apply.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import { type Match, positionOf } from "#shared/sim/match.ts";
import { noteCommand } from "#shared/sim/team/standing.ts";
import { medley } from "../support/medley.ts";
import { moves, orderFor, play } from "../support/random-play.ts";
import { newMatch, PACKS, run, withGold } from "../support/sim.ts";

const copyOf = (match: Match) => restoreMatch(match, JSON.parse(JSON.stringify(match.world)));

/** All that decides how a match goes, but for the towers themselves. */
function standingOf(match: Match) {
  const { lives, score, seats, creeps, shots, fighters = [] } = match.world;
  return {
    lives,
    score,
    seats: seats.map(({ gold, spent, damage, hero }) => [gold, spent, damage, hero?.readyAt]),
    creeps: creeps.map((creep) => {
      const { x, y } = positionOf(match, creep);
      return [creep.id, creep.hp, creep.barrier, creep.speed, creep.buffs, Math.round(x), Math.round(y)];
    }),
    shots: shots.map(({ damage }) => damage),
    heroes: fighters.filter(({ barracks }) => barracks === 0).map(({ hp }) => hp),
  };
}

test.each([
  ["frontier", "meadow"],
  ["frontier", "glacier"],
  ["garden", "lawn"],
  ["medley", "field"],
  ["medley", "maze"],
])("in %s on %s, a match in which a purchase was undone stands as one in which it was never made", (id, map) => {
  const pack = withGold(PACKS.get(id) ?? medley, 20_000);
  const seen = { undoneAmongCreeps: 0, refused: 0 };
  for (const [seed, list] of fc.sample(moves, { seed: 4, numRuns: 6 }).entries()) {
    const match = newMatch(pack, { map, seed, seats: 2 });
    noteCommand(match, 0);
    for (const move of list) {
      play(match, [move]);
      const [tried, untouched] = [copyOf(match), copyOf(match)];
      const order = orderFor(tried, { ...move, a: move.b, b: move.a, seat: 0, kind: move.a % 2 ? "place" : "upgrade" });
      if (match.world.seats[0].standing!.status !== "counts") continue;
      // Soldiers who regroup after an upgrade may miss a creep, which is only their owner's loss.
      if (match.towers.get(order["id"])?.rally) continue;
      const bought = apply(tried, 0, order);
      if (!bought.ok) continue;
      noteCommand(untouched, 0);
      for (const each of [tried, untouched]) run(each, move.b % 60);
      const undo = { type: "sell", id: bought.id ?? order["id"], undo: (order["from"] ?? 0) + 1 } as const;
      const isUndone = apply(tried, 0, undo).ok;
      seen.refused += Number(!isUndone);
      // Laying a trap draws on chance, and so changes everyone's luck.
      if (!isUndone || tried.world.random !== untouched.world.random) continue;
      expect(standingOf(tried), JSON.stringify([seed, match.world.tick, order])).toEqual(standingOf(untouched));
      seen.undoneAmongCreeps += Number(tried.creeps.size > 0);
    }
  }
  expect(Math.min(seen.undoneAmongCreeps, seen.refused)).toBeGreaterThan(10);
});
