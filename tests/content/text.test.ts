import { expect, test } from "vitest";
import { readStoredPack } from "#shared/content/stored.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { PACKS } from "../support/sim.ts";

function storedWith(edit: (pack) => unknown) {
  const pack = structuredClone(PACKS.get("cookie"));
  edit(pack);
  return readStoredPack(pack);
}

test.each([
  ["control codes", "A\0\x1bnt\x07", "A  nt"],
  ["a direction mark", "\u202eAnt", "Ant"],
  ["nothing to see", "\u200b\u2800", "ant"],
  ["a loose accent", "Ka\u0308fer", "Käfer"],
  ["a joined emoji", "🧑‍🌾 <b>", "🧑‍🌾 <b>"],
  ["letters that grow when composed", "\u0958".repeat(40), "\u0915\u093c".repeat(20)],
])("a stored name with %s is fit to show, and to be stored again", (_, written, shown) => {
  const pack = storedWith(({ creeps }) => (creeps.ant.name = written));
  expect(pack.creeps.ant.name).toBe(shown);
  expect(readStoredPack(pack)).toEqual(pack);
});

test.each([
  ["Zap\u202e", "Zap\u202e", ["Zap"]],
  ["Zap", "Zap\u202e", ["Zap", "Zap 2"]],
  ["\u200b", "\u200c", ["Unnamed", "Unnamed 2"]],
])("cleaning does not change whether a branch's ability replaces the family's: %j and %j", (own, added, names) => {
  const abilities = (name: string) => [{ name, on: "damage", effects: [{ do: "kill" }] }];
  const pack = storedWith(({ towers: { monster } }) => {
    monster.abilities = abilities(own);
    monster.branches = { big: { ...monster.levels[2], name: "Big", abilities: abilities(added) } };
  });
  expect(
    tablesOf(pack)
      .specs.at(-1)!
      .abilities.map(({ name }) => name),
  ).toEqual(names);
});
