import { describe, expect, test } from "vitest";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import { type Match, specOf } from "#shared/sim/match.ts";
import { towersKept } from "#shared/sim/orders/purchases.ts";
import { rulesOf } from "#shared/sim/rules.ts";
import { arena, begin, build, column, FISTS, gun, on, type Options, post, route } from "../support/arena.ts";
import { gold, must, refusal, run, runUntil } from "../support/sim.ts";

const SECONDS_8 = 240;
const levels = (first: object, second: object = {}) => ({
  levels: [
    { cost: 100, range: 60, cooldown: 30, damage: 10, ...first },
    { cost: 60, range: 60, cooldown: 30, damage: 20, ...first, ...second },
  ],
});
const buffs = {
  might: { modifiers: [{ stat: "damage", amount: 1 }] },
  reach: { modifiers: [{ stat: "range", amount: 1 }] },
  seen: { reveals: true },
};
const aura = (buff: string, to = "towers") => post({ range: 60, ...on("aura", { do: "buff", buff, to }) });
const towers = {
  gun: gun(levels({})),
  drum: aura("might"),
  lookout: aura("reach"),
  lamp: aura("seen", "creeps"),
  mine: post({ priceRise: 0.5, ...on("periodic", { do: "gold", amount: 2 }, { every: 2 }) }),
  trapper: gun({ weapon: { kind: "trap", targets: 2 }, ...levels({}) }),
  barracks: gun({
    weapon: FISTS,
    squad: { look: "militia", count: [1, 2], hp: [50, 90], returns: 10 },
    ...levels({}, { range: 150 }),
  }),
  wall: post(levels({ hp: 100 }, { hp: 300 })),
};

/** Wave 1 is on, with one creep at the entry that walks a cell a second. */
const underWay = (options: Options = {}, settings = {}) =>
  column({ towers, buffs, ...options }, ["grunt"], settings).match;
const undo = (match: Match, id: number, level = 1, seat = 0) => refusal(match, { type: "sell", id, undo: level }, seat);
const upgrade = (match: Match, id: number, seat = 0) => must(match, { type: "upgrade", id, from: 1 }, seat);
const isOpen = (match: Match, id: number) => !!match.world.purchases?.some(({ tower }) => tower === id);

describe("a purchase that has had no effect", () => {
  test("is undone in full, one level at a time, and is then no tower built", () => {
    const match = underWay();
    const tower = build(match, "gun", 30);
    upgrade(match, tower.id);
    run(match, SECONDS_8 - 1);
    expect([undo(match, tower.id, 1), undo(match, tower.id, 2), undo(match, tower.id, 2)]).toEqual([
      "stale",
      undefined,
      "stale",
    ]);
    expect([specOf(match, tower).level, tower.paid, gold(match)]).toEqual([1, [10_000], [9900]]);
    expect(undo(match, tower.id)).toBeUndefined();
    expect([match.towers.size, gold(match), match.world.seats[0].spent, towersKept(match.world)]).toEqual([
      0,
      [10_000],
      0,
      0,
    ]);
    expect(build(match, "gun", 30).id).toBe(tower.id + 1);
  });

  test("is final after 8 seconds, and the refusal sells nothing", () => {
    const match = underWay();
    const { id } = build(match, "gun", 30);
    run(match, SECONDS_8);
    expect([undo(match, id), match.towers.size, match.world.purchases]).toEqual(["stale", 1, undefined]);
  });

  test("is final once its seat has made five more", () => {
    const match = underWay();
    const ids = [30, 31, 32, 33, 34, 35].map((x) => build(match, "gun", x).id);
    expect(ids.map((id) => undo(match, id))).toEqual(["stale", ...Array(5).fill(undefined)]);
  });

  test("stays open though it has crowded the board, and repays the price that was paid", () => {
    const match = underWay({ crowding: { after: 1, rise: 0.5 } });
    const ids = [30, 31].map((x) => build(match, "gun", x).id);
    expect([gold(match), ids.map((id) => undo(match, id)), gold(match)]).toEqual([
      [9750],
      [undefined, undefined],
      [10_000],
    ]);
  });

  test("can still be undone in a match that was restored since", () => {
    const match = underWay();
    const { id } = build(match, "gun", 30);
    upgrade(match, id);
    const copy = restoreMatch(match, JSON.parse(JSON.stringify(match.world)));
    expect([undo(copy, id, 2), undo(copy, id, 1), gold(copy)]).toEqual([undefined, undefined, [10_000]]);
  });

  test("is final at once under rules 3", () => {
    const { pack, settings } = arena({ towers, buffs });
    const match = createMatch(pack, settings, rulesOf(3));
    expect(undo(match, build(match).id)).toBe("stale");
  });
});

