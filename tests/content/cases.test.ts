import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { formatFault } from "#shared/content/check/faults.ts";
import { checkPack } from "#shared/content/check/pack.ts";
import { readStoredPack } from "#shared/content/stored.ts";
import { checkFolder } from "../../server/pack-folder.ts";
import { PACKS } from "../support/sim.ts";

const check = (name: string) => checkFolder(`tests/cases/files/${name}`);

test.each([...PACKS.keys()])("the built-in %s has no warning", (id) => {
  expect(checkFolder(`shared/packs/${id}`).warnings).toEqual([]);
});

test.each(readdirSync("tests/fixtures/packs-1"))("the files of %s in format 1 still pass", (id) => {
  expect(checkFolder(`tests/fixtures/packs-1/${id}`)).toMatchObject({ pack: { id } });
});

test.each([
  ["omap-crash", /^pack.yaml:7: growth: .*the tag .*omap" is not allowed/],
  ["open-quote-line", /^creeps.yaml:3: .*' here is not closed.*needs double quotes/],
  ["bracket-text", /^creeps.yaml:3: .*starts with \[ needs double quotes/],
])("%s has one fault, with its line and its cure", (name, fault) => {
  const report = check(name);
  expect("faults" in report && report.faults.map(formatFault)).toEqual([expect.stringMatching(fault)]);
});

test.each([
  ["curly-inside", []],
  ["map-dropped", [/^maps\/quay.txt: is not read/]],
  ["dotted-thousand", [/^creeps.yaml:20: kraken.hp: .*write 1500 or 1.5/, /^pack.yaml:15: .*write 1000 or 1,/]],
  ["percent-as-whole", [/^buffs.yaml:7: .*-4000%.*write -0.4/]],
  ["upgrade-no-damage", [/^towers.yaml:8: harpoon.levels\[2\].damage: is 0 after the upgrade, and was 20/]],
  ["text-pack", Array(6).fill(/name: holds marks that cannot be shown/)],
])("%s loads with its warnings, and opens from a record or the store", (name, warnings) => {
  const report = check(name);
  expect(report.warnings.map(formatFault)).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
  expect(structuredClone(report)).toEqual(report);
  const stored = JSON.parse(JSON.stringify(report["pack"]));
  expect(checkPack(stored)).toEqual({ pack: stored });
  expect(readStoredPack(stored)).toEqual(stored);
});
