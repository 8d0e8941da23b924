import { expect, test } from "vitest";
import { Findings } from "#shared/content/check/faults.ts";
import { checkStages } from "#shared/content/check/stages.ts";
import { revealersOf } from "#shared/content/describe-combinations.ts";
import { onOpenFronts } from "#shared/sim/team/fronts.ts";
import { chooseVariant } from "../../server/variants.ts";
import { newMatch, PACKS } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;
const stages = Object.entries(frontier.stages).map(([id, row]) => {
  const { waves } = { ...frontier.maps[row.map], ...row.mapChanges };
  const creeps = [...new Set(waves.flat().map(({ creep }) => creep))];
  return { ...row, id, waves, creeps, families: row.towers ?? Object.keys(frontier.towers) };
});

/** What a stage has that none before it had. */
function newIn(index: number, of: (stage: (typeof stages)[number]) => string[]) {
  const met = new Set(stages.slice(0, index).flatMap(of));
  return of(stages[index]).filter((each) => !met.has(each));
}

test("24 stages, six to each of four regions in turn, are on 20 maps, with the first 8 among them", () => {
  expect(Object.keys(frontier.regions)).toHaveLength(4);
  expect(stages.map(({ region }) => region)).toEqual(Object.keys(frontier.regions).flatMap((id) => Array(6).fill(id)));
  const maps = [...new Set(stages.map(({ map }) => map))];
  expect(maps.length).toBeGreaterThanOrEqual(20);
  expect(maps).toEqual(expect.arrayContaining("meadow oasis pass pasture fen dunes glacier caldera".split(" ")));
});

test("every stage and challenge can be played, and gets no warning", () => {
  const found = new Findings();
  checkStages(frontier, found);
  expect([...found.faults, ...found.warnings]).toEqual([]);
});

test("each stage has a story and a headline of its own, and a map, family or creep that is new", () => {
  for (const field of ["name", "description", "brings"]) {
    expect(new Set(stages.map((stage) => stage[field]).filter(Boolean)).size, field).toBe(stages.length);
  }
  const stale = stages.filter((_, i) => !newIn(i, ({ map, families, creeps }) => [map, ...families, ...creeps])[0]);
  expect(stale.map(({ id }) => id)).toEqual([]);
});

test("the first stage has three towers, heroes and one boon", () => {
  expect(stages[0]).toMatchObject({ id: "first-light", families: ["archer", "cannon", "ice"], boonOffers: 1 });
});

test("after it, a stage adds at most one family and two creeps, takes no family away, and all come in the end", () => {
  for (const [i, { id, families }] of [...stages.entries()].slice(1)) {
    expect(newIn(i, (stage) => stage.families).length, id).toBeLessThanOrEqual(1);
    expect(newIn(i, (stage) => stage.creeps).length, id).toBeLessThanOrEqual(2);
    expect(families, id).toEqual(expect.arrayContaining(stages[i - 1].families));
  }
  expect(stages.at(-1)!.families).toEqual(Object.keys(frontier.towers));
});

test("every maze comes with walls", () => {
  const mazes = stages.filter(({ map }) => frontier.maps[map].kind === "maze");
  expect(mazes.map(({ families }) => families.includes("wall"))).toEqual([true, true, true]);
});

test("hidden creeps come with a tower that reveals them, in a challenge too", () => {
  const lamps = revealersOf(frontier).towers;
  const blind = stages.filter(({ families, creeps, challenge }) => {
    const twists = challenge!.twists.map((id) => frontier.twists[id]);
    const hides = creeps.some((id) => frontier.creeps[id].hidden) || twists.some((twist) => twist.creeps?.hidden);
    const left = families.filter((family) => twists.every(({ towers }) => towers?.only?.includes(family) ?? true));
    return hides && !lamps.some((lamp) => left.includes(lamp));
  });
  expect(blind.map(({ id }) => id)).toEqual([]);
});

test.each(Object.keys(frontier.regions))("%s ends with a boss that comes nowhere else, and an ending", (region) => {
  const last = stages.findLast((stage) => stage.region === region)!;
  const bosses = last.waves.at(-1)!.filter(({ creep }) => frontier.creeps[creep].size === "boss");
  expect(bosses).toHaveLength(1);
  const [{ creep: boss }] = bosses;
  const { pack, map, mode } = chooseVariant(PACKS, { stage: last.id });
  const { groups, fronts } = onOpenFronts(
    newMatch(pack, { map, mode, seats: 8 }),
    last.waves.at(-1)!,
    last.waves.length,
  );
  // Eight seats meet only the one, at its full strength.
  expect([groups.find(({ creep }) => creep === boss)!.count, fronts!.crowd]).toEqual([1, 1]);
  const elsewhere = [...stages.filter((stage) => stage !== last), ...Object.values(frontier.maps)];
  expect(elsewhere.flatMap(({ waves }) => waves.flat().map(({ creep }) => creep))).not.toContain(boss);
  expect(frontier.creeps[boss].endless).toBeUndefined();
  expect(Object.values(frontier.creeps).filter(({ look }) => look === frontier.creeps[boss].look)).toHaveLength(1);
  expect(last.ending).not.toBe("");
});

test("one star a stage opens the first region, and one and two by turns open all", () => {
  expect(stages.filter(({ stars }, won) => stars > (won < 6 ? won : Math.ceil(won * 1.5)))).toEqual([]);
  expect(stages.some(({ stars }, won) => stars > won)).toBe(true);
});

test("each challenge has one or two twists, no two have the same, and a twist names only towers that are there", () => {
  const sets = stages.map(({ challenge }) => challenge!.twists.toSorted());
  expect(sets.filter(({ length }) => length > 2)).toEqual([]);
  expect(new Set(sets.map(String)).size).toBe(stages.length);
  stages.forEach(({ id, families }, i) => {
    const named = sets[i].flatMap((twist) => frontier.twists[twist].towers?.only ?? []);
    expect(families, id).toEqual(expect.arrayContaining(named));
  });
});
