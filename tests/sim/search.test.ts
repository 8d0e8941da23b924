import fc from "fast-check";
import { expect, test } from "vitest";
import { botMatch } from "#shared/bots/play.ts";
import { canHit } from "#shared/content/defences.ts";
import { HITS } from "#shared/content/words.ts";
import { distance } from "#shared/sim/geometry.ts";
import { kindOf, positionOf } from "#shared/sim/match.ts";
import { creepsInRange, creepsWithin, isWithin } from "#shared/sim/search.ts";
import { PACKS } from "../support/sim.ts";

function plainSearch(match, centre, radius, hits) {
  return match.world.creeps.filter(
    (creep) => canHit(hits, kindOf(match, creep)) && isWithin(match, creep, centre, radius),
  );
}
const ids = (creeps) => creeps.map(({ id }) => id);

test.each(["oasis", "glacier", "caldera"])(
  "on %s, the search by stretches finds what checking every creep finds",
  (map) => {
    const { match, tick } = botMatch(PACKS.get("frontier")!, { map, mode: "easy", seed: 4, seats: 4 }, "novice");
    let found = 0;
    const circle = fc.record({ x: fc.nat(840), y: fc.nat(510), radius: fc.nat(250), hits: fc.constantFrom(...HITS) });
    const property = fc.property(circle, ({ radius, hits, ...centre }) => {
      for (let i = 0; i < 13; i++) tick();
      // The second circle has a creep exactly on its rim.
      const onRim = match.world.creeps[0] ? distance(centre, positionOf(match, match.world.creeps[0])) : 0;
      for (const reach of [radius, onRim]) {
        const expected = ids(plainSearch(match, centre, reach, hits));
        expect(ids(creepsWithin(match, centre, reach, hits))).toEqual(expected);
        found += expected.length;
      }
      for (const tower of match.world.towers) {
        expect(ids(creepsInRange(match, tower, hits))).toEqual(ids(plainSearch(match, tower, tower.range, hits)));
      }
    });
    fc.assert(property, { seed: 8, numRuns: 600 });
    expect(found).toBeGreaterThan(300);
  },
);
