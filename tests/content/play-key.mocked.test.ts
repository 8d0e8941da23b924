import { describe, expect, test, vi } from "vitest";
import type { ZodObject } from "zod";
import { playKeyOf } from "#shared/content/play-key.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { loadPack } from "../../server/packs.ts";
import { manualWith, read } from "./files.ts";

const frontier = loadPack("tests/fixtures/packs-1/frontier");
const MEADOW = "3beb7764b7c6a0a9";

function keyAfter(edit: (pack) => unknown, mode = "normal") {
  const pack = structuredClone(frontier);
  edit(pack);
  return playKeyOf(pack, "meadow", mode);
}

const reversed = (table: object) => Object.fromEntries(Object.entries(table).reverse());
const redraw = (from: string, to: string) => (pack) =>
  (pack.maps.meadow.rows[0] = pack.maps.meadow.rows[0].replace(from, to));

test("the keys that high scores are stored under never drift", () => {
  expect(playKeyOf(frontier, "meadow", "normal")).toBe(MEADOW);
  expect(playKeyOf(frontier, "pasture", "endless")).toBe("a10d52ced33797ef");
});

test.each<[string, (pack) => unknown]>([
  ["the pack's own words", (pack) => Object.assign(pack, { id: "a", name: "A", description: "", currency: "energy" })],
  ["a tower's name and look", ({ towers }) => Object.assign(towers.ice, { name: "A", look: "archer" })],
  ["a shot's look", ({ towers }) => Object.assign(towers.ice.weapon, { look: "arrow", shown: 9 })],
  ["the look of a branch's shot", ({ towers }) => (towers.fire.branches.inferno.weapon = { look: "arrow" })],
  ["an ability's name", ({ creeps }) => (creeps.troll.abilities[0].name = "A")],
  ["a creep's look", ({ creeps }) => Object.assign(creeps.orc, { look: "rat", flock: true })],
  ["a buff's name and look", ({ buffs }) => Object.assign(buffs.chill, { name: "A", look: "burn" })],
  ["the map's biome and place", ({ maps }) => Object.assign(maps.meadow, { biome: "picnic", order: 9 })],
  ["a rock in place of a tree", redraw("T", "R")],
  ["another map", ({ maps }) => delete maps.fen],
  ["another mode", ({ modes }) => modes.hard.gold++],
  ["a creep that never comes here", ({ creeps }) => creeps.treant.hp++],
  ["a buff that only such a creep has", ({ buffs }) => buffs.bark.seconds++],
  ["growth that the map overrides", ({ growth }) => growth.linear++],
  ["the draw, where no wave is drawn", (pack) => pack.creeps.orc.endless.weight++ + pack.endlessGroups++],
  ["a factor of 1 left unsaid", ({ damageTable }) => delete damageTable.pierce.hide],
  ["the order of rows", (pack) => ["towers", "creeps", "buffs"].map((id) => (pack[id] = reversed(pack[id])))],
])("the key stays through a change to %s", (_, edit) => {
  expect(keyAfter(edit)).toBe(MEADOW);
});

test.each<[string, (pack) => unknown]>([
  ["a tower's cost", ({ towers }) => towers.ice.levels[2].cost++],
  ["a tower's targeting", ({ towers }) => (towers.ice.targeting = "last")],
  ["a branch's weapon, to a default", ({ towers }) => (towers.archer.branches.volley.weapon.targets = 1)],
  ["a creep that another spawns", ({ creeps }) => creeps.droplet.hp++],
  ["a buff of a tower", ({ buffs }) => buffs.burn.periodic.every++],
  ["a buff of a creep", ({ buffs }) => buffs.sprint.seconds++],
  ["the damage table", ({ damageTable }) => (damageTable.pierce.hide = 2)],
  ["the mode", ({ modes }) => modes.normal.lives++],
  ["the map's growth", ({ maps }) => delete maps.meadow.growth],
  ["a wave", ({ maps }) => maps.meadow.waves[3].reverse()],
  ["the ground that can be built on", redraw("T", ".")],
  ["the pacing", ({ pacing }) => pacing.bonus++],
])("the key changes with %s", (_, edit) => {
  expect(keyAfter(edit)).not.toBe(MEADOW);
});

test("where waves are drawn, the order of the creeps counts", () => {
  expect(keyAfter((pack) => (pack.creeps = reversed(pack.creeps)), "endless")).not.toBe(keyAfter(() => {}, "endless"));
});

test("an ability's name counts only by what a branch replaces with it", () => {
  const named = (own: string, added: string) =>
    keyAfter(({ towers: { ice } }) => {
      ice.abilities[0].name = own;
      ice.branches.blizzard.abilities = [{ ...ice.abilities[0], name: added, chance: 0.5 }];
    });
  expect(named("A", "A")).toBe(named("B", "B"));
  expect(named("A", "B")).toBe(named("B", "C"));
  expect(named("A", "A")).not.toBe(named("A", "B"));
});

