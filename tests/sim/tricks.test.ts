import { describe, expect, test } from "vitest";
import { positionOf } from "#shared/sim/match.ts";
import { arena, begin, build, column, dealt, gun, lost, on, post, route } from "../support/arena.ts";
import { gold, must, recordEvents, refusal, run, runUntil } from "../support/sim.ts";
import { teamOf } from "../support/team.ts";

const grunts = (count: number) => Array(count).fill("grunt");
const pushing = (distance: number, rest = {}) => gun({ ...on("damage", { do: "push", distance }), ...rest });
const xOf = (match, creep) => positionOf(match, creep).x;

describe("a shot that goes straight on", () => {
  /** Towers stand in the lane itself, and so shoot along it. */
  const map = { kind: "lanes", rows: Array(3).fill("=".repeat(40)) };

  test.each([
    ["laser", 1, [10, 0, 0, 0]],
    ["laser", 3, [10, 10, 10, 0]],
    ["bullet", 3, [10, 10, 10, 0]],
  ])("a %s that pierces %i hits so many of those that it meets, each once", (kind, pierce, damage) => {
    const tower = gun({ range: 300, targeting: "last", weapon: { kind, pierce } });
    const { match, creeps } = column({ towers: { tower }, map }, grunts(4));
    build(match, "tower", 8, 1);
    run(match, 60);
    expect(lost(creeps)).toEqual(damage);
  });

  test("it passes those beside its line", () => {
    const { match, creeps } = column({ towers: { gun: gun({ weapon: { pierce: 5 } }) } }, grunts(3));
    build(match, "gun", 2, 0);
    run(match, 1);
    expect(lost(creeps)).toEqual([10, 0, 0]);
  });
});

test("a tower aims at nothing within its minimum range", () => {
  const { match, creeps } = column({ towers: { gun: gun({ weapon: { minRange: 50 } }) } }, grunts(3));
  build(match, "gun", 2, 0);
  run(match, 1);
  expect(lost(creeps)).toEqual([0, 0, 10]);
});

describe("knockback", () => {
  test.each([
    [{}, 50],
    [{ size: "champion" }, 25],
    [{ size: "boss" }, 10],
    [{ immune: ["push"] }, 0],
  ])("of 50 sets a creep %j back by %i", (grunt, back) => {
    const { match, creeps } = column({ towers: { gun: pushing(50) }, creeps: { grunt } });
    run(match, 99);
    build(match);
    run(match, 1);
    expect(xOf(match, creeps[0])).toBe(115 - back);
  });

  test("never takes a creep out at its entry, and a sleeping tower that it had passed wakes for it", () => {
    const { match, creeps } = column({ towers: { gun: pushing(1000), near: gun({ range: 40, damage: 1 }) } });
    run(match, 300);
    build(match, "near", 0, 2);
    run(match, 30);
    build(match);
    run(match, 2);
    expect([xOf(match, creeps[0]), lost(creeps)]).toEqual([16, [11]]);
  });

  test("never puts a creep inside a tower of a maze", () => {
    const map = { kind: "maze", rows: Array(3).fill(".".repeat(40)) };
    const { match, creeps } = column({ towers: { gun: pushing(1000), wall: post() }, map });
    run(match, 80);
    build(match, "wall", 2, 1);
    build(match, "gun", 20, 0);
    run(match, 1);
    expect(xOf(match, creeps[0])).toBe(90);
    expect(refusal(match, { type: "place", tower: "wall", x: 30, y: 0 })).toBeUndefined();
  });
});

describe("traps", () => {
  const trapper = gun({ range: 70, cooldown: 30, weapon: { kind: "trap", targets: 3 } });
  function laid(grunt = {}) {
    const match = arena({ towers: { trapper }, creeps: { grunt } });
    const tower = build(match, "trapper", 10, 0);
    run(match, 300);
    return { match, tower };
  }

  test("a tower keeps so many laid on the road in its range, and they go when it is sold", () => {
    const { match, tower } = laid();
    expect(match.world.traps!.map(({ x, y }) => [Math.hypot(x - 315, y - 15) <= 70.5, y])).toEqual(
      Array(3).fill([true, 45]),
    );
    must(match, { type: "sell", id: tower.id });
    expect(match.world.traps).toEqual([]);
  });

  test.each([
    [{}, true],
    [{ hidden: true }, true],
    [{ size: "air" }, false],
  ])("each goes off once under a creep %j: %s", (grunt, springs) => {
    const { match } = laid(grunt);
    const [first, events] = [match.world.traps!, recordEvents(match)];
    run(begin(match), 500);
    const sprung = events.filter(({ type }) => type === "sprung").length;
    expect(first.map((trap) => match.world.traps!.includes(trap))).toEqual(Array(3).fill(!springs));
    expect(lost(match.world.creeps)).toEqual([10 * sprung]);
  });
});

