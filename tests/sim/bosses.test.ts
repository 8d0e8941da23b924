import { describe, expect, test } from "vitest";
import { kindOf } from "#shared/sim/match.ts";
import { arena, begin, build, gun, type Options, post } from "../support/arena.ts";
import { must, PACKS, run, runUntil } from "../support/sim.ts";

const { creeps, buffs } = PACKS.get("frontier")!;
const SECOND = 30;

/** One of frontier's bosses, just come onto the arena's road. */
function facing(kind: string, options: Options = {}) {
  const match = begin(arena({ creeps, buffs, waves: [[{ creep: kind }]], ...options }));
  runUntil(match, () => match.world.creeps.length > 0);
  const count = (kind: string) => match.world.creeps.filter((creep) => kindOf(match, creep).kind === kind).length;
  return { match, boss: match.world.creeps[0], count };
}

const dealing = (element: string, damage = 1) => gun({ damage, weapon: { element } });
const bears = (actor, buff: string) => actor.buffs.some(({ kind }) => kind === buff);
const stunned = (towers) => towers.map(({ stunnedUntil }) => stunnedUntil > 0);

describe("King Snatch", () => {
  test("gallops until frost trips him, which other blows do not", () => {
    const { match, boss } = facing("snatch", { towers: { gun: dealing("steel"), ice: dealing("frost") } });
    runUntil(match, () => bears(boss, "gallop"));
    build(match);
    run(match, 2);
    expect(boss.speed).toBeGreaterThan(2 * creeps.snatch.speed);
    build(match, "ice", 1);
    run(match, 2);
    expect([boss.speed, bears(boss, "gallop")]).toEqual([0, false]);
  });

  test("goes on on foot, behind five guards", () => {
    const { match, count } = facing("snatch", { towers: { gun: gun({ damage: 1e6 }) } });
    build(match);
    run(match, SECOND);
    expect(["snatch", "snatch-afoot", "kobold"].map(count)).toEqual([0, 1, 5]);
  });
});

describe("Old Barnacle", () => {
  test("dazzles the three nearest towers, and none far off", () => {
    const { match } = facing("barnacle", { towers: { gun: post() } });
    const towers = [3, 4, 2, 6, 20].map((x) => build(match, "gun", x));
    runUntil(match, () => stunned(towers).includes(true));
    expect(stunned(towers)).toEqual([true, true, true, false, false]);
  });

  test("has a second shell under the first, and then spills crabs", () => {
    const { match, boss, count } = facing("barnacle", { towers: { gun: gun({ damage: 1e6 }) } });
    const shell = boss.barrier;
    build(match);
    run(match, 7 * SECOND);
    expect(shell).toBeGreaterThan(0);
    expect([count("barnacle-cracked"), boss.barrier, count("crystal")]).toEqual([1, shell, 1]);
  });
});

describe("Mother Murk", () => {
  test("is hidden, and takes a quarter off the reach of the towers near her", () => {
    const { match, boss } = facing("murk", { towers: { gun: gun({ range: 100 }) } });
    const towers = [1, 20].map((x) => build(match, "gun", x));
    run(match, SECOND);
    expect([boss.isHidden, boss.hp, ...towers.map(({ range }) => range)]).toEqual([true, boss.maxHp, 75, 100]);
  });

  test.each([
    ["steel", true],
    ["light", false],
  ])("struck with %s, goes on mending: %s", (element, mends) => {
    const shown = { ...creeps, murk: { ...creeps.murk, hidden: false } };
    const { match, boss } = facing("murk", { creeps: shown, towers: { gun: dealing(element) } });
    boss.hp /= 2;
    runUntil(match, () => bears(boss, "wallow"));
    build(match);
    run(match, 2 * SECOND);
    expect(boss.hp > boss.maxHp / 2).toBe(mends);
  });
});

describe("Vesper", () => {
  test("first numbs the towers near her, then shrugs off spells", () => {
    const wand = gun({ damage: 1e6, cooldown: SECOND, weapon: { attack: "spell" } });
    const { match, boss } = facing("vesper", { towers: { gun: post(), wand } });
    const towers = [1, 20].map((x) => build(match, "gun", x));
    run(match, SECOND);
    expect(towers.map((tower) => bears(tower, "numb"))).toEqual([true, false]);
    build(match, "wand", 30);
    run(match, 3 * SECOND);
    expect([kindOf(match, boss).kind, bears(towers[0], "numb")]).toEqual(["vesper-kindled", false]);
    expect(boss.hp / boss.maxHp).toBeCloseTo(creeps.vesper.becomes!.below);
  });

  test("ablaze, is stopped by a power's blow, and by no tower's chill", () => {
    const chill = { abilities: [{ name: "Chill", on: "damage", effects: [{ do: "buff", buff: "chill" }] }] };
    const { match, boss } = facing("vesper-ablaze", {
      towers: { gun: gun(chill) },
      heroes: { ann: { powers: ["zap"] } },
      powers: { zap: { effects: [{ do: "damage", amount: 1 }] } },
    });
    build(match);
    run(match, 2);
    expect([bears(boss, "chill"), boss.speed]).toEqual([true, creeps["vesper-ablaze"].speed]);
    must(match, { type: "place", power: "zap", x: 0, y: 1 });
    run(match, 2);
    expect(boss.speed).toBe(0);
  });
});
