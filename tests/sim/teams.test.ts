import { describe, expect, test } from "vitest";
import { tablesOf } from "#shared/content/tables.ts";
import { createMatch } from "#shared/sim/create.ts";
import { rulesOf } from "#shared/sim/rules.ts";
import { strengthOf } from "#shared/sim/team/strength.ts";
import { begin, build, route } from "../support/arena.ts";
import { gold, must, newMatch, PACKS, refusal, run, runUntil } from "../support/sim.ts";
import { act, playWaves, standings, teamArena, teamOf } from "../support/team.ts";

const SIZES = [1, 2, 3, 4, 5, 6, 7, 8];
const teamIncome = [1.5, 1.8, 2, 2.25, 2.5, 2.75, 3];
const waves = (count: number) => Array.from({ length: count }, () => [{ creep: "runner" }]);

describe("income and strength", () => {
  test("one seat plays the tables as written, and creeps grow with each further seat", () => {
    expect(SIZES.map((seats) => playWaves(teamOf(seats)))).toEqual(SIZES.map((seats) => 1000 * seats));
  });

  test("where a pack says so, a team's creeps start at one share a seat and reach `teamHp` in the last wave", () => {
    const match = teamOf(4, { waves: waves(20), teamHpGrows: true, teamHp: [3, 5, 7.8, 9, 10, 11, 12] });
    expect([1, 11, 20, 25].map((wave) => strengthOf(match, wave))).toEqual([4, 6, 7.8, 7.8]);
  });

  test("with `teamIncome`, eight seats split three incomes, and the creeps follow the team's gold", () => {
    const match = teamOf(8, { teamIncome });
    expect(playWaves(match)).toBe(8000);
    expect(gold(match)).toEqual(Array(8).fill(337.5));
    // 8 × 337.5 against a lone player's 400.
    expect(playWaves(match)).toBe(6750);
  });

  test("a mode's `teamEdge` makes a team's creeps gentler or harsher than its gold", () => {
    const modes = { normal: { name: "Normal", gold: 300, lives: 9, teamEdge: [0.5, 1.5, 1, 1, 1, 1, 1] } };
    expect([1, 2, 3].map((seats) => playWaves(teamOf(seats, { teamIncome, modes })))).toEqual([1000, 1000, 4500]);
  });

  test("with `firstTeamEdge`, the edge moves evenly from that in the first wave to `teamEdge` in the last", () => {
    const edges = { firstTeamEdge: Array(7).fill(1), teamEdge: Array(7).fill(3) };
    const options = {
      teamIncome,
      waves: waves(5),
      modes: { normal: { name: "Normal", gold: 300, lives: 9, ...edges } },
    };
    const strengths = (seats) => [1, 2, 5, 9].map((wave) => strengthOf(teamOf(seats, options), wave));
    expect([strengths(1), strengths(2)]).toEqual([
      [1, 1, 1, 1],
      [2, 3, 6, 6],
    ]);
  });

  test("in frontier eight earn about three incomes, and each can afford two towers before wave 1", () => {
    const frontier = PACKS.get("frontier")!;
    expect(Math.round(frontier.teamIncome!.at(-1)!)).toBe(3);
    const costs = [...tablesOf(frontier).towers.values()].filter(({ weapon }) => weapon).map(({ cost }) => cost / 100);
    const usual = costs.toSorted((a, b) => a - b)[costs.length >> 1];
    for (const mode of Object.keys(frontier.modes))
      expect(Math.min(...gold(newMatch(frontier, { mode, seats: 8 })))).toBeGreaterThanOrEqual(2 * usual);
  });

  test("under rules 1 every seat counts, whether or not it plays", () => {
    const { pack, settings } = teamArena({ teamIncome }, { seats: 3 });
    const match = createMatch(pack, settings, rulesOf(1));
    expect([playWaves(match, 4), gold(match)]).toEqual([3000, [700, 700, 700]]);
  });
});

describe("only those who play count", () => {
  test("a seat counts from its first command, and one that is refused is none", () => {
    const match = teamArena({}, { seats: 2 });
    expect(refusal(match, { type: "sell", id: 9 }, 1)).toBe("unknown-tower");
    expect([playWaves(match), standings(match)]).toEqual([1000, ["counts", "new"]]);
    expect([playWaves(act(match, 1)), standings(match)]).toEqual([2000, ["counts", "counts"]]);
  });

  test("after two waves with gold and no command a seat rests, and any command brings it back", () => {
    const match = teamOf(2, { teamIncome });
    playWaves(match, 2);
    expect([standings(match), gold(match)]).toEqual([
      ["counts", "counts"],
      [450, 450],
    ]);
    expect(playWaves(match)).toBe(1000);
    expect([standings(match), gold(match)[0]]).toEqual([["counts", "rests"], 550]);
    // Two who played straight have 2 × 300 + 1.5 × 300.
    expect([standings(act(match, 1)), gold(match)]).toEqual([
      ["counts", "counts"],
      [550, 500],
    ]);
    expect(playWaves(match)).toBe(1750);
  });

  test("a seat with too little gold for a tower does not rest", () => {
    const match = teamOf(2, { leaksPay: false });
    for (const x of [0, 1, 2]) build(match, "gun", x, 0, 1);
    playWaves(match, 5);
    expect(standings(match)).toEqual(["counts", "counts"]);
  });

  test("what a resting seat has built still counts towards the creeps", () => {
    const match = teamOf(2);
    build(match, "gun", 0, 0, 1);
    // A lone player's 500, and the tower's 100.
    expect([playWaves(match, 3), standings(match)[1]]).toEqual([1200, "rests"]);
  });

  test("the last seat that counts never rests", () => {
    const match = begin(teamOf(3, { pacing: { kind: "timer", seconds: 3 } }));
    runUntil(match, () => match.world.wave === 8);
    expect(standings(match).filter((status) => status === "counts")).toHaveLength(1);
    expect(match.world.team!.most).toBe(3);
  });
});

