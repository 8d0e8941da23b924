import { expect, test } from "vitest";
import { cookieWith, type Edit, warningsIn } from "./files.ts";

const tower = (fields: string): Edit[] => [["towers.yaml", "  levels:", `  ${fields}\n  levels:`]];
const weapon = (fields: string): Edit[] => [["towers.yaml", "speed: 300", fields]];
const modifier = (fields: string) => tower(`modifiers: [{ ${fields} }]`);
const ability = (fields: string) => tower(`abilities: [{ name: Trick, ${fields} }]`);
const buff = (stat: string, amount: number): Edit => [
  "buffs.yaml",
  "",
  `hex: { name: Hex, look: curse, modifiers: [{ stat: ${stat}, amount: ${amount} }] }`,
];
const plain = (fields: string): Edit[] => [["towers.yaml", /$/, `post: { name: Post, look: wall, ${fields} }`]];

test.each<[string, Edit[], RegExp]>([
  ["a dotted thousand", [["creeps.yaml", "hp: 500", "hp: 12.345"]], /:4: roach.hp: .*write 12345 or 12.3450/],
  [
    "a dotted thousand in a list",
    ability("on: damage, effects: [{ do: damage, amount: [900, 1.200] }]"),
    /amount\[2\]: .*write 1200/,
  ],
  ["a name that # cuts short", [["pack.yaml", "name: Cookie", "name: Cookie #2"]], /:2: name: is read as "Cookie"/],
  ["a percentage as a modifier", modifier("stat: damage, amount: 25"), /amount: 25 is read as 2500%.*write 0.25/],
  ["a percentage for one level", modifier("stat: range, amount: [0.1, 20]"), /amount\[2\]: 20 is read/],
  ["a percentage for each rank", modifier("stat: damage, amount: { perRank: 2 }"), /perRank: 2 is read as 200%/],
  ["a chance above 1", modifier("stat: critChance, amount: 2"), /write 0.02/],
  ["more armour than all", [buff("armour", 3)], /write 0.03/],
  ["a percentage as growth", [["pack.yaml", "linear: 0.3", "linear: 10"]], /linear: 10 is read as 1000%/],
  ["a percentage as a factor", [["pack.yaml", "lives: 5", "lives: 5, hp: 150"]], /write 1.5/],
  ["a percentage of a hit", ability("on: damage, effects: [{ do: damage, ofHit: 50 }]"), /ofHit: 50 is read/],
  ["a range in cells", [["towers.yaml", "range: 105", "range: 3.5"]], /range: 3.5 is in units.*write 105/],
  ["a splash in cells", weapon("splash: [{ radius: 2 }]"), /radius: 2 is in units.*write 60/],
  ["a speed in cells", [["creeps.yaml", "speed: 70", "speed: 2"]], /speed: 2 is in units a second/],
  ["a first level with no damage", [["towers.yaml", ", damage: 10", ""]], /levels\[1\].damage: is 0/],
  ["a branch with no damage", tower("branches: { a: { name: A, cost: 9, range: 90, cooldown: 9 } }"), /was 20/],
  ["an upgrade that loses its hit points", plain("levels: [{ cost: 1, hp: 9 }, { cost: 2 }]"), /hp: is 0 after/],
  ["damage with no weapon", plain("levels: [{ cost: 1, damage: 9 }]"), /no `weapon`/],
  ["a bonus to no weapon", plain("levels: [{ cost: 1 }], modifiers: [{ stat: damage, amount: 1 }]"), /no `weapon`/],
  ["a modifier of 0", modifier("stat: damage, amount: 0"), /does nothing/],
  ["a chance of 0", ability("on: damage, chance: 0, effects: [{ do: kill }]"), /never happens/],
  ["damage of no amount", ability("on: damage, effects: [{ do: damage }]"), /deals no damage/],
  [
    "a tower's buff on a creep",
    [buff("attackSpeed", 0.2), ...ability("on: damage, effects: [{ do: buff, buff: hex }]")],
    /lands on a creep, which has no `attackSpeed`/,
  ],
  [
    "a creep's buff on a tower",
    [buff("moveSpeed", -0.2), ...ability("on: periodic, every: 1, effects: [{ do: buff, buff: hex }]")],
    /lands on a tower, which has no `moveSpeed`/,
  ],
])("%s gets one warning", (_, edits, warning) => {
  expect(warningsIn(cookieWith(...edits))).toEqual([expect.stringMatching(warning)]);
});

test.each<[string, Edit[]]>([
  ["three decimals where no thousand fits", [["pack.yaml", "1.45", "1.125"]]],
  ["a fourth decimal", [["creeps.yaml", "hp: 500", "hp: 12.3450"]]],
  ["a comment after a name", [["pack.yaml", "name: Cookie", "name: Cookie # for now"]]],
  ["a description on several lines", [["pack.yaml", /description: .*/, "description: |\n  One.\n  Two."]]],
  ["damage as a share of the attack", ability("on: attack, effects: [{ do: damage, ofAttack: 2 }]")],
  ["treble damage", modifier("stat: damage, amount: 2")],
  ["a full stop", [buff("moveSpeed", -1)]],
  [
    "a weapon that only carries an ability",
    [["towers.yaml", /, damage: \d+/g, ""], ...ability("on: damage, effects: [{ do: stun, seconds: 1 }]")],
  ],
])("%s gets none", (_, edits) => {
  expect(warningsIn(cookieWith(...edits))).toEqual([]);
});
