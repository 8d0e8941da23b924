import { describe, expect, test } from "vitest";
import { botMatch } from "#shared/bots/play.ts";
import { hashOf } from "#shared/math/hash.ts";
import { destroy } from "#shared/sim/actors/towers.ts";
import { MAX_CHAPTERS } from "#shared/sim/chronicle/chronicle.ts";
import { createMatch, restoreMatch } from "#shared/sim/create.ts";
import { playLog } from "#shared/sim/playback.ts";
import { rulesOf } from "#shared/sim/rules.ts";
import { pressureByWave, storyOf } from "#shared/story/story.ts";
import { arena, begin, build, column, gun, on, post, route } from "../support/arena.ts";
import { must, PACKS, run, runUntil } from "../support/sim.ts";

const told = (match) => storyOf(match, [...match.world.seats.keys()]);
const copy = (data) => JSON.parse(JSON.stringify(data));
const finish = (match) => runUntil(match, () => match.world.phase !== "playing");
const killer = (rest = {}) => gun({ damage: 1000, cooldown: 1, ...rest });

function honoursAtEnd(match) {
  must(match, { type: "end" });
  return told(match).honours;
}

describe("pressure", () => {
  // From the row beside the road, a range of 40 covers two cells' lengths of it.
  const towers = { pea: gun({ range: 40, damage: 1 }), killer: killer({ range: 40 }) };

  test("is the share of the defence that the furthest creep got past, by the gold in it", () => {
    const match = arena({ towers });
    for (const x of [5, 10]) build(match, "pea", x);
    build(match, "killer", 20);
    build(match, "pea", 30);
    finish(begin(match));
    expect(pressureByWave(match)).toEqual([0.5]);
  });

  test("leaves out the towers that cannot hit that creep", () => {
    const match = arena({ towers: { ...towers, flak: gun({ range: 40, weapon: { hits: "air" } }) } });
    build(match, "flak", 5);
    build(match, "killer", 20);
    finish(begin(match));
    expect(pressureByWave(match)).toEqual([0]);
  });

  test("is much the same on a board so large that it is sampled", () => {
    const rows = [...Array(60).fill(".".repeat(128)), "#".repeat(128)];
    // The towers stand evenly about the middle, so a creep that dies half way has passed half of the defence.
    const idle = {
      weapon: { kind: "laser", look: "laser" },
      levels: [{ cost: 1, range: 2000, cooldown: 9000, damage: 0.001 }],
    };
    const match = arena({
      towers: { ...towers, idle },
      map: { rows, routes: [route(0, 60, 127, 60)] },
    });
    for (let i = 0; i < 2000; i++) build(match, "idle", 39 + (i % 50), 19 + Math.floor(i / 50));
    build(match, "killer", 64, 59);
    finish(begin(match));
    expect(pressureByWave(match)[0]).toBeCloseTo(0.5, 1);
  });
});

describe("the waves", () => {
  const creeps = { ogre: { lives: 5, speed: 300 }, rat: { speed: 600 } };

  test("a leak counts against the wave of its creep, and costs no more lives than are left", () => {
    const waves = [[{ creep: "ogre" }], [{ creep: "rat", count: 2, interval: 0.1 }]];
    const match = begin(arena({ creeps, waves, lives: 6 }));
    run(match, 2);
    finish(begin(match));
    const { waves: story, leaks } = told(match);
    expect(story).toMatchObject([
      { from: 1, to: 1, pressure: 1, leaks: 1, livesLost: 4, lives: 2 },
      { from: 2, to: 2, pressure: 1, leaks: 2, livesLost: 2, lives: 0 },
    ]);
    expect(leaks).toEqual([
      { kind: "ogre", count: 1, livesLost: 4, health: 1, lastWave: 1 },
      { kind: "rat", count: 2, livesLost: 2, health: 1, lastWave: 2 },
    ]);
  });

  test("each has the team's figures at its end, and what each seat dealt in it, a latecomer too", () => {
    const match = arena({
      towers: { gun: gun({ damage: 400, cooldown: 1 }) },
      waves: [[{ creep: "grunt" }], [{ creep: "grunt" }]],
    });
    const first = build(match);
    expect(told(match).waves).toEqual([]);
    begin(match);
    runUntil(match, () => match.world.wave === 2);
    must(match, { type: "sell", id: first.id });
    must(match, { type: "take-seat" }, 1);
    for (const x of [0, 1]) build(match, "gun", x, 0, 1);
    finish(match);
    expect(told(match).waves).toMatchObject([
      { lives: 100, score: 1, towers: 1, invested: 100, damage: [1000, 0] },
      { lives: 100, score: 2, towers: 2, invested: 200, damage: [400, Math.round(match.world.seats[1].damage)] },
    ]);
  });

  test("an endless match joins its waves in pairs, and loses none of their sums", () => {
    const match = arena({
      creeps: { grunt: { speed: 600, endless: { weight: 1, count: 1 } } },
      modes: { normal: { name: "Endless", gold: 0, lives: 1000, endless: true } },
      pacing: { kind: "cleared", seconds: 1 },
      endlessGroups: 1,
    });
    const last = 2 * MAX_CHAPTERS + 6;
    runUntil(begin(match), () => match.world.wave === last && match.world.waves.length === 0);
    const { waves } = told(match);
    expect(waves).toHaveLength(MAX_CHAPTERS / 2 + 2);
    expect([waves[0], waves.at(-1)]).toMatchObject([
      { from: 1, to: 4, leaks: 4, lives: 996 },
      { from: last - 1, to: last, leaks: 2, lives: 1000 - last },
    ]);
    expect(match.chronicle.closest).toEqual({});
  });
});