describe("a latecomer", () => {
  test("can build at once with catch-up gold, and the creeps on the board answer", () => {
    const match = teamOf(1);
    playWaves(match, 2);
    run(begin(match), 1);
    must(match, { type: "take-seat" }, 1);
    expect([gold(match), match.world.creeps[0].hp]).toEqual([[500, 500], 1000]);
    build(match, "gun", 0, 0, 1);
    expect([gold(match), match.world.creeps[0].hp]).toEqual([[500, 400], 2000]);
  });

  test("gets a start in the seat of one who took their gold to the team, and the creeps answer that too", () => {
    const match = teamOf(2);
    for (const type of ["leave-seat", "take-seat"] as const) must(match, { type }, 1);
    expect(gold(act(match, 1))).toEqual([600, 300]);
    expect(playWaves(match)).toBe(3000);
  });

  test.each([
    [0.5, 8000],
    [1.5, 12_000],
  ])("who leaves again takes no strength from the gold: with an edge of %d, eight seats' gold meets %i", (edge, hp) => {
    const modes = { normal: { name: "Normal", gold: 300, lives: 9, teamEdge: Array(7).fill(edge) } };
    const match = teamOf(8, { teamIncome, modes });
    for (let seat = 1; seat < 8; seat++) must(match, { type: "leave-seat" }, seat);
    expect([gold(match)[0], playWaves(match)]).toEqual([2400, hp]);
  });

  test.each([
    ["joins and plays in the last wave", { of: 5, joins: 5, plays: 5 }, true],
    ["joins earlier, and first plays in the last wave", { of: 5, joins: 4, plays: 5 }, true],
    ["is there from the start, and first plays in the last of many waves", { of: 5, joins: 0, plays: 5 }, true],
    ["joins during the only wave", { of: 1, joins: 1, plays: 1 }, true],
    ["joins and plays in the wave before the last", { of: 5, joins: 4, plays: 4 }, false],
    ["is there from the start, and is slow to begin a match of two waves", { of: 2, joins: 0, plays: 2 }, false],
  ])("who %s is too late for scores: %j, %s", (_, { of, joins, plays }, isTooLate) => {
    const match = teamOf(1, { waves: waves(of) });
    for (let wave = 0; wave <= plays; wave++) {
      if (wave > 0) run(begin(match), 1);
      if (wave === joins) must(match, { type: "take-seat" }, 1);
    }
    expect(act(match, 1).world.team!.tooLate).toBe(isTooLate);
  });

  test("is never too late where the waves go on, and nor is one who wakes or a lone player who returns", () => {
    const modes = { normal: { name: "Normal", gold: 300, lives: 9, endless: true } };
    const endless = begin(teamOf(1, { modes, waves: waves(1) }));
    must(endless, { type: "take-seat" }, 1);

    const woken = teamOf(2, { waves: waves(4) });
    playWaves(woken, 3);
    expect(standings(begin(woken))[1]).toBe("rests");

    const alone = begin(teamOf(1, { waves: waves(1) }));
    for (const type of ["leave-seat", "take-seat"] as const) must(alone, { type });
    const matches = [act(endless, 1), act(woken, 1), act(alone, 0)];
    expect(matches.map(({ world }) => world.team!.tooLate)).toEqual([false, false, false]);
  });
});

describe("fronts", () => {
  const [open, road] = [".".repeat(40), "#".repeat(40)];
  const options = {
    map: {
      rows: [open, road, open, road],
      routes: [route(0, 1, 39, 1), route(0, 3, 39, 3)],
      fronts: [{ route: 2, seats: 3 }],
    },
    waves: [[{ creep: "runner", count: 4, interval: 0 }]],
  };

  test.each([
    [2, [0, 0, 0, 0], 2000],
    [3, [0, 1, 0, 1, 0, 1, 0, 1], 1500],
  ])(
    "%i seats meet creeps from the lairs %j, with the gold and hit points of one lair in all",
    (seats, entries, hp) => {
      const match = begin(teamOf(seats, options));
      run(match, 1);
      expect(match.world.creeps.map(({ entry, maxHp }) => [entry, maxHp])).toEqual(entries.map((entry) => [entry, hp]));
      runUntil(match, () => match.world.phase === "won");
      expect(gold(match)[0]).toBe(700);
    },
  );

  test("a group on a closed route does not come, and a visitor opens no lair", () => {
    const written = [[1, 2].map((number) => ({ creep: "runner", route: number }))];
    const match = begin(teamArena({ ...options, waves: written }, { seats: 8 }));
    run(match, 1);
    expect(match.world.creeps.map(({ entry }) => entry)).toEqual([0]);
  });
});
