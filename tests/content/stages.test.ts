import { describe, expect, test } from "vitest";
import { formatFault } from "#shared/content/check/faults.ts";
import { checkStages } from "#shared/content/check/stages.ts";
import { readPack } from "#shared/content/read.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { variantOf } from "#shared/content/variants/variant.ts";
import { type Edit, faultsIn, manualWith, read } from "./files.ts";

function played(stage: string, challenge: boolean, ...edits: Edit[]) {
  const { pack } = read(manualWith(...edits)) as { pack: Pack };
  const variant = variantOf(pack, { map: "picnic", mode: "normal", stage, challenge });
  return { pack, variant, waves: variant.maps.picnic.waves };
}

/** The faults and warnings that `check` prints, without their line numbers. */
function checked(...edits: Edit[]) {
  const files = new Map(Object.entries(manualWith(...edits)).map(([path, text]) => [path, Buffer.from(text)]));
  const report = readPack("cookie", files, checkStages);
  const lines = (faults) => faults.map((fault) => formatFault({ ...fault, line: undefined }));
  return { faults: lines("faults" in report ? report.faults : []), warnings: lines(report.warnings) };
}

describe("a stage", () => {
  test("has only its own towers, and the map's waves up to its last", () => {
    const { pack, variant, waves } = played("first-bite", false);
    expect(Object.keys(pack.towers).length).toBeGreaterThan(1);
    expect(Object.keys(variant.towers)).toEqual(["monster"]);
    expect(waves).toEqual(pack.maps.picnic.waves.slice(0, 2));
  });

  test("multiplies each wave's groups by its `waveHp`, a repeated group too, and leaves later waves alone", () => {
    const hpOf = (list: string) =>
      played("last-crumb", false, ["stages.yaml", "[1, 1.5]", list], ["stages.yaml", "delay: 5", "hp: 2"])
        .waves.flat()
        .map(({ hp }) => hp);
    expect(hpOf("[0.5, 1.5]")).toEqual([0.5, 1.5, 3]);
    expect(hpOf("[4]")).toEqual([4, 1, 2]);
  });

  test("changes only the fields of the mode that it names, and has the pack's boon offers unless it has its own", () => {
    const { pack, variant } = played("last-crumb", false);
    expect(variant.modes.normal).toEqual({ ...pack.modes.normal, gold: 600 });
    expect(variant.boonOffers).toBe(pack.boonOffers);
    expect(played("last-crumb", false, ["stages.yaml", "stars: 2", "boonOffers: 7"]).variant.boonOffers).toBe(7);
  });

  test("as its challenge has its twists and its `hp`", () => {
    const { variant, waves } = played("first-bite", true);
    expect([variant.modes.normal.hp, waves[0][0].count]).toEqual([0.8, 20]);
  });
});

test.each<[...Edit, string]>([
  ["stages.yaml", "region: park", "region: prak", 'first-bite.region: unknown region "prak"; did you mean "park"?'],
  ["stages.yaml", "map: picnic", "map: picnik", 'first-bite.map: unknown map "picnik"; did you mean "picnic"?'],
  ["stages.yaml", "mode: normal", "mode: brutal", 'first-bite.mode: unknown mode "brutal"; choose from normal'],
  ["stages.yaml", "[monster]", "[mobster]", 'first-bite.towers[1]: unknown tower "mobster"'],
  ["stages.yaml", "[sugar-rush]", "[sugar-rash]", 'first-bite.challenge.twists[1]: unknown twist "sugar-rash"'],
  ["stages.yaml", "creep: roach", "creep: poach", 'last-crumb.mapChanges.waves[2][2].creep: unknown creep "poach"'],
  [
    "stages.yaml",
    "    waves:",
    "    towers: [{ tower: mobster, at: [10, 2] }]\n    waves:",
    'last-crumb.mapChanges.towers[1].tower: unknown tower "mobster"',
  ],
  ["twists.yaml", "look: boot", "look: boot\n  towers: { only: [mobster] }", 'only[1]: unknown tower "mobster"'],
  ["twists.yaml", "hp: 0.8", "hp: 0.8, clashes: [diet]", 'sugar-rush.daily.clashes[1]: unknown twist "diet"'],
])("in %s, a bad name in place of `%s` is one fault that names it", (file, from, to, fault) => {
  const faults = faultsIn(manualWith([file, from, to]));
  expect(faults).toEqual([expect.stringContaining(fault)]);
  expect(faults[0]).toMatch(new RegExp(`^${file}:\\d+: `));
});

describe("`check`", () => {
  test("finds nothing in the manual's stages", () => {
    expect(checked()).toEqual({ faults: [], warnings: [] });
  });

  test("tells a fault in a stage's own waves at its field, though the pack loads", () => {
    const edit: Edit = ["stages.yaml", "delay: 5", "route: 2"];
    expect(faultsIn(manualWith(edit))).toEqual([]);
    expect(checked(edit).faults).toEqual([
      "stages.yaml: last-crumb.mapChanges.waves[2][2].route: there is no route 2; the map has 1",
    ]);
  });

  test("tells of a challenge whose twist leaves the stage no tower", () => {
    const other = Object.keys(played("first-bite", false).pack.towers)[1];
    expect(checked(["twists.yaml", "look: boot", `look: boot\n  towers: { only: [${other}] }`]).faults).toEqual([
      "stages.yaml: first-bite.challenge: it cannot be played: no tower is left",
    ]);
  });

  test("warns of numbers in `waveHp` for waves that there are not, and of floods with no ford", () => {
    const floods: Edit = ["stages.yaml", "    waves:", "    floods: [1]\n    waves:"];
    expect(checked(["stages.yaml", "[1, 1.5]", "[1, 1, 1]"], floods).warnings).toEqual([
      'stages.yaml: last-crumb.mapChanges.floods: does nothing, as the map has no ford ("%")',
      "stages.yaml: last-crumb.waveHp: has 3 numbers, and the stage lists 2 waves",
    ]);
  });
});
