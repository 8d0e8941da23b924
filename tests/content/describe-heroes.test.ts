import { expect, test } from "vitest";
import { tablesWith } from "#shared/content/boons.ts";
import { describeBoon, forReader } from "#shared/content/describe-boons.ts";
import { combinationsOf } from "#shared/content/describe-combinations.ts";
import {
  describePower,
  favouredFamilies,
  heroFigures,
  heroTraits,
  powerFigures,
} from "#shared/content/describe-heroes.ts";
import { creepTraits, towerFigures, towerTraits } from "#shared/content/describe.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { manualWith, read } from "./files.ts";

// The manual's pack, whose numbers no tuning moves.
const { pack } = read(manualWith()) as { pack: Pack };
const { towers, creeps, heroes, powers } = tablesOf(pack);
const cook = heroes.get("cook")!;
const lines = (traits) => traits.map(({ name, text }) => `${name}: ${text}`);

test("a hero's figures are those of its rank, with no word of what a rank adds", () => {
  expect(heroFigures(cook, 4)).toMatchObject({ Health: "200", Damage: "24", Rate: "1.25 / s", Blocks: "2 creeps" });
  expect(lines(heroTraits(pack, cook, 4))).toEqual([
    "Favour: Applies Sugar rush to towers (Monster, Sling) within 4 cells: +20% attack speed.",
    "Sharp eyes: Reveals hidden creeps within 4 cells.",
    "Returns: At the keep, 15 s after falling.",
  ]);
  expect(favouredFamilies(cook)).toEqual(["monster", "sling"]);
});

test("a power is told at its hero's rank", () => {
  expect(describePower(pack, powers.get("toast")!, 4)).toBe("Deals 40 spell damage (fire).");
  expect(describePower(pack, powers.get("butter")!, 4)).toBe(
    "Every second for 4 s, applies Buttered for 5 s: −25% speed; fire sets off Fry-up.",
  );
});

test("a lasting power's damage is added up over its pulses, at its strength", () => {
  const lasting = { ...powers.get("toast")!, lasts: 1, strength: 1.5 };
  expect(powerFigures(lasting)["Total damage"]).toBe(String(3 * 20 * 1.5));
  expect(describePower(pack, lasting)).toBe("Every 0.5 s for 1 s, deals 30 spell damage (fire).");
});

test.each([
  ["big-pan", "Your hero: +1 creep blocked, +0.8 cells of splash."],
  ["burnt-toast", "Toast: −25% cooldown. Also stuns creeps for 1 s."],
  ["hot-goo", "Everyone's towers (Monster): +1 bounce, hits count as fire."],
])("the boon %s says whom it is for, and what they gain", (id, text) => {
  expect(describeBoon(pack, pack.boons[id])).toBe(text);
});

test("a boon that someone else has taken is told as theirs", () => {
  const words = "Your hero's kills bring your powers back. Yourself aside.";
  expect(forReader(words, true)).toBe("Their hero's kills bring their powers back. Yourself aside.");
  expect(forReader(words, false)).toBe(words);
});

test("what a boon gives shows in the tooltips of its gainers", () => {
  const kit = tablesWith(pack, ["hot-goo", "burnt-toast"]);
  expect(lines(towerTraits(pack, kit.towers.get("monster")!))).toEqual([
    "Fire: Sets off Fry-up.",
    "Bounce: Once, losing 25%.",
  ]);
  expect(powerFigures(kit.powers.get("toast")!).Cooldown).toBe("30 s");
});

test("a combination names its condition, its element, its effect and both its makers", () => {
  expect(combinationsOf(pack, 4)).toEqual([
    {
      name: "Fry-up",
      buff: "buttered",
      condition: "Buttered",
      slot: 0,
      elements: ["fire"],
      effect: "Deals 60 spell damage.",
      leftBy: { powers: ["butter"], heroes: [], towers: [] },
      setOffBy: { powers: ["toast"], heroes: [], towers: [] },
    },
  ]);
});

test.each([
  [
    "tin",
    { Soldiers: "2", "Soldier health": "40" },
    "Soldiers: Each stops a ground creep, and is back 8 s after falling.",
  ],
  ["tacks", { Traps: "4", Hits: "ground" }, "Traps: Laid on the road in range, and sprung by any ground creep."],
  ["skewer", { Pierces: "3 creeps" }, "Blind spot: Aims at nothing within 1.3 cells."],
  ["skewer", {}, "Dent: On every 2nd attack, applies Dented for 8 s: −10% armour; stacks up to 3 times."],
  ["jar", {}, "Rising price: +50% for each one that the team has standing."],
])("the tower %s tells what is special about it", (id, figures, line) => {
  expect(towerFigures(towers.get(id)!)).toMatchObject(figures);
  expect(lines(towerTraits(pack, towers.get(id)!))).toContain(line);
});

test.each([
  ["mite", "Hidden: Nothing aims at it until it is revealed or blocked."],
  ["stag", "Barrier: Soaks up damage worth 50% of its health."],
  ["stag", "Next phase: Becomes Angry Stag Beetle at 40% health."],
  ["angry-stag", "Immune: Cannot be slowed or stunned."],
])("the creep %s tells what is special about it", (id, line) => {
  expect(lines(creepTraits(pack, creeps.get(id)!))).toContainEqual(expect.stringContaining(line));
});