describe("in a team", () => {
  test("whoever paid or owns the tower may undo, no one else, and the payer is repaid", () => {
    const match = underWay({}, { seats: 3 });
    for (const undoer of [0, 1]) {
      const id = must(match, { type: "place", tower: "gun", x: 30, y: 0, owner: 0 }, 1);
      expect([undo(match, id, 1, 2), undo(match, id, 1, undoer)]).toEqual(["not-allowed", undefined]);
    }
    expect(gold(match)).toEqual([10_000, 10_000, 10_000]);
  });

  test("a build is not undone from under a team-mate's upgrade", () => {
    const match = underWay({}, { seats: 2 });
    const { id } = build(match, "gun", 30);
    upgrade(match, id, 1);
    expect([undo(match, id, 1), gold(match)]).toEqual(["stale", [9900, 9940]]);
  });

  test("a shared wallet's shares each get back what was drawn from them", () => {
    const modes = { normal: { name: "Normal", gold: 70, lives: 10 } };
    const match = underWay({ modes }, { seats: 2, wallets: "shared" });
    const { id } = build(match, "gun", 30, 0, 1);
    expect([gold(match), undo(match, id, 1, 1), gold(match)]).toEqual([[40, 0], undefined, [70, 70]]);
  });
});

describe("a purchase is final once", () => {
  test.each([
    ["gun", "it has shot", (match: Match) => match.world.creeps[0].hp < 1000],
    ["lamp", "it has revealed a creep", (match: Match) => match.world.creeps[0].buffs.length > 0],
    ["mine", "it has paid", (match: Match) => gold(match)[0] > 9900],
    ["trapper", "a trap of its has sprung", (match: Match) => match.world.creeps[0].hp < 1000],
    ["barracks", "a soldier of its has stopped a creep", (match: Match) => match.world.creeps[0].speed === 0],
  ])("(%s) %s, and not a tick before", (kind, _, hasHappened) => {
    const match = underWay();
    const { id } = build(match, kind, 4);
    runUntil(match, () => hasHappened(match) || !isOpen(match, id), SECONDS_8 - 1);
    expect([hasHappened(match), undo(match, id)]).toEqual([true, "stale"]);
  });

  test("its soldier has let a creep go, to make room for another", () => {
    const match = underWay();
    const { id } = build(match, "barracks", 4);
    runUntil(match, () => match.world.creeps[0].speed === 0);
    upgrade(match, id);
    expect([match.world.creeps[0].speed, undo(match, id, 2)]).toEqual([30, "stale"]);
  });

  test("its shot is in the air", () => {
    const match = underWay({ towers: { gun: gun({ weapon: { kind: "bullet", speed: 30 } }) } });
    const { id } = build(match, "gun", 9);
    runUntil(match, () => match.world.shots.length > 0);
    expect(undo(match, id)).toBe("stale");
  });

  test("a tower that its aura reaches has shot, even if only through another's aura", () => {
    const match = underWay();
    const shooter = build(match, "gun", 4);
    const [near, far, lookout] = [build(match, "drum", 5), build(match, "drum", 8), build(match, "lookout", 10)];
    const idle = build(match, "drum", 30);
    run(match, 15);
    expect([shooter.buffs.length, [near, far, lookout].map(({ id }) => isOpen(match, id))]).toEqual([
      1,
      [true, true, true],
    ]);
    runUntil(match, () => match.world.creeps[0].hp < 1000);
    expect([near, far, lookout, idle].map(({ id }) => undo(match, id))).toEqual(["stale", "stale", "stale", undefined]);
  });

  test("its aura has gone into another's trap, or let a rally point be moved", () => {
    const match = underWay();
    const drum = build(match, "drum", 31);
    build(match, "trapper", 30);
    const [lookout, barracks] = [build(match, "lookout", 21), build(match, "barracks", 20)];
    run(match, 35);
    must(match, { type: "place", rally: barracks.id, x: 23, y: 1 });
    expect([undo(match, drum.id), undo(match, lookout.id)]).toEqual(["stale", "stale"]);
  });

  test("it has made another of its family dearer", () => {
    const match = underWay();
    const [first, second] = [build(match, "mine", 30), build(match, "mine", 31)];
    expect([gold(match), undo(match, first.id), undo(match, second.id), gold(match)]).toEqual([
      [9750],
      "stale",
      undefined,
      [9900],
    ]);
  });

  test("a creep's ability has been spent on it, or set off by its being near", () => {
    const stunning = on("periodic", { do: "stun", seconds: 1, to: "towers", radius: 50 }, { every: 1 });
    const leaping = on("periodic", { do: "heal", share: 1, to: "self" }, { every: 1, when: { towerWithin: 50 } });
    for (const grunt of [stunning, leaping]) {
      const match = underWay({ creeps: { grunt } });
      const [near, far] = [build(match, "wall", 1), build(match, "wall", 30)];
      run(match, 35);
      expect([undo(match, near.id), undo(match, far.id)]).toEqual(["stale", undefined]);
    }
  });

  test("a pest has stopped to eat it, and so is an upgrade made while it eats", () => {
    const map = { kind: "lanes", rows: ["=".repeat(12)], routes: [route(11, 0, 0, 0)] };
    const match = underWay({ map, creeps: { grunt: { bite: { damage: 1 } } } });
    const { id } = build(match, "wall", 9);
    runUntil(match, () => match.world.creeps[0].speed === 0);
    expect(undo(match, id)).toBe("stale");
    upgrade(match, id);
    run(match, 1);
    expect(undo(match, id, 2)).toBe("stale");
  });
});

