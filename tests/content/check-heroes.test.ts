import { expect, test } from "vitest";
import { type Edit, faultsIn, manualWith, read, warningsIn } from "./files.ts";

/** The checks of heroes, powers, boons and what came with them, on slips in the manual's pack. */

const editOf =
  (file: string) =>
  (from: string | RegExp, to: string): Edit[] => [[`${file}.yaml`, from, to]];
const [rules, towers, creeps, buffs, heroes, powers, boons, map] = [
  "pack",
  "towers",
  "creeps",
  "buffs",
  "heroes",
  "powers",
  "boons",
  "maps/blanket",
].map(editOf);
const boon = (fields: string) => boons(/$/, `odd: { name: Odd, look: eye, ${fields} }`);
const does = (on: string, effect: string, more = "") =>
  `abilities: [{ name: Trick, on: ${on}, effects: [{ ${effect} }], ${more} }]`;
const branch = (of: string, fields: string) =>
  towers(`${of}:`, `${of}:\n  branches: { a: { name: A, cost: 1, range: 90, cooldown: 9, damage: 9, ${fields} } }`);
const toast = (effect: string) => powers(/do: damage.*/, `do: damage, amount: 1, element: fire }, { ${effect} }]`);
const SPAWN = "do: spawn, creep: ant";