test("a new field counts only once it leaves its default", async () => {
  vi.resetModules();
  vi.doMock("#shared/content/schema/creep.ts", async (original) => {
    const { z } = await import("zod");
    return { creep: (await original<{ creep: ZodObject }>()).creep.extend({ stealth: z.number().default(3) }) };
  });
  const later = await import("#shared/content/play-key.ts");
  const pack = (await import("#shared/content/stored.ts")).readStoredPack(frontier);
  expect(pack.creeps.orc["stealth"]).toBe(3);
  expect(later.playKeyOf(structuredClone(pack), "meadow", "normal")).toBe(MEADOW);
  pack.creeps.orc["stealth"] = 4;
  expect(later.playKeyOf(pack, "meadow", "normal")).not.toBe(MEADOW);
});

describe("with heroes", () => {
  const { pack: withHeroes } = read(manualWith()) as { pack: Pack };
  withHeroes.heroes.waiter = { ...structuredClone(withHeroes.heroes.cook), powers: [] };
  const differsAfter = (edit: (pack) => unknown, map = "blanket", before: (pack) => unknown = () => {}) => {
    const pack = structuredClone(withHeroes);
    before(pack);
    const changed = structuredClone(pack);
    edit(changed);
    return playKeyOf(changed, map, "normal") !== playKeyOf(pack, map, "normal");
  };
  const sharesIncome = (pack) => (pack.teamIncome = Array(7).fill(2));
  const edge = (pack) => (pack.modes.normal.teamEdge = Array(7).fill(2));

  test.each<[string, (pack) => unknown]>([
    ["a hero's words and look", ({ heroes }) => Object.assign(heroes.cook, { name: "A", job: "B", look: "healer" })],
    ["a power's words and look", ({ powers }) => Object.assign(powers.toast, { description: "A", look: "dawn" })],
    ["a boon's words and look", ({ boons }) => Object.assign(boons["big-pan"], { name: "A", look: "eye" })],
    ["a combination's name", ({ buffs }) => (buffs.buttered.abilities[0].name = "A")],
    ["the soldiers' look", ({ towers }) => (towers.tin.squad.look = "paladin")],
    ["a level's description", ({ towers }) => (towers.tin.levels[0].description = "A")],
    ["a note's message", ({ maps }) => (maps.blanket.notes[0].message = "A")],
    ["a note that pays nothing", ({ maps }) => maps.blanket.notes.unshift({ wave: 1, message: "A", reward: 0 })],
    ["a power that no hero has", ({ powers }) => (powers.spare = { ...powers.toast })],
    ["the order of powers and boons", (pack) => ["powers", "boons"].map((id) => (pack[id] = reversed(pack[id])))],
    ["an edge that is passed over", edge],
  ])("the key stays through a change to %s", (_, edit) => {
    expect(differsAfter(edit)).toBe(false);
  });

  test.each<[string, (pack) => unknown]>([
    ["a hero's hit points", ({ heroes }) => heroes.waiter.hp++],
    ["the order of the heroes", (pack) => (pack.heroes = reversed(pack.heroes))],
    ["a power", ({ powers }) => powers.toast.cooldown++],
    ["a buff that only a power applies", ({ buffs }) => buffs.buttered.seconds++],
    ["a boon", ({ boons }) => boons["big-pan"].blocks++],
    ["the number of offers", (pack) => pack.boonOffers++],
    ["a squad", ({ towers }) => towers.tin.squad.returns++],
    ["a creep's next phase", ({ creeps }) => creeps["angry-stag"].speed++],
    ["a front", ({ maps }) => maps.blanket.fronts[0].seats++],
    ["a reward", ({ maps }) => maps.blanket.notes[0].reward++],
    ["the team's income", sharesIncome],
  ])("the key changes with %s", (_, edit) => {
    expect(differsAfter(edit)).toBe(true);
  });

  test("beside a team's income the edge counts, and `teamHp` does not", () => {
    expect([edge, (pack) => pack.teamHp[0]++].map((edit) => differsAfter(edit, "blanket", sharesIncome))).toEqual([
      true,
      false,
    ]);
  });

  test("scenery counts by whether a hero can cross it", () => {
    const treeTo =
      (mark: string) =>
      ({ maps: { picnic } }) =>
        (picnic.rows[0] = picnic.rows[0].replace("T", mark));
    expect([".", "R"].map((mark) => differsAfter(treeTo(mark), "picnic"))).toEqual([true, false]);
  });
});
