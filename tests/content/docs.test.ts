import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { tablesWith } from "#shared/content/boons.ts";
import { combinationsOf } from "#shared/content/describe-combinations.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { generatedFiles } from "../../scripts/pack-reference.ts";
import { PACKS } from "../support/sim.ts";
import { faultsIn, filesIn, filesOf, manual, read, warningsIn } from "./files.ts";

test("the manual's steps make exactly the built-in cookie", () => {
  expect(read(filesIn(manual.split("## Going further")[0]))).toEqual({ pack: PACKS.get("cookie"), warnings: [] });
});

test("the manual's further examples can be added to cookie", () => {
  const files = filesIn(manual);
  expect(Object.keys(files)).toContain("maps/crumbs.yaml");
  expect(warningsIn(files)).toEqual([]);
});

test("the manual's examples make a combination, which a team's boon lets towers set off", () => {
  const { pack } = read(filesIn(manual)) as { pack: Pack };
  expect(combinationsOf(pack, 0, tablesWith(pack, ["hot-goo"]))).toMatchObject([
    { name: "Fry-up", leftBy: { powers: ["butter"] }, setOffBy: { powers: ["toast"], towers: ["monster"] } },
  ]);
});

test("the manual's team income can take the place of `teamHp`", () => {
  const files = filesIn(manual);
  const rules = files["pack.yaml"].replace(/^teamHp.*/m, /^teamIncome.*/m.exec(manual)![0]);
  expect(read({ ...files, "pack.yaml": rules })).toMatchObject({ pack: { teamIncome: { 6: 3 } }, warnings: [] });
});

test("the manual's lanes can be added once the towers have hit points", () => {
  const cookie = filesOf("cookie");
  const towers = cookie["towers.yaml"].replaceAll("cost:", "hp: 9, cost:");
  expect(
    faultsIn({ ...cookie, "towers.yaml": towers, "maps/table.yaml": /name: Table[^`]*/.exec(manual)![0] }),
  ).toEqual([]);
});

test.each([...generatedFiles()])("%s is what `npm run reference` writes", (path, text) => {
  expect(readFileSync(path, "utf8")).toBe(text);
});

test.each([...PACKS.keys()])("every file of %s points editors to a schema", (id) => {
  for (const [path, text] of Object.entries(filesOf(id))) {
    const schema = /^# yaml-language-server: \$schema=(.+)/.exec(text)?.[1] ?? "missing";
    expect(existsSync(join("shared/packs", id, dirname(path), schema)), path).toBe(true);
  }
});