describe("the best towers", () => {
  test("are the five that dealt most, with those that were sold or destroyed", () => {
    const towers = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`gun${n}`, gun({ damage: n })]));
    const { match } = column({ towers: { ...towers, post: post() } });
    const built = [...Object.keys(towers), "post"].map((kind, x) => build(match, kind, x));
    run(match, 1);
    must(match, { type: "sell", id: built[5].id });
    destroy(match, built[3]);
    run(match, 1);
    expect(told(match).towers.map(({ damage, fate }) => `${damage} ${fate}`)).toEqual([
      "6 sold",
      "5 stands",
      "4 destroyed",
      "3 stands",
      "2 stands",
    ]);
  });

  test("go by kills under rules that do not count their damage", () => {
    const { pack, settings } = arena({ towers: { gun: killer() } });
    const match = createMatch(pack, settings, rulesOf(1));
    build(match);
    finish(begin(match));
    expect(told(match).towers).toMatchObject([{ kind: "gun", kills: 1, damage: null }]);
  });
});

describe("honours", () => {
  test("wait for the end of the match", () => {
    expect(told(column().match).honours).toEqual([]);
  });

  test("go to each player for what they stood out in", () => {
    const towers = {
      gun: killer({ weapon: { hits: "ground" }, range: 60 }),
      flak: killer({ weapon: { hits: "air" } }),
      mine: post(on("periodic", { do: "gold", amount: 7 }, { every: 20 })),
      wall: { levels: [{ cost: 10 }] },
    };
    const creeps = { grunt: { hp: 1, speed: 60 }, bat: { hp: 1, size: "air" } };
    const waves = [
      [
        { creep: "grunt", count: 3 },
        { creep: "bat", count: 4 },
      ],
    ];
    const match = arena({ towers, creeps, waves }, { seats: 4 });
    build(match, "flak", 0, 0, 0);
    build(match, "gun", 39, 0, 1);
    build(match, "mine", 5, 0, 2);
    must(match, { type: "place", tower: "wall", x: 6, y: 0, owner: 0 }, 3);
    finish(begin(match));
    expect(told(match).honours.map(({ seat, merit, figure }) => [seat, merit, figure])).toEqual([
      [0, expect.stringMatching(/^(damage|kills|flyers)$/), expect.any(Number)],
      [1, "saves", 3],
      [2, "earned", 7],
      [3, "gifts", 10],
    ]);
  });

  test("a tie leads no one, and still gives two different honours", () => {
    const { match } = column({}, ["grunt"], { seats: 2 });
    for (const seat of [0, 1]) build(match, "gun", seat, 0, seat);
    run(match, 1);
    const honours = honoursAtEnd(match);
    expect(honours.map(({ merit, figure, leads }) => `${merit} ${figure} ${leads}`).sort()).toEqual([
      "damage 10 false",
      "towers 1 false",
    ]);
  });

  test("one who did nothing is honoured for the waves that they stayed, and an empty seat is not", () => {
    const match = begin(
      arena({
        waves: [[{ creep: "grunt" }], [{ creep: "grunt" }]],
        modes: { normal: { name: "Poor", gold: 0, lives: 9 } },
      }),
    );
    for (const seat of [1, 2]) must(match, { type: "take-seat" }, seat);
    runUntil(match, () => match.world.wave === 2);
    must(match, { type: "end" });
    expect(storyOf(match, [0, 2]).honours).toEqual([
      { seat: 0, merit: "waves", figure: 2, leads: false },
      { seat: 2, merit: "waves", figure: 1, leads: false },
    ]);
  });
});

describe("eight bots in frontier", () => {
  const settings = { map: "meadow", mode: "normal", seed: 1, seats: 8 };
  const { match, tick } = botMatch(PACKS.get("frontier")!, settings, "novice");
  const playTo = (wave) => {
    while (match.world.wave < wave || match.world.creeps.length < 5) tick();
  };
  playTo(3);
  const saved = copy({ world: match.world, log: match.log, chronicle: match.chronicle });
  playTo(saved.world.wave + 3);
  must(match, { type: "end" });

  function playedOn(chronicle?) {
    const restored = restoreMatch(match, copy(saved.world), [...saved.log], chronicle);
    playLog(restored, match.log, match.world.tick);
    return restored;
  }

  test("get eight different honours", () => {
    const merits = told(match).honours.map(({ merit }) => merit);
    expect([new Set(merits).size, merits.includes("waves")]).toEqual([8, false]);
  });

  test("a match that is restored half way tells the same story", () => {
    expect(told(playedOn(copy(saved.chronicle)))).toEqual(told(match));
  });

  test("one that was saved without a chronicle plays the same, and tells its story from there", () => {
    const restored = playedOn();
    expect(hashOf(restored.world)).toBe(hashOf(match.world));
    const { waves } = told(restored);
    const [first, last] = [saved.world.wave, match.world.wave];
    expect(waves.map(({ from }) => from)).toEqual(Array.from({ length: last - first + 1 }, (_, i) => first + i));
    expect(waves.slice(1)).toEqual(told(match).waves.slice(first));
  });
});
