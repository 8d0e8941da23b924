import { cpSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { namedPack } from "../../server/cli/files.ts";
import { checkFolder, formatReport } from "../../server/pack-folder.ts";
import { checkZip } from "../../server/pack-zip.ts";
import { packsIn, withCustomPacks } from "../../server/packs.ts";
import { holdline, scratch } from "../support/cli.ts";
import { PACKS } from "../support/sim.ts";

const COOKIE = Object.fromEntries(
  ["pack.yaml", "towers.yaml", "creeps.yaml", "maps/picnic.yaml"].map((file) => [
    file,
    readFileSync(`shared/packs/cookie/${file}`, "utf8"),
  ]),
);
const biscuit = { ...PACKS.get("cookie")!, id: "biscuit" };

function cookieAt(rename: (file: string) => string) {
  return Object.fromEntries(Object.entries(COOKIE).map(([file, text]) => [rename(file), text]));
}

function zipOf(files: Record<string, string>, options = {}) {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: "2024-01-01", ...options }));
}

/** Has `change` write over the directory's entry for each file. */
function withEntries(zip: Buffer, change: (entry: Buffer) => unknown) {
  for (let at = zip.indexOf("PK\x01\x02"); at >= 0; at = zip.indexOf("PK\x01\x02", at + 1)) change(zip.subarray(at));
  return zip;
}

const said = (zip: Buffer, name = "biscuit.zip") => formatReport(name, checkZip(name, zip)).replaceAll("\\", "/");

test.each<[string, string, Record<string, string>]>([
  ["of the files", "biscuit.zip", COOKIE],
  ["of the folder", "download.zip", cookieAt((file) => `biscuit/${file}`)],
  ["of a folder in a folder", "Archive.zip", { ...cookieAt((file) => `packs/biscuit/${file}`), "packs/ci.yml": "[" }],
  [
    "from Windows",
    "BISCUIT.ZIP",
    { ...cookieAt((file) => `Biscuit/${file}`.replaceAll("/", "\\")), "Biscuit\\maps\\": "" },
  ],
  ["with dots for the folder", "biscuit.zip", cookieAt((file) => `./${file}`)],
  ["downloaded twice", "biscuit (1).zip", COOKIE],
  ["copied", "Bíscuit - Copy (2).zip", COOKIE],
  ["of a folder whose name can be no id", "biscuit.zip", cookieAt((file) => `печенье/${file}`)],
  [
    "from macOS",
    "biscuit.zip",
    {
      ...cookieAt((file) => `biscuit/${file}`),
      ...cookieAt((file) => `__MACOSX/biscuit/${file.replace(/[^/]+$/, "._$&")}`),
      "biscuit/.DS_Store": "\0",
      "biscuit/maps/._picnic.yaml": "\0",
      "biscuit/README.md": "Hello",
    },
  ],
])("a zip %s is the same pack as its folder", (_, name, files) => {
  for (const level of [0, 6]) expect(checkZip(name, zipOf(files, { level }))).toEqual({ pack: biscuit, warnings: [] });
});

test("faults and warnings name the file inside the zip", () => {
  const files = {
    ...cookieAt((file) => `biscuit/${file}`),
    "biscuit/maps/quay.txt": "",
    "biscuit/maps/more/a.yaml": "",
  };
  expect(said(zipOf({ ...files, "biscuit/buffs.yaml": "\nhex: { name: Hex, look: curs }" })).split("\n")).toEqual([
    'biscuit.zip/biscuit/buffs.yaml:2: hex.look: unknown value "curs"; did you mean "curse"?',
    "biscuit.zip/biscuit/maps/more/: warning: is not read; if it holds maps, move them up into maps/",
    "biscuit.zip/biscuit/maps/quay.txt: warning: is not read; if it is a map, rename it to maps/quay.yaml",
    "The pack in biscuit.zip has 1 fault and 2 warnings.",
  ]);
});

const BOMB = { ...COOKIE, "buffs.yaml": "#".repeat(3_000_000) };
const { "pack.yaml": _, ...HEADLESS } = COOKIE;

