import { expect, test, vi } from "vitest";
import type { ZodObject } from "zod";
import { playKeyOf } from "#shared/content/play-key.ts";
import { loadPack } from "../../server/packs.ts";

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
