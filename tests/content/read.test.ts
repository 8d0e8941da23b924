import { expect, test } from "vitest";
import { PACKS } from "../support/sim.ts";
import { cookieWith, faultsIn, filesOf, read } from "./files.ts";

const cookie = filesOf("cookie");
const MAP = "maps/picnic.yaml";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each<[string, (text: string) => string | Uint8Array]>([
  ["a byte-order mark", (text) => `\ufeff${text}`],
  ["UTF-16LE", (text) => utf16(`\ufeff${text}`)],
  ["UTF-16BE", (text) => utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE and no mark", utf16],
  ["UTF-16BE and no mark", (text) => utf16(text).swap16()],
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["trailing spaces", (text) => text.replaceAll("\n", " \t \n")],
  ["document markers", (text) => `---\n${text}---\n`],
])("files with %s give the same pack as clean ones", (_, save) => {
  const files = Object.entries(cookie).map(([path, text]) => [path, save(text)]);
  expect(read(Object.fromEntries(files))).toEqual({ pack: PACKS.get("cookie"), warnings: [] });
});

test("faults of shape and of meaning are reported together, each once, with file, line, field and cause", () => {
  const files = cookieWith(
    ["creeps.yaml", "speed: 70", "sped: 70"],
    ["creeps.yaml", "look: roach", "look: roch"],
    ["pack.yaml", "name: Cookie", "name: Cookie\nname: Biscuit"],
    ["towers.yaml", "cost: 200", "cost: -200"],
    ["towers.yaml", "kind: bullet", "kind: shell"],
    [MAP, "biome: picnic", "biome: 7"],
    [MAP, "[29, 14]]", "[31, 14]]"],
    [MAP, "creep: ant", "creep: antt"],
  );
  expect(faultsIn(files)).toEqual([
    'creeps.yaml:2: ant.sped: unknown key "sped"; did you mean "speed"?',
    'creeps.yaml:4: roach.look: unknown value "roch"; did you mean "roach"?',
    expect.stringMatching(/^maps\/picnic.yaml:5: biome: must be one of meadow, .*, not 7$/),
    "maps/picnic.yaml:24: routes[1][6]: [31, 14] is off the map, where x runs from 0 to 30 and y from 0 to 15",
    'maps/picnic.yaml:26: waves[1][1].creep: unknown creep "antt"; did you mean "ant"?',
    "pack.yaml:3: name: duplicate key; it is already on line 2",
    "towers.yaml:6: monster.weapon.kind: a shell harms only by its burst, so it needs `splash`",
    "towers.yaml:8: monster.levels[1].cost: must be a whole number from 0 to 1000000, not -200",
  ]);
});

const aliases = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n");

test.each<[string, string, string | RegExp, string, RegExp]>([
  ["a tab", "towers.yaml", "  look", "\tlook", /:5: .*indented with a tab/],
  ["a no-break space", "towers.yaml", "  look", "\u00a0 look", /:5: .*no-break/],
  ["a no-break space after a colon", "pack.yaml", "name: ", "name:\u00a0", /:2: a no-break/],
  ["a Markdown fence", "pack.yaml", "", "```yaml\n", /:1: .*backticks/],
  ["an empty file", "pack.yaml", /[^]*/, "", /the file is empty/],
  ["a second document", "creeps.yaml", "roach:", "---\nroach:", /:4: a second document/],
  ["a decimal comma between braces", "creeps.yaml", "hp: 50", "hp: 1,5", /:2: ant.hp: a number has no comma/],
  ["a decimal comma", "pack.yaml", /growth.*/, "growth:\n  linear: 0,3", /growth.linear: .*no comma/],
  ["a percentage", "pack.yaml", "0.3", "15%", /0.15 for 15%/],
  ["a colon with no space", "creeps.yaml", "hp: 50", "hp:50", /space after its colon/],
  ["an unquoted row of road", MAP, /"(#+\.)"/, "$1", /:12: rows\[6\]: .*# is read as a comment.*quotes/],
  ["a pair of curly quotes", MAP, /"(\.T\.+)"/, "“$1”", /:7: rows\[1\]: is in curly quotes/],
  ["an open brace", "creeps.yaml", "15 }", "15", /:2: .*the \{ here is not closed.*add the \}/],
  ["an open bracket", MAP, "[29, 14]]", "[29, 14]", /:24: .*the \[ here is not closed/],
  ["an open quote", MAP, '"..~~...#......................."', '"..~~', /:18: .*the " here is not closed/],
  [
    "a quote that a later line closes",
    "pack.yaml",
    "Cookie",
    "'Tis\n  a crab's tale",
    /:2: .*starts with ' needs double/,
  ],
  ["text that starts in quotes", "pack.yaml", "Cookie", '"Big" cookie', /:2: .*starts with " needs single/],
  ["text that starts with a star", "pack.yaml", "Cookie", "*Big* cookie", /:2: .*starts with \* needs double/],
  ["text that starts with a dash", "pack.yaml", "Cookie", "- Cookie -", /:2: .*starts with - needs double/],
  ["text in brackets", "pack.yaml", "Cookie", "[Cookie]", /:2: name: must be text.*in quotes/],
  ["text in curly quotes", "pack.yaml", "Cookie", "“It’s a cookie”", /:2: name: is in curly quotes/],
  ...["omap [a: 1]", "pairs [a: 1]", "set {}", "binary AAAA", "timestamp 2001-01-01"].map(
    (tagged): [string, string, string, string, RegExp] => [
      `!!${tagged}`,
      "pack.yaml",
      "Cookie",
      `!!${tagged}`,
      /:2: name: .*the tag/,
    ],
  ),
  ["a list of a million", "buffs.yaml", "", `a: [${"1,".repeat(1e6)}1]`, /:1: .*far more values/],
  ["a flood of documents", "buffs.yaml", "", "---\n".repeat(1e5), /second document/],
  ["a heap of accents", "pack.yaml", "Cookie", `a${"\u0301\u0316".repeat(4e5)}`, /:2: name: has \d+ characters/],
  [
    "a wrong type in a union",
    "towers.yaml",
    "speed: 300",
    "speed: fast",
    /a number from 30 to 3000, or a list, not "fast"/,
  ],
  ["a word in full-width letters", "pack.yaml", "cleared,", "ｃｌｅａｒｅｄ,", /did you mean "cleared"/],
  ["a missing field", "creeps.yaml", "hp: 50, ", "", /:2: ant.hp: is missing/],
  ["a tag", "pack.yaml", "Cookie", "!!js/function 'function () {}'", /the tag .* is not allowed/],
  ["a runaway alias", "buffs.yaml", "", `a0: &a0 x\n${aliases}`, /aliases .* expand past the limit/],
  ["an alias inside its anchor", "pack.yaml", /teamHp.*/, "teamHp: &a [*a, 1, 1, 1, 1, 1, 1]", /no finished anchor/],
  ["deep nesting", "buffs.yaml", "", `a: ${"[".repeat(500_000)}`, /nested more than 40 deep/],
  ["more than 2 MB", "buffs.yaml", "", "#".repeat(2_100_000), /limit of 2 MB/],
  ["a key that reaches the prototype", "buffs.yaml", "", "__proto__: { a: 1 }", /not a plain name/],
  ["a table in pack.yaml", "pack.yaml", "modes:", "towers: {}\nmodes:", /comes from towers.yaml/],
  ["a stray file", "notes.yaml", "", "a: 1", /a pack holds only/],
])("%s gets one message, which names the cause", (_, file, from, to, cause) => {
  expect(faultsIn(cookieWith([file, from, to]))).toEqual([expect.stringMatching(cause)]);
});

test("a file in a Windows code page is refused at the line that shows it", () => {
  const latin = Buffer.from(cookie["creeps.yaml"].replace("Ladybird", "Käfer"), "latin1");
  expect(faultsIn({ ...cookie, "creeps.yaml": latin })).toEqual([expect.stringMatching(/:3: .*not valid UTF-8/)]);
});

test("a misnamed file is told its name, and a missing one is named", () => {
  const { "creeps.yaml": creeps, ...rest } = cookie;
  expect(faultsIn({ ...rest, "creeps.yml": creeps })).toEqual(["creeps.yml: rename it to creeps.yaml"]);
  expect(faultsIn(rest)).toEqual(["creeps.yaml: the file is missing"]);
});

test("an entry can merge in another's fields, and its own win", () => {
  const files = cookieWith(["creeps.yaml", "ant: {", "ant: &ant {"], ["creeps.yaml", /$/, "big: { hp: 9, <<: *ant }"]);
  expect(read(files)).toMatchObject({ pack: { creeps: { big: { name: "Ant", hp: 9 } } } });
});

test.each([
  ["hero.yaml", "heroes.yaml"],
  ["power.yml", "powers.yaml"],
  ["Boons.yaml", "boons.yaml"],
])("%s is told to be %s", (file, proper) => {
  expect(faultsIn({ ...cookie, [file]: "" })).toEqual([`${file}: rename it to ${proper}`]);
});

test("a file in JSON's style is parsed in batches too, and keeps its order and its lines", () => {
  const effects = Array(8).fill({ do: "heal", share: 0.1 });
  const bug = JSON.stringify({
    name: "Bug",
    look: "ant",
    hp: 9,
    speed: 9,
    bounty: 1,
    abilities: Array(4).fill({ name: "Mend", on: "hurt", effects }),
  });
  const ids = ["ant", "ladybird", "roach", ...Array.from({ length: 60 }, (_, i) => `bug${i}`)];
  const creeps = `{\n${ids.map((id) => `"${id}": ${bug}`).join(",\n")}\n}`;
  const checked = read({ ...cookie, "creeps.yaml": creeps });
  expect("pack" in checked && Object.keys(checked.pack.creeps)).toEqual(ids);
  const faultsAfter = (from: string, to: string) => faultsIn({ ...cookie, "creeps.yaml": creeps.replace(from, to) });
  expect(faultsAfter("bug50", "bug3")).toEqual(["creeps.yaml:55: bug3: duplicate key; it is already on line 8"]);
  expect(faultsAfter("\n}", "")).toEqual([expect.stringMatching(/^creeps.yaml:1: .*the \{ here is not closed/)]);
});

test("a file long enough to be parsed in batches keeps its anchors, its order and its lines", () => {
  const ids = Array.from({ length: 250 }, (_, i) => `bug${i}`);
  const abilities = `[${Array(4).fill("{ name: Mend, on: hurt, effects: [{ do: heal, share: 0.1 }] }")}]`;
  const rows = ids.map((id) => `# A bug.\n${id}:\n  <<: *ant\n  abilities: ${abilities}\n`).join("");
  const creeps = cookie["creeps.yaml"].replace("ant: {", "ant: &ant {") + rows;
  const checked = read({ ...cookie, "creeps.yaml": creeps });
  expect("pack" in checked && Object.keys(checked.pack.creeps)).toEqual(["ant", "ladybird", "roach", ...ids]);
  expect(faultsIn({ ...cookie, "creeps.yaml": creeps.replace("bug200:", "bug3:") })).toEqual([
    "creeps.yaml:806: bug3: duplicate key; it is already on line 18",
  ]);
  expect(faultsIn({ ...cookie, "creeps.yaml": creeps.replace("bug9:", "bug9: [") })).toEqual([
    expect.stringMatching(/^creeps.yaml:42: .*not closed/),
  ]);
});
