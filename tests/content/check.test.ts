import { expect, test } from "vitest";
import { formatFault } from "#shared/content/check/faults.ts";
import { checkPack } from "#shared/content/check/pack.ts";
import { PACKS } from "../support/sim.ts";

const level = { cost: 1, range: 90, cooldown: 9, damage: 1, hp: 1 };
const creep = { name: "Bug", look: "ant", hp: 9, speed: 30, bounty: 1 };
const weapon = { kind: "bullet", look: "goo" };

/** The faults of a tiny sound pack, once these fields are laid over its parts. */
function faultsWith(changes: Record<string, object>) {
  const checked = checkPack({
    id: "tiny",
    name: "Tiny",
    pacing: { kind: "timer", seconds: 9 },
    modes: { normal: { name: "Normal", gold: 9, lives: 9, ...changes.mode } },
    towers: {
      gun: { name: "Gun", look: "gun", weapon: { ...weapon, ...changes.weapon }, levels: [level], ...changes.gun },
    },
    creeps: { ant: { ...creep, ...changes.ant }, bee: { ...creep, ...changes.bee } },
    buffs: { hex: { name: "Hex", look: "curse", ...changes.hex } },
    maps: {
      one: { name: "One", rows: ["....", "####"], routes: [across(1)], waves: [[{ creep: "ant" }]], ...changes.map },
    },
  });
  return "faults" in checked ? checked.faults.map(formatFault) : [];
}

const across = (y: number, x = 3) => [
  [0, y],
  [x, y],
];
const route = (...cells: string[]) => ({ routes: [cells.map((cell) => cell.split(",").map(Number))] });
const does = (on: string, effect: object, more = {}) => ({
  abilities: [{ name: "Trick", on, effects: [effect], ...more }],
});
const spawn = (creep: string) => ({ do: "spawn", creep });
const hex = { do: "buff", buff: "hex" };
const pulses = (...effects: object[]) => ({ periodic: { every: 1, effects } });
const starts = (...cells: number[][]) => ({ towers: cells.map((at) => ({ tower: "gun", at })) });
const maze = { kind: "maze", rows: ["....", "...."] };
const random = { kind: "random", rows: Array(5).fill("........"), routes: [] };
const lanes = { kind: "lanes", rows: ["====", "===="] };