describe("a hidden creep", () => {
  const creeps = { shade: { hidden: true } };

  test("is aimed at by nothing, though a splash hits it", () => {
    expect(dealt(gun(), { creeps }, ["shade", "grunt"])).toEqual([0, 10]);
    expect(dealt(gun({ weapon: { splash: [{ radius: 40 }] } }), { creeps }, ["shade", "grunt"])).toEqual([10, 10]);
  });

  test("can be hit for as long as it is revealed", () => {
    const towers = {
      gun: gun({ cooldown: 1, damage: 1 }),
      flare: post(on("create", { do: "buff", buff: "seen", to: "creeps" })),
    };
    const { match, creeps: file } = column({ towers, creeps, buffs: { seen: { reveals: true, seconds: 1 } } }, [
      "shade",
    ]);
    build(match);
    run(match, 10);
    build(match, "flare", 1);
    run(match, 100);
    expect(lost(file)).toEqual([29]);
  });
});

const buffs = { chill: { modifiers: [{ stat: "moveSpeed", amount: -0.5 }] } };
const HOLDS = { slow: { do: "buff", buff: "chill" }, stun: { do: "stun", seconds: 1 }, kill: { do: "kill" } };

function speedAfter(hold: string, grunt: object) {
  const { match, creeps } = column({ towers: { gun: gun(on("damage", HOLDS[hold])) }, creeps: { grunt }, buffs });
  build(match);
  run(match, 1);
  return creeps[0].gone ? undefined : creeps[0].speed;
}

test("a creep can be immune to slows or to stuns, and the other still holds it", () => {
  expect(["slow", "stun"].map((hold) => speedAfter(hold, { immune: ["slow"] }))).toEqual([30, 0]);
  expect(["slow", "stun"].map((hold) => speedAfter(hold, { immune: ["stun"] }))).toEqual([15, 30]);
});

describe("a barrier", () => {
  test("wears down before the hit points do", () => {
    const tower = gun({ cooldown: 1, damage: 100 });
    const after = (ticks: number) => dealt(tower, { creeps: { grunt: { barrier: 0.25 } } }, ["grunt"], ticks)[0];
    expect([2, 3, 4].map(after)).toEqual([0, 50, 150]);
  });

  test.each(Object.keys(HOLDS))("keeps a tower's %s off while it stands", (hold) => {
    expect(speedAfter(hold, { barrier: 0.25 })).toBe(30);
  });
});

describe("a boss with phases", () => {
  const creeps = {
    calm: { size: "boss", bite: { damage: 0.1 }, becomes: { creep: "warded", below: 0.6 } },
    warded: { size: "boss", barrier: 0.1, speed: 60, ...on("create", { do: "spawn", creep: "grunt" }) },
  };

  test("turns into its next phase at its share of hit points, however hard the blow, and keeps its place", () => {
    const { match, creeps: file } = column({ towers: { gun: gun({ damage: 5000 }) }, creeps }, ["calm"]);
    run(match, 99);
    build(match);
    run(match, 1);
    expect(file[0]).toMatchObject({ hp: 600, barrier: 100, speed: 60, gone: false });
    expect([xOf(match, file[0]), match.world.creepsSpawned]).toEqual([115, 2]);
  });

  test("walks on from a unit that it was eating, if its next phase does not bite", () => {
    const map = { kind: "lanes", rows: Array(3).fill("=".repeat(40)), routes: [route(0, 1, 39, 1)] };
    const towers = { gun: gun({ damage: 5000 }), wall: post({ hp: 1000 }) };
    const { match, creeps: file } = column({ towers, creeps, map }, ["calm"]);
    build(match, "wall", 1, 1);
    runUntil(match, () => file[0].speed === 0);
    build(match);
    run(match, 1);
    expect(file[0].speed).toBe(60);
  });
});

describe("a wave", () => {
  test("can have a count that the seed draws from a range", () => {
    const countOf = (seed: number) => {
      const match = begin(arena({ waves: [[{ creep: "grunt", count: 3, upTo: 5, interval: 0 }]] }, { seed }));
      return (run(match, 1), match.world.creeps.length);
    };
    const seeds = [...Array(20).keys()];
    expect([...new Set(seeds.map(countOf))].sort()).toEqual([3, 4, 5]);
    expect(seeds.map(countOf)).toEqual(seeds.map(countOf));
  });

  test("pays its reward to the team once it is cleared", () => {
    const match = teamOf(2, { leaksPay: false, map: { notes: [{ wave: 1, message: "Hold on.", reward: 40 }] } });
    const events = recordEvents(match);
    run(begin(match), 30);
    expect(gold(match)).toEqual([300, 300]);
    run(match, 60);
    expect([gold(match), events.at(-1)]).toMatchObject([[340, 340], { type: "cleared", wave: 1, reward: 4000 }]);
  });
});