test.each<[string, () => Buffer, RegExp]>([
  ["has no bytes", () => Buffer.alloc(0), /^biscuit.zip: is empty/],
  ["has no files", () => zipOf({ "biscuit/": "" }), /^biscuit.zip: is empty/],
  ["is a web page", () => Buffer.from("<!doctype html><title>Sign in to download</title>"), /is not a zip file/],
  ["is a RAR", () => Buffer.from("Rar!\x1a\x07\x01\x00"), /is a RAR archive/],
  ["is cut short", () => zipOf(COOKIE).subarray(0, 900), /is cut short/],
  ["has a changed byte", () => zipOf(COOKIE, { level: 0 }).fill("x", 60, 61), /zip\/pack.yaml: is damaged/],
  [
    "is encrypted",
    () => withEntries(zipOf(COOKIE), (entry) => (entry[8] |= 1)),
    /^biscuit.zip: is locked.*\n.*1 fault/,
  ],
  ["uses LZMA", () => withEntries(zipOf(COOKIE), (entry) => (entry[10] = 14)), /creeps.yaml: is compressed with LZMA/],
  ["holds links", () => zipOf(COOKIE, { os: 3, attrs: 0o120777 << 16 }), /creeps.yaml: is a link/],
  ["holds a file twice", () => zipOf({ ...COOKIE, "./pack.yaml": "" }), /pack.yaml: is in the zip twice/],
  ["holds no pack", () => zipOf({ "holiday.jpg": "" }), /holds no pack/],
  ["holds a zip", () => zipOf({ "biscuit.zip": "" }), /holds another zip/],
  ["lacks pack.yaml", () => zipOf(HEADLESS), /zip\/pack.yaml: the file is missing/],
  [
    "holds two packs",
    () => zipOf({ ...cookieAt((file) => `a/${file}`), ...cookieAt((file) => `b/${file}`) }),
    /holds 2 packs, such as a\/ and b\//,
  ],
  ["inflates past the limit", () => zipOf(BOMB), /buffs.yaml: this file takes the pack past its limit of 2 MB/],
  [
    "claims to be within the limit",
    () => withEntries(zipOf(BOMB), (entry) => entry.readUInt32LE(24) > 1e6 && entry.writeUInt32LE(5000, 24)),
    /buffs.yaml: is larger than the zip says/,
  ],
])("a zip that %s is refused with the cause", (_, zip, cause) => {
  expect(said(zip())).toMatch(cause);
});

test("a zip whose name can be no id is told to take another", () => {
  expect(said(zipOf(COOKIE), "2024.zip")).toMatch(/^2024.zip: its name gives the pack's id; rename it/);
});

test("a large file beside the pack's own is never inflated, and does not count", () => {
  const zip = withEntries(zipOf({ ...COOKIE, "cover.png": "x" }), (entry) => {
    if (entry.toString("latin1", 46, 55) === "cover.png") entry.writeUInt32LE(4e9, 24);
  });
  expect(checkZip("biscuit.zip", zip)).toEqual({ pack: biscuit, warnings: [] });
});

test("a zip with any byte changed is refused or is the same pack", () => {
  const sound = zipOf(COOKIE);
  const changes = fc.tuple(fc.nat(sound.length - 1), fc.integer({ min: 1, max: 255 }));
  const holds = fc.property(changes, ([at, bits]) => {
    const report = checkZip("biscuit.zip", Buffer.from(sound).fill(sound[at] ^ bits, at, at + 1));
    // A changed name can make another map's id.
    const maps = "pack" in report ? Object.values(report.pack.maps) : [biscuit.maps.picnic];
    expect({ ...(report.pack ?? biscuit), maps }).toEqual({ ...biscuit, maps: [biscuit.maps.picnic] });
  });
  fc.assert(holds, { seed: 1, numRuns: 40 });
});

test("a huge zip is refused unread", () => {
  const path = join(scratch(), "films.zip");
  writeFileSync(path, "");
  truncateSync(path, 65 * 1024 * 1024);
  expect(formatReport(path, checkFolder(path))).toMatch(/is larger than 64 MB/);
});

test("check, --pack and --packs take a zip, and of two packs with one id the folder is offered", async () => {
  const parent = scratch();
  const renamed = { ...COOKIE, "pack.yaml": COOKIE["pack.yaml"].replace("name: Cookie", "name: Zipped") };
  const names = ["biscuit.zip", "wafer (1).zip", "wafer.ZIP", "cookie.zip"];
  for (const name of names) writeFileSync(join(parent, name), zipOf(name === "wafer (1).zip" ? COOKIE : renamed));
  cpSync("shared/packs/cookie", join(parent, "biscuit"), { recursive: true });

  const warnings: string[] = [];
  const [checked, packs] = await Promise.all([
    holdline(["check", join(parent, "wafer (1).zip")]),
    withCustomPacks(parent, (warning) => warnings.push(warning)),
  ]);
  expect(checked).toMatchObject({ code: 0, stdout: expect.stringMatching(/^The pack wafer has no faults/) });
  expect([...packs.values()].slice(4).map(({ id, name }) => `${id} ${name}`)).toEqual([
    "biscuit Cookie",
    "wafer Zipped",
  ]);
  expect(warnings.map((warning) => warning.slice(parent.length + 1).split(";")[0])).toEqual([
    'biscuit.zip: biscuit has the id "biscuit"',
    'cookie.zip: a built-in pack has the id "cookie"',
    'wafer (1).zip: wafer.ZIP has the id "wafer"',
  ]);
  const one = join(parent, "wafer.ZIP");
  expect([packsIn(one), namedPack(one)]).toEqual([[one], packs.get("wafer")]);
});
