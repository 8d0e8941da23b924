import { appendFileSync, cpSync, mkdirSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { checkCommand } from "../../server/cli/check.ts";
import { checkFolder } from "../../server/pack-folder.ts";
import { loadPack, withCustomPacks } from "../../server/packs.ts";
import { holdline, scratch, serve } from "../support/cli.ts";

function copyCookie(parent: string, id: string, files: Record<string, string> = {}) {
  const folder = join(parent, id);
  cpSync("shared/packs/cookie", folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

test("a sound pack passes, from where npm was called, whatever else lies in its folder", async () => {
  const parent = scratch();
  copyCookie(parent, "biscuit", { "._pack.yaml": "\0", "maps/._picnic.yaml": "\0", "README.md": "Hello" });
  const { code, stdout } = await holdline(["check", "biscuit/"], { INIT_CWD: parent, npm_package_name: "holdline" });
  expect(stdout).toBe("The pack biscuit has no faults: 1 tower, 3 creeps, 0 buffs, 1 map.\n");
  expect(code).toBe(0);
});

test("a broken pack exits with 1 and prints only its faults", async () => {
  const folder = copyCookie(scratch(), "biscuit", { "buffs.yaml": "\nhex: { name: Hex, look: curs }" });
  const { code, stderr } = await holdline(["check", folder]);
  expect(stderr.trim().split("\n")).toEqual([
    `${join(folder, "buffs.yaml")}:2: hex.look: unknown value "curs"; did you mean "curse"?`,
    `The pack in ${folder} has 1 fault.`,
  ]);
  expect(code).toBe(1);
});

test("a stage that cannot be played fails the check, at its line", async () => {
  const waves = "mapChanges: { waves: [[{ creep: ant, route: 2 }]] }";
  const folder = copyCookie(scratch(), "biscuit", {
    "stages.yaml": `one:\n  { name: One, brings: Ants, region: park, map: picnic, mode: normal,\n  ${waves} }`,
  });
  appendFileSync(join(folder, "pack.yaml"), "regions: { park: { name: Park } }");
  const { code, stderr } = await holdline(["check", folder]);
  expect(stderr).toContain("stages.yaml:3: one.mapChanges.waves[1][1].route: there is no route 2");
  expect(code).toBe(1);
});

test("warnings are printed, and fail the check only with --strict", async () => {
  const folder = "tests/cases/files/percent-as-whole";
  const [lenient, strict] = await Promise.all([holdline(["check", folder]), holdline(["check", "--strict", folder])]);
  expect(lenient.stderr.trim().split("\n")).toEqual([
    `${join(folder, "buffs.yaml")}:7: tangled.modifiers[1].amount: warning: -40 is read as -4000%; for -40%, write -0.4`,
    `The pack in ${folder} has 1 warning.`,
  ]);
  expect(lenient).toMatchObject({ code: 0, stdout: expect.stringMatching(/has no faults/) });
  expect(strict).toEqual({ code: 1, stdout: "", stderr: lenient.stderr });
});

test.each<[string, RegExp]>([
  ["maps/quay.txt", /rename it to maps\/quay.yaml/],
  ["maps/quay", /rename it to maps\/quay.yaml/],
  ["maps/quay.yaml.rtf", /rename it to maps\/quay.yaml/],
  ["maps/extra/quay.yaml", /move them up/],
  ["map/quay.yaml", /rename it to maps\//],
  ["Buffs.json", /one file, buffs.yaml/],
  ["towers/gun.yaml", /one file, towers.yaml/],
  ["maps/notes.txt", /^$/],
  ["maps/picnic.yaml~", /^$/],
  ["maps/shots/picnic.png", /^$/],
  ["tower.png", /^$/],
  ["ideas.txt", /^$/],
])("%s gets a warning only if it looks meant for the pack", (path, advice) => {
  const folder = copyCookie(scratch(), "biscuit");
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), "name: Quay");
  const report = checkFolder(folder);
  expect(report).toHaveProperty("pack");
  expect(report.warnings.map(({ cause }) => cause).join("\n")).toMatch(advice);
});

test.each([
  [["check"], /PACK_DIR/],
  [["serve", "--host", "127.0.0.1", "--packs", "shared/packs/cookie"], /itself a pack/],
])("%j is a wrong call", async (args, message) => {
  const { code, stderr } = await holdline(args);
  expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(message)]);
  expect(code).toBe(2);
});

test.each<[string, () => unknown, RegExp]>([
  ["checking no folder", () => checkCommand().parseAsync(["nowhere"], { from: "user" }), /nowhere: it does not exist/],
  ["checking a file", () => checkCommand().parseAsync(["package.json"], { from: "user" }), /not a folder/],
  ["serving no folder of packs", () => withCustomPacks("nowhere", () => {}), /nowhere: it does not exist/],
])("%s is a wrong call", async (_, call, message) => {
  await expect(call()).rejects.toThrow(
    expect.objectContaining({ exitCode: 2, message: expect.stringMatching(message) }),
  );
});

test("only plain files of a fit size are opened", () => {
  const odd = copyCookie(scratch(), "odd");
  mkdirSync(join(odd, "buffs.yaml"));
  symlinkSync("gone.yaml", join(odd, "maps/link.yaml"));
  expect(() => loadPack(odd)).toThrow(/not a plain file\n.*link to nothing/);
  const large = copyCookie(scratch(), "large");
  truncateSync(join(large, "pack.yaml"), 3_000_000);
  expect(() => loadPack(large)).toThrow(/limit of 2 MB/);
});

test("the server offers the sound custom packs, and reports the others", async () => {
  const parent = scratch();
  copyCookie(parent, "biscuit", { "buffs.txt": "" });
  copyCookie(parent, "tagged", { "buffs.yaml": "!!omap [a: 1]" });
  copyCookie(parent, "broken", { "towers.yaml": "[" });
  copyCookie(parent, "classic");
  copyCookie(parent, "My Pack");
  const { url, output } = await serve([], { HOLDLINE_PACKS: parent });
  const packs = await (await fetch(`${url}/api/packs`)).json();
  expect(packs.map(({ id }) => id)).toEqual(["frontier", "classic", "garden", "cookie", "biscuit"]);
  expect(packs[1].name).toBe("Classic");
  expect(output.stderr).toMatch(/"My Pack" is no id[^]*towers.yaml:1: [^]*a built-in pack has the id "classic"/);
  expect(output.stderr.match(/It is left out/g)).toHaveLength(4);
  expect(output.stderr).toMatch(/buffs.txt: warning: .*\n.*offered all the same/);
});