describe("in a maze", () => {
  const map = { kind: "maze", rows: Array(5).fill(".".repeat(20)), routes: [route(0, 2, 19, 2)] };

  test("a wall that turns a creep is final, with each new wall that may have helped, but one off the way is not", () => {
    const match = underWay({ map });
    expect(undo(match, build(match, "wall", 10, 0).id)).toBeUndefined();
    const [aside, across] = [build(match, "wall", 10, 1), build(match, "wall", 10, 2)];
    expect([undo(match, across.id), undo(match, aside.id)]).toEqual(["stale", "stale"]);
  });

  test("a wall across an empty way is final once a creep sets out round it", () => {
    const match = begin(arena({ towers, buffs, map, waves: [[{ creep: "grunt", delay: 2 }]] }));
    expect(undo(match, build(match, "wall", 10, 2).id)).toBeUndefined();
    expect(match.routes.get(match.world.entries[0].ground)!.corners).toHaveLength(2);
    const { id } = build(match, "wall", 10, 2);
    runUntil(match, () => match.creeps.size > 0);
    expect(undo(match, id)).toBe("stale");
  });
});

describe("an undo leaves nothing behind:", () => {
  test("not an aura's buff, even for a tick", () => {
    const match = underWay();
    const [shooter, lookout] = [build(match, "gun", 30), build(match, "lookout", 31)];
    run(match, 2);
    expect([shooter.range, undo(match, lookout.id), shooter.range, shooter.buffs]).toEqual([120, undefined, 60, []]);
  });

  test("not the traps of an upgrade", () => {
    const match = underWay();
    const { id } = build(match, "trapper", 30);
    run(match, 1);
    upgrade(match, id);
    run(match, 40);
    const damages = () => match.world.traps!.map(({ damage }) => damage);
    expect([damages(), undo(match, id, 2), damages()]).toEqual([[10, 20], undefined, [10]]);
  });

  test("not an upgrade's soldiers, its healing or its further rally point", () => {
    const match = underWay();
    const barracks = build(match, "barracks", 30);
    const [soldier] = match.world.fighters!;
    soldier.hp = 7;
    upgrade(match, barracks.id);
    must(match, { type: "place", rally: barracks.id, x: 34, y: 1 });
    expect([soldier.hp, undo(match, barracks.id, 2)]).toEqual([90, undefined]);
    expect([match.world.fighters, soldier.hp, barracks.rally]).toEqual([[soldier], 7, { x: 30, y: 1 }]);
  });

  test("not an upgrade's hit points", () => {
    const match = underWay();
    const wall = build(match, "wall", 30);
    wall.hp = 40;
    upgrade(match, wall.id);
    expect([wall.hp, undo(match, wall.id, 2), wall.hp]).toEqual([240, undefined, 40]);
  });
});
