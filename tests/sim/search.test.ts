import fc from "fast-check";
import { expect, test } from "vitest";
import { botMatch } from "#shared/bots/play.ts";
import { canHit } from "#shared/content/defences.ts";
import { HITS } from "#shared/content/words.ts";
import { distance } from "#shared/math/geometry.ts";
import { applyBuff, doseOf, stun } from "#shared/sim/combat/buffs.ts";
import { kindOf, positionOf } from "#shared/sim/match.ts";
import { creepsInRange, creepsWithin, isWithin } from "#shared/sim/space/search.ts";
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

test.each(["glacier", "pasture"])("on %s, a sleeping tower misses no creep, however their speeds change", (map) => {
  const { match, tick } = botMatch(PACKS.get("frontier")!, { map, mode: "easy", seed: 4, seats: 4 }, "novice");
  let found = 0;
  const change = fc.record({ nth: fc.nat(), what: fc.constantFrom("sprint", "chill", "stun"), ticks: fc.nat(40) });
  const property = fc.property(change, ({ nth, what, ticks }) => {
    const creep = match.world.creeps[nth % match.world.creeps.length];
    if (creep && what === "stun") stun(match, creep, ticks);
    else if (creep) applyBuff(match, creep, doseOf(match, what, null, ticks));
    for (let i = 0; i < 10; i++) {
      tick();
      const fast = match.world.towers.map((tower) => ids(creepsInRange(match, tower, "both")));
      const plain = match.world.towers.map((tower) => ids(plainSearch(match, tower, tower.range, "both")));
      expect(JSON.stringify(fast)).toBe(JSON.stringify(plain));
      found += plain.flat().length;
    }
  });
  fc.assert(property, { seed: 8, numRuns: 600, endOnFailure: true });
  expect(found).toBeGreaterThan(1000);
});
