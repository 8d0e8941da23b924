import { expect, test } from "vitest";
import { canHit } from "#shared/content/defences.ts";
import { crowdingTraits, towerFigures, towerTraits } from "#shared/content/describe.ts";
import { countersOf } from "#shared/content/matchups.ts";
import { findSpec, tablesOf } from "#shared/content/tables.ts";
import { classic, PACKS } from "../support/sim.ts";
import { tooltipsOf } from "./tooltips.ts";

const frontier = PACKS.get("frontier")!;
const { towers, creeps } = tablesOf(frontier);
const trait = (traits, name) => traits.find((each) => each.name === name)?.text;

test("a tower's figures are its table's numbers, in cells and seconds", () => {
  const spec = findSpec(tablesOf(classic), { kind: "mortar", level: 1 });
  expect(towerFigures(spec)).toEqual({ Damage: "8", Rate: "0.75 / s", Hits: "ground", Range: "6 cells" });
});

test.each([
  ["ice", "Chill", 0, "On hit, applies Chilled for 1 s: −50% speed."],
  ["glaive", "Bonus", 5, "+35% (+1% a rank) damage against mass creeps."],
  ["sniper", "Critical", 5, "15% (+1% a rank) chance of 2 × damage."],
  [
    "crypt",
    "Dread",
    10,
    "On attack, with a 16.5% (+0.15% a rank) chance, or 11% (+0.1% a rank) against boss creeps, applies Dread for 5 s: −15% speed.",
  ],
])("%s's %s is put in words at rank %i", (kind, name, rank, text) => {
  expect(trait(towerTraits(frontier, towers.get(kind)!, rank), name)).toBe(text);
});

test("a tooltip follows an edit to the table", () => {
  const edited = structuredClone(frontier);
  edited.buffs.chill.modifiers[0].amount = -0.8;
  expect(trait(towerTraits(edited, tablesOf(edited).towers.get("ice")!), "Chill")).toContain("−80% speed");
});

test.each([...PACKS.values()])("every tooltip of $id is whole", (pack) => {
  expect(JSON.stringify(tooltipsOf(pack))).not.toMatch(/undefined|NaN|Infinity|object|null|false| {2}| [,.]|\.\./);
});

test("the counters to a creep can hurt it, and answer what is special about it", () => {
  const kinds = (creep) => countersOf(frontier, creeps.get(creep)!).map((spec) => spec.kind);
  for (const creep of creeps.values()) {
    expect(countersOf(frontier, creep).filter((spec) => canHit(spec.weapon!.hits, creep))).toHaveLength(3);
  }
  expect(kinds("crow")).toContain("missile");
  expect(kinds("knight")).toContain("cannon");
  expect(kinds("fox")).toContain("ice");
  expect(kinds("orc")).toContain("fire");
  expect(countersOf(frontier, creeps.get("golem")!).map((spec) => spec.weapon!.attack)).not.toContain("spell");
});

test("a tooltip explains a price only once a full board has raised it", () => {
  const pack = { ...frontier, crowding: { after: 20, rise: 0.1 } };
  const fire = tablesOf(pack).towers.get("fire")!;
  const [usual, raised] = [0, 8].map((more) => crowdingTraits(pack, fire, fire.cost / 100 + more));
  expect(usual).toEqual([]);
  expect(trait(raised, "Full board")).toContain("+10% in price for each tower past the team's first 20");
});