test.each<[string, Record<string, object>, RegExp]>([
  ["a map with no rows", { map: { rows: [] } }, /from 1 to 128 entries, not 0/],
  ["a route of one cell", { map: route("0,1") }, /from 2 to 200 entries, not 1/],
  ["a short list of team sizes", { map: { teamHp: [2] } }, /must have 7 entries/],
  ["an empty list by level", { weapon: { speed: [] } }, /from 1 to 11 entries/],
  ["a tower with no levels", { gun: { levels: [] } }, /from 1 to 10 entries/],
  ["a ragged row", { map: { rows: ["....", "####", "..."] } }, /rows\[3\]: has 3 cells/],
  ["an unknown map character", { map: { rows: ["..x.", "####"] } }, /character "x" at x = 2/],
  ["a waypoint off the road", { map: route("0,1", "3,0") }, /creeps walk on "#"/],
  ["an exit that cannot be reached", { map: { rows: ["....", "#.##"] } }, /exit \[3, 1\] cannot be reached/],
  ["a route of no length", { map: route("0,1", "0,1") }, /no length/],
  ["a route that ends at its entry", { map: route("0,1", "1,1", "3,1", "0,1") }, /another cell than the entry/],
  ["a route that goes straight back", { map: route("0,1", "1,1", "3,1", "1,1") }, /straight back/],
  ["a map with no routes", { map: { routes: [] } }, /needs a route/],
  ["a small random map", { map: { ...random, rows: ["...."] } }, /at least 8 × 5/],
  ["a random map with routes", { map: { ...random, routes: [across(1)] } }, /draws its own road/],
  ["a waypoint in a maze", { map: { ...maze, ...route("0,1", "1,0", "3,1") } }, /only an entry and an exit/],
  ["a road in a maze", { map: { ...maze, rows: ["#...", "...."] } }, /no drawn road/],
  ["a bent lane", { map: { ...lanes, ...route("0,0", "3,1") } }, /one straight row/],
  ["a gap in a lane", { map: { ...lanes, rows: ["====", "=.=="] } }, /has a gap/],
  ["a lane unit with no hit points", { map: lanes, gun: { levels: [{ ...level, hp: 0 }] } }, /hp: must be above 0/],
  ["a mower on a road", { map: { mowers: true } }, /mowers/],
  ["a map with nowhere to build", { map: { kind: "pads" } }, /nothing can be built/],
  ["a route number past the map's", { map: { waves: [[{ creep: "ant", route: 2 }]] } }, /no route 2/],
  ["a map with no waves to draw", { map: { waves: [] } }, /none can be drawn/],
  [
    "an endless mode with no weights",
    { mode: { endless: true }, ant: { endless: { count: 1, weight: 0 } } },
    /cannot be drawn/,
  ],
  ["a starting tower on the road", { map: starts([1, 1]) }, /not buildable/],
  ["a doubled starting tower", { map: starts([1, 0], [1, 0]) }, /already stands/],
  ["a maze closed from the start", { map: { ...maze, ...starts([1, 0], [1, 1]) } }, /close the maze/],
  ["an unknown tower", { map: { towers: [{ tower: "constructor", at: [0, 0] }] } }, /unknown tower/],
  ["an unknown buff", { gun: does("damage", { do: "buff", buff: "hax" }) }, /did you mean "hex"/],
  ["an unknown effect", { gun: does("damage", { do: "stunn" }) }, /did you mean "stun"/],
  ["an unknown attack type", { weapon: { attack: "spel" } }, /attack type "spel"; did you mean "spell"/],
  ["an unknown armour type", { ant: { armour: "plate" } }, /unknown armour type/],
  ["an unknown category", { gun: does("damage", hex, { when: { category: ["undead"] } }) }, /unknown category/],
  ["a ring inside the last", { weapon: { splash: [{ radius: 9 }, { radius: 9 }] } }, /larger than the ring before/],
  ["a beam with two targets", { weapon: { kind: "beam", targets: 2 } }, /one target/],
  ["a beam that bounces", { weapon: { kind: "beam", bounce: { count: 1 } } }, /cannot bounce/],
  ["a weapon with no cooldown", { gun: { levels: [{ ...level, cooldown: 0 }] } }, /cooldown: must be above 0/],
  ["a weapon with no range", { gun: { levels: [{ ...level, range: 0 }] } }, /range: must be above 0/],
  [
    "a branch with no weapon to change",
    { gun: { weapon: undefined, branches: { a: { ...level, name: "A", weapon } } } },
    /no weapon/,
  ],
  ["a list longer than the levels", { weapon: { speed: [90, 99] } }, /lists 2 values by level/],
  ["a periodic ability with no period", { gun: does("periodic", hex) }, /every: /],
  ["an aura that is no buff", { gun: does("aura", { do: "kill" }) }, /only apply buffs/],
  ["gold for building", { gun: does("create", { do: "gold", amount: 1 }) }, /building and selling/],
  ["a flyer that no tower can hit", { weapon: { hits: "ground" }, bee: { size: "air" } }, /no tower can hit/],
  [
    "a flying child of a walker",
    { ant: does("death", spawn("bee")), bee: { size: "air" } },
    /"bee" flies and "ant" walks/,
  ],
  ["a circle of parents", { ant: does("death", spawn("bee")), bee: does("death", spawn("ant")) }, /ant → bee → ant/],
  ["a circle through a buff", { ant: does("create", hex), hex: pulses(spawn("ant")) }, /without end: ant → ant/],
  ["a spawning buff that spreads", { hex: pulses(spawn("ant"), { ...hex, to: "creeps" }) }, /renews itself/],
  ["a tower that spawns what it kills", { gun: does("kill", spawn("ant")) }, /without end: ant → ant/],
])("%s is one fault", (_, changes, cause) => {
  expect(faultsWith(changes)).toEqual([expect.stringMatching(cause)]);
});

test("a fault is found in a part too large to be parsed at once", () => {
  const waves = Array.from({ length: 200 }, () => Array(32).fill({ creep: "ant", count: 1, delay: 0 }));
  expect(faultsWith({ map: { waves } })).toEqual([]);
  waves[199][31] = { creep: "ant", count: 0 };
  expect(faultsWith({ map: { waves } })).toEqual([expect.stringMatching(/waves\[200\]\[32\].count: must be/)]);
});

test("a tower may spawn a creep that cannot set it off again", () => {
  expect(faultsWith({ gun: does("kill", spawn("ant"), { when: { size: ["boss"] } }), bee: { size: "boss" } })).toEqual(
    [],
  );
});

test.each([...PACKS])("the copy of %s in a record passes unchanged", (_, pack) => {
  expect(checkPack(JSON.parse(JSON.stringify(pack)))).toEqual({ pack });
});