test.each<[string, Edit[], RegExp]>([
  [
    "an unknown power of a hero",
    heroes("toast]", "tost]"),
    /^heroes.yaml:16: cook.powers\[2\]: unknown power "tost"; did/,
  ],
  ["an unknown attack of a hero", heroes("look: spear", "look: spear, attack: spel"), /unknown attack type/],
  ["an unknown buff of a hero", heroes("buff: seen", "buff: sen"), /unknown buff "sen"/],
  ["an unknown favoured family", heroes("[monster,", "[constructor,"), /families\[1\]: unknown tower/],
  ["an unknown buff of a power", powers("buff: buttered", "buff: butter"), /^powers.yaml:8: .*unknown buff/],
  ["an unknown buff to cleanse", toast("do: cleanse, buff: mud"), /unknown buff "mud"/],
  ["an unknown buff as a condition", buffs("element: [fire]", "buff: mud"), /when.buff: unknown buff/],
  ["an unknown buff in a combination", buffs(/do: damage, amount: \{.*/, "do: buff, buff: mud }]"), /unknown buff/],
  ["an unknown hero of a boon", boons("[cook]", "[cock]"), /^boons.yaml:1: .*unknown hero/],
  ["an unknown power of a boon", boons("id: toast", "id: jam"), /unknown power "jam"/],
  ["an unknown family of a boon", boons("[monster]", "[monsters]"), /unknown tower "monsters"/],
  ["an unknown buff that a boon adds to a power", boons("do: stun, seconds: 1", "do: buff, buff: mud"), /unknown buff/],
  [
    "an unknown category of a boon",
    boon("modifiers: [{ stat: damage, amount: 1, against: [elf] }]"),
    /or category "elf"/,
  ],
  ["an unknown phase", creeps("creep: angry-stag", "creep: calm-stag"), /becomes.creep: unknown creep/],
  ["a power twice", heroes("toast]", "toast, butter]"), /powers\[3\]: "butter" is already/],
  ["a hero who lays traps", heroes("kind: melee", "kind: trap"), /only a tower lays traps/],
  ["a hero's shell with no burst", heroes("kind: melee", "kind: shell"), /needs `splash`/],
  ["a `melee` tower with no squad", towers(/ {2}squad.*\n/, ""), /tin.weapon.kind: .*give the family a `squad`/],
  ["a squad that shoots", towers("kind: melee", "kind: bullet"), /needs a weapon of kind `melee`/],
  ["a squad with no weapon", towers(/ {2}weapon: \{ kind: melee.*\n/, ""), /tin.weapon: .*needs a weapon/],
  ["a branch that disarms its soldiers", branch("tin", "weapon: { kind: laser }"), /branches.a.weapon.kind: .*`melee`/],
  ["a `melee` branch with no squad", branch("tacks", "weapon: { kind: melee }"), /branches.a.weapon.kind: .*`squad`/],
  ["a branch with no squad to change", branch("tacks", "squad: { count: 2 }"), /no squad for a branch/],
  [
    "a phase that takes wing",
    creeps("speed: 60, bounty: 200", "speed: 60, bounty: 200, size: air"),
    /"angry-stag" flies/,
  ],
  [
    "phases in a circle",
    creeps("immune:", "becomes: { creep: stag, below: 0.2 }, immune:"),
    /angry-stag → stag → angry-stag/,
  ],
  ["a phase that is its own next", creeps("creep: angry-stag", "creep: stag"), /circle: stag → stag/],
  [
    "a last phase that spawns the first",
    creeps("immune:", `${does("death", "do: spawn, creep: stag")}, immune:`),
    /without end/,
  ],
  ["a creep that spawns itself when struck", creeps("bounty: 15", `bounty: 15, ${does("struck", SPAWN)}`), /ant → ant/],
  ["a power that spawns", toast(SPAWN), /^powers.yaml.*without end: ant → ant$/],
  ["a boon that spawns what it kills", boon(does("kill", SPAWN)), /^boons.yaml.*ant → ant/],
  [
    "a hero who spawns at each fall",
    boon(does("death", `${SPAWN}, to: creeps`, "when: { size: [boss] }")),
    /ant → ant/,
  ],
  ["a buff whose bearers leave children", buffs("stacks: 3", does("death", SPAWN)), /^buffs.yaml.*ant → ant/],
  ["a list by level on a hero", heroes("{ perRank: 0.25 }", "[0.1, 0.2]"), /lists 2 values by level/],
  ["a list by level on a power", powers("base: 20", "base: [20, 30]"), /the top level is 1/],
  [
    "more values than a boon's family has levels",
    boon("towers: [jar], modifiers: [{ stat: range, amount: [0.1, 0.2] }]"),
    /top level is 1/,
  ],
  ["more looks than levels", towers("look: militia", "look: [militia, footman, paladin]"), /lists 3 values/],
  ["a hero who is `struck`", boon(does("struck", "do: kill")), /only a creep is `struck`/],
  ["a combination with no blow", buffs("on: struck", "on: death"), /needs `on: struck`/],
  ["a hero's `moveSpeed`", heroes("stat: damage", "stat: moveSpeed"), /a hero has no `moveSpeed`/],
  [
    "armour for towers with no soldiers",
    boon("towers: [jar], modifiers: [{ stat: armour, amount: 0.1 }]"),
    /a tower has no/,
  ],
  ["a boon's timer with no period", boon(does("periodic", "do: kill")), /every: /],
  ["gold for taking the field", boon(does("create", "do: gold, amount: 1")), /leaving and coming back/],
  ["a range that ends below its start", map("upTo: 9", "upTo: 5"), /upTo: must be at least `count`, which is 6/],
  ["a front on no route", map("route: 2, seats", "route: 3, seats"), /fronts\[1\].route: there is no route 3/],
  ["a front twice", map("seats: 3 }", "seats: 3 }, { route: 2, seats: 5 }"), /already a front/],
  ["fronts that close every lair", map("seats: 3 }", "seats: 3 }, { route: 1, seats: 2 }"), /close every lair/],
  ["a note past the last wave", map("wave: 2", "wave: 3"), /there is no wave 3; the map has 2/],
  ["two notes for a wave", map("reward: 100 }", "reward: 100 }, { wave: 2 }"), /already has a note/],
])("%s is one fault", (_, edits, fault) => {
  expect(faultsIn(manualWith(...edits))).toEqual([expect.stringMatching(fault)]);
});

const SEVEN = "[2, 2, 2, 2, 2, 2, 2]";

test.each<[string, Edit[], RegExp]>([
  ["`teamHp` beside `teamIncome`", rules("modes:", `teamIncome: ${SEVEN}\nmodes:`), /teamHp: does nothing beside/],
  ["`teamEdge` without `teamIncome`", map(/$/, `teamEdge: ${SEVEN}`), /teamEdge: does nothing without/],
  [
    "a wave that a lone player never meets",
    map("creep: stag", "creep: stag, route: 2"),
    /waves\[2\]: is empty for a lone/,
  ],
  ["an element that nothing deals", buffs("[fire]", "[fyre]"), /deals "fyre"; did you mean "fire"/],
  [
    "an element with no blow",
    boon(does("kill", "do: gold, amount: 1", "when: { element: [fire] }")),
    /only with `on: struck`/,
  ],
  ["more stacks than a buff can have", buffs("element: [fire]", "buff: dented, stacks: 4"), /never holds/],
  [
    "a hidden flyer that nothing reveals",
    [...buffs("reveals: true", "seconds: 1"), ...creeps("hidden:", "size: air, hidden:")],
    /nothing reveals it/,
  ],
  [
    "a phase that is over as it begins",
    creeps("immune:", "becomes: { creep: ant, below: 0.6 }, immune:"),
    /next blow ends it/,
  ],
  ["a power that no hero has", heroes("[butter, toast]", "[toast]"), /butter: no hero has it/],
  [
    "boons with no heroes",
    [...heroes(/[^]*/, ""), ...powers(/[^]*/, ""), ...boons(/^.*\n.*\n/, "")],
    /^boons.yaml:1: no boon is ever offered/,
  ],
  ["a boon that gives nothing", boon("team: true"), /gives nothing/],
  ["a boon that its weapon cannot use", boon("weapon: { pierce: 1 }"), /pierce: is of no use/],
  ["soldiers for no barracks", boon("towers: [jar], blocks: 1"), /blocks: does nothing/],
  ["a trap that pierces", towers("targets: 4", "pierce: 2"), /only a bullet or a laser pierces/],
  ["a blind spot as wide as the range", towers("minRange: 40", "minRange: 150"), /never fires/],
  ["families of creeps", toast("do: stun, seconds: 1, families: [jar]"), /only with `to: towers`/],
  ["a tower's buff from a power on creeps", toast("do: buff, buff: sugar"), /lands on a creep/],
  ["a push in cells", toast("do: push, distance: 2"), /write 60/],
  ["a percentage as a barrier", creeps("barrier: 0.5", "barrier: 50"), /write 0.5/],
  ["a message that # cuts short", map(/notes.*/, "notes:\n  - wave: 1\n    message: Wave #1"), /is read as "Wave"/],
])("%s gets one warning", (_, edits, warning) => {
  expect(warningsIn(manualWith(...edits))).toEqual([expect.stringMatching(warning)]);
});

test.each<[string, Edit[]]>([
  ["armour for a hero", heroes("stat: damage, amount: { perRank: 0.25 }", "stat: armour, amount: 0.2")],
  ["armour for soldiers", boon("towers: [tin], modifiers: [{ stat: armour, amount: 0.2 }]")],
  ["a buff of armour on allies", boon(does("kill", "do: buff, buff: dented, to: allies"))],
  ["a hidden walker that only blocking reveals", buffs("reveals: true", "seconds: 1")],
  ["a boon that spawns only from bosses", boon(does("kill", SPAWN, "when: { size: [boss] }"))],
  [
    "a note for a wave that only an endless mode has",
    [...map("wave: 2", "wave: 30"), ...rules("lives: 5", "lives: 5, endless: true")],
  ],
])("%s is as it should be", (_, edits) => {
  expect(warningsIn(manualWith(...edits))).toEqual([]);
});

test("a hero's job and a note's message are cleaned as names are", () => {
  const files = manualWith(
    ...heroes("Holds the road", '"Holds\\u202ethe road"'),
    ...map("Something big is coming.", '"A\\u0007B"'),
  );
  expect(read(files)).toMatchObject({
    pack: { heroes: { cook: { job: "Holds the road" } }, maps: { blanket: { notes: [{ message: "A B" }] } } },
  });
});
