import { expect, test } from "vitest";
import { answersTo } from "#shared/content/answers.ts";
import { canHit } from "#shared/content/defences.ts";
import { revealersOf } from "#shared/content/describe-combinations.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { PACKS } from "../support/sim.ts";

test.each([...PACKS.values()])("in $id, every creep has answers, each of which can hit or reveal it", (pack) => {
  const revealers = Object.values(revealersOf(pack)).flat();
  for (const creep of tablesOf(pack).creepSpecs) {
    const { towers, heroes } = answersTo(pack, creep);
    const reveals = ({ kind }) => creep.hidden && revealers.includes(kind);
    const useless = [...towers, ...heroes].filter((each) => !reveals(each) && !canHit(each.weapon!.hits, creep));
    expect([towers.length > 0, useless], creep.kind).toEqual([true, []]);
    expect(reveals(towers[0]), creep.kind).toBe(creep.hidden);
  }
});
