import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cleanText } from "#shared/text.ts";
import { openMap } from "../../../client/editor/files/open-map.ts";
import { fileNameOf, writeMap } from "../../../client/editor/files/write-map.ts";
import { frontier } from "./drawing.ts";

const FILE = readFileSync("shared/packs/frontier/maps/meadow.yaml", "utf8");
const { meadow } = frontier.maps;
const open = (text: string) => openMap(frontier, Buffer.from(text));
const lineOf = (part: string) => FILE.slice(0, FILE.indexOf(part)).split("\n").length;

test("a map is written as the built-in ones are", () => {
  // Further on, the file spells out a default.
  const firstWaves = writeMap({ ...meadow, waves: meadow.waves.slice(0, 9) });
  expect(firstWaves).toBe(FILE.slice(0, firstWaves.length));
});

test("any name and message reads back as it was typed", () => {
  const pieces = ["a", "1", " ", ": ", " #", '"', "'", "“", "”", "-", ",", "}", "\\", "é", "true", "null", "~", "🙂"];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => cleanText(parts.join("")));
  fc.assert(
    fc.property(text.filter(Boolean), (name) => {
      const map = { ...meadow, name, waves: meadow.waves.slice(0, 1), notes: [{ wave: 1, message: name, reward: 0 }] };
      expect(open(writeMap(map))).toMatchObject({ sketch: { map }, faults: [] });
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("a file's name is an id that a pack takes", () => {
  const names = ["Smugglers' Côte", "3 Ways!", "迷路"].map((name) => fileNameOf({ ...meadow, name }));
  expect(names).toEqual(["smugglers-cote.yaml", "ways.yaml", "my-map.yaml"]);
});

test.each([
  ["with a BOM and CRLF", Buffer.from(`\ufeff${FILE.replaceAll("\n", "\r\n")}`)],
  ["as UTF-16", Buffer.from(`\ufeff${FILE}`, "utf16le")],
  ["as big-endian UTF-16 with no BOM", Buffer.from(FILE, "utf16le").swap16()],
  ["with curly quotes", Buffer.from(FILE.replace(/"(.*)"/g, "“$1”"))],
  ["as JSON", Buffer.from(JSON.stringify(meadow))],
])("a map that was saved %s opens whole", (_, bytes) => {
  const { sketch, faults } = openMap(frontier, bytes);
  expect([sketch!.map, faults]).toEqual([meadow, []]);
});

test("a file with faults opens as far as it can, and each is told with its line", () => {
  const { sketch, faults } = open(
    FILE.replace("biome: meadow", "biome: Snoww")
      .replace("..#########.....#.....", "..#########.....#")
      .replace("..#..T..#", "..#..X..#")
      .replace("count: 10,", "count: lots,"),
  );
  const lines = ["biome:", "..#..T..#", "..#########.....#.....", "count: 10,"].map(lineOf);
  expect(faults.map(({ line }) => line)).toEqual(lines);
  expect(sketch!.map).toMatchObject({
    rows: meadow.rows.with(5, meadow.rows[5].replace("T", ".")),
    biome: "snow",
    routes: meadow.routes,
    waves: meadow.waves.with(0, [{ ...meadow.waves[0][0], count: 1 }]),
  });
});

test.each([
  [FILE.replace("kind:", "\tkind:"), lineOf("kind:"), /tab/],
  ["name: Frontier\nmodes: {}", 1, /not a map/],
  ["name: Flat\nrows: 3", 2, /list/],
  ["", 1, /empty/],
])("a file that cannot be opened is told by line and cause (%#)", (text, line, cause) => {
  expect(open(text)).toMatchObject({ faults: [{ line, cause: expect.stringMatching(cause) }] });
  expect(open(text).sketch).toBeUndefined();
});
