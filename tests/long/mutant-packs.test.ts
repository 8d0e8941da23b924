import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPack } from "#shared/content/check/pack.ts";
import { EFFECTS } from "#shared/content/effects.ts";
import { isBuildable } from "#shared/content/map/layout.ts";
import { type Pack, pack as packSchema } from "#shared/content/schema/pack.ts";
import { HITS, HOLDS, MAP_KINDS, SIZES, STATS, STRIKERS, TRIGGERS, WEAPONS } from "#shared/content/words.ts";
import { hashOf } from "#shared/math/hash.ts";
import { apply } from "#shared/sim/apply.ts";
import { manualWith, read } from "../content/files.ts";
import { allCells, newMatch, PACKS, run, withGold } from "../support/sim.ts";

const VOCABULARIES: (readonly string[])[] = [
  EFFECTS,
  HITS,
  HOLDS,
  STRIKERS,
  MAP_KINDS,
  SIZES,
  STATS,
  TRIGGERS,
  WEAPONS,
  ["target", "self", "creeps", "towers", "allies"],
];
const NUMBERS = [0, 0.01, 0.1, 1, 2, 7, 20, 100, 600, 4000, 1e6, -1, NaN];
const JUNK = [undefined, null, "", "constructor", true, [], {}, [[]], 1.5];

type Slot = [holder: object, key: string];

function slotsIn(holder: object): Slot[] {
  return Object.entries(holder).flatMap(([key, value]): Slot[] => [
    [holder, key],
    ...(typeof value === "object" && value ? slotsIn(value) : []),
  ]);
}

/** Picks a field's name first, so that rare fields change as often as common ones. */
function mutate(pack: Pack, [field, place, way, choice]: number[]) {
  const pick = <T>(items: readonly T[], n = choice) => items[n % items.length];
  const slots = slotsIn(pack);
  const key = pick([...new Set(slots.map(([, key]) => key))], field);
  const alike = slots.filter((slot) => slot[1] === key);
  const [holder] = pick(alike, place);
  const old = holder[key];
  const words = VOCABULARIES.find((words) => words.includes(old));

  if (way % 8 === 0) holder[key] = structuredClone(pick(JUNK));
  else if (typeof old === "number") holder[key] = way % 2 ? pick(NUMBERS) : old + pick([-1, 1]);
  else if (typeof old === "boolean") holder[key] = !old;
  else if (words) holder[key] = pick(words);
  else if (/^[.#=o~TR]+$/.test(old)) holder[key] = [...old].with(choice % old.length, pick([..."#.=o~"], way)).join("");
  else holder[key] = structuredClone(pick(alike)[0][key]);
}

/** Builds, upgrades and sells every kind of tower through overlapping waves, while the hero casts, walks and takes boons. */
function play(pack: Pack, seed: number) {
  const kinds = Object.keys(pack.towers);
  const [heroes, boons] = [pack.heroes, pack.boons].map(Object.keys);
  const match = newMatch(withGold(pack, 1e7), { seed, heroes: [heroes[seed % heroes.length]] });
  const { world, layout } = match;
  const entry = layout.routes[0][0];
  const away = ({ x, y }) => Math.abs(x - entry.x) + Math.abs(y - entry.y);
  const cells = allCells(layout)
    .filter((cell) => isBuildable(layout, cell))
    .sort((a, b) => away(a) - away(b));
  for (let turn = 0; turn < 40; turn++) {
    apply(match, 0, { type: "place", tower: kinds[(seed + turn) % kinds.length], ...cells[(turn * 3) % cells.length] });
    for (const { id, spec } of world.towers.filter(({ id }) => (id + turn) % 4 === 0)) {
      const { level, next } = match.tables.specs[spec];
      apply(match, 0, { type: "upgrade", id, from: level, branch: next[seed % next.length]?.branch });
    }
    if (turn % 7 === 6) apply(match, 0, { type: "sell", id: world.towers[0]?.id });
    const { hero } = world.seats[0];
    if (hero) {
      const cell = cells[turn % cells.length];
      for (const power of pack.heroes[hero.kind].powers) apply(match, 0, { type: "place", power, ...cell });
      if (turn % 10 === 0) apply(match, 0, { type: "place", hero: true, ...cell });
      // Offers come too seldom in so short a match.
      if (turn < Math.min(6, boons.length)) hero.offer = [boons[(seed + turn * 7) % boons.length]];
      for (const boon of hero.offer) apply(match, 0, { type: "upgrade", boon });
    }
    apply(match, 0, { type: "next-wave", wave: world.wave + 1 });
    run(match, 15);
  }
  return world;
}

/** One map, whose first waves bring every kind of creep. */
function compact(pack: Pack, seed: number): Pack {
  const maps = Object.values(pack.maps);
  const map = maps[seed % maps.length];
  const parade = Object.keys(pack.creeps).map((creep) => ({
    creep,
    count: 2,
    interval: 1,
    delay: 0,
    route: "each",
    hp: 1,
  }));
  return JSON.parse(
    JSON.stringify({
      ...pack,
      // They name the maps that are left out.
      stages: {},
      maps: {
        only: {
          ...map,
          notes: map.notes.slice(0, 1).map((note) => ({ ...note, wave: 1 })),
          // A wave has at most 32 groups, so the rest of the kinds join the second.
          waves: [parade.slice(0, 32), ...map.waves.slice(0, 1).map((wave) => [...parade.slice(32), ...wave])],
        },
      },
    }),
  );
}

const ofManual = (read(manualWith()) as { pack: Pack }).pack;

test.each<[string, Pack]>([...PACKS, ["the manual's pack", ofManual]])(
  "a mutant of %s that passes its check plays to a sound world",
  (_, original) => {
    const dice = fc.noBias(fc.nat(1e6));
    const mutations = fc.array(fc.tuple(dice, dice, dice, dice), { minLength: 1, maxLength: 4 });
    let played = 0;
    const property = fc.property(mutations, dice, (changes, seed) => {
      const mutant = compact(original, seed);
      for (const change of changes) mutate(mutant, change);
      const checked = checkPack(mutant);
      if ("faults" in checked) return;
      played++;
      expect(packSchema.parse(mutant)).toEqual(checked.pack);
      // Hashing refuses any number that is not finite.
      hashOf(play(checked.pack, seed));
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
    expect(played).toBeGreaterThan(40);
  },
);

test("a value that is no pack gets faults, never an exception", () => {
  const property = fc.property(
    fc.jsonValue(),
    fc.constantFrom("towers", "creeps", "maps", "buffs", "heroes", "powers", "boons"),
    (value, table) => {
      expect(checkPack(value)).toHaveProperty("faults");
      expect(checkPack({ ...PACKS.get("garden"), [table]: { odd: value } })).toHaveProperty("faults");
    },
  );
  fc.assert(property, { seed: 3 });
});
