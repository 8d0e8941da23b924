import { expect, test } from "vitest";
import { freeSpot } from "../../client/ui/match/cards/free-spot.ts";
import { knownFrom, newcomersIn } from "../../client/ui/match/cards/newcomers.ts";
import { classic, PACKS } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;
const NOTHING = { creeps: [], nextWave: [], towers: [] };
const idsOf = (shown, seen: string[] = []) => newcomersIn(frontier, { ...NOTHING, ...shown }, seen).map(({ id }) => id);
const towersBut = (...ids: string[]) =>
  Object.keys(frontier.towers).flatMap((id) => (ids.includes(id) ? [] : `frontier/tower/${id}`));

test("of a whole bar of new towers, only those that someone has built get a card", () => {
  expect(idsOf({})).toEqual([]);
  expect(idsOf({ towers: ["ice", "ice"], nextWave: ["orc"] })).toEqual(["orc", "ice"]);
});

test("a few new towers get their cards unbuilt: after creeps on the road, and before the next wave", () => {
  const shown = { creeps: ["fox", "fox"], nextWave: ["fox", "orc"] };
  expect(idsOf(shown, towersBut("fire", "drum"))).toEqual(["fox", "fire", "drum", "orc"]);
});

test("what has been seen gets no card, nor does a boss's later phase, and each pack is counted apart", () => {
  const shown = { creeps: ["fox", "orc", "colossus-warded"] };
  expect(idsOf(shown, ["frontier/creep/fox", "classic/creep/orc"])).toEqual(["orc"]);
});

test("a veteran knows every tower, the creeps of the waves that they reached, and what those bring", () => {
  const waves = ["kobold", "slime", "shade"].map((creep) => [{ ...frontier.maps.meadow.waves[0][0], creep }]);
  const pack = { ...frontier, maps: { meadow: { ...frontier.maps.meadow, waves } } };
  expect(knownFrom(pack, { "frontier/meadow/easy": 2, "frontier/gone/easy": 9 })).toEqual([
    ...towersBut(),
    ...["kobold", "slime", "droplet"].map((id) => `frontier/creep/${id}`),
  ]);
  expect(knownFrom(pack, { "classic/random/survival": 9 })).toEqual([]);
});

test("one who has played endless waves knows all that they draw from", () => {
  const known = knownFrom(classic, { "classic/random/survival": 9 });
  const creeps = Object.keys(classic.creeps);
  expect(newcomersIn(classic, { ...NOTHING, creeps }, known)).toEqual([]);
});

test("a card takes the top right corner, gives way to a road, and has no place where none is wide enough", () => {
  const [field, size] = [
    { left: 10, top: 20, width: 300, height: 400 },
    { width: 100, height: 80 },
  ];
  const roadAt = (left: number) => ({ left, top: 0, width: 30, height: 500 });
  expect(freeSpot(size, field, [])).toEqual({ x: 210, y: 20 });
  expect(freeSpot(size, field, [roadAt(200)])).toEqual({ x: 10, y: 20 });
  expect(freeSpot(size, field, [roadAt(80), roadAt(200)])).toBeUndefined();
});
