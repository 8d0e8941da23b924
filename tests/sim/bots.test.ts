import { describe, expect, test } from "vitest";
import { PACE, SKILLS } from "#shared/bots/bot.ts";
import { seatBot } from "#shared/bots/index.ts";
import { hashOf } from "#shared/math/hash.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import { type Match, specOf } from "#shared/sim/match.ts";
import { playLog } from "#shared/sim/playback.ts";
import { step } from "#shared/sim/step.ts";
import { arena, gun, post } from "../support/arena.ts";
import { play, start } from "../support/bots.ts";
import { must, newMatch, PACKS, withGold } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;
const BUILDERS = ["novice", "expert"] as const;

const kindsOn = (match: Match) => match.world.towers.map((tower) => specOf(match, tower).kind);

function playFor(match: Match, bots: ((match: Match) => void)[], ticks: number) {
  for (let i = 0; i < ticks; i++) {
    for (const bot of bots) bot(match);
    step(match);
  }
}

describe("a custom pack", () => {
  const custom = (creep: object) =>
    withGold(
      arena({
        towers: {
          gun: post(),
          broom: gun({ range: 100, cooldown: 10, weapon: { hits: "ground" } }),
          kite: gun({ range: 100, cooldown: 10, weapon: { hits: "air" } }),
        },
        creeps: { grunt: { hp: 60, ...creep } },
        waves: [[{ creep: "grunt", count: 10 }]],
        lives: 1,
      }).pack,
      300,
    );

  test.each(BUILDERS)("the %s picks towers by their numbers, whatever they are called", (skill) => {
    const matches = [{}, { size: "air" }].map((creep) => play(custom(creep), skill));
    expect(matches.map((match) => [match.world.phase, ...new Set(kindsOn(match))])).toEqual([
      ["won", "broom"],
      ["won", "kite"],
    ]);
  });

  test.each(SKILLS)("the %s still calls the first wave when it can afford nothing", (skill) => {
    expect(play(withGold(custom({}), 0), skill).world).toMatchObject({ phase: "lost", wave: 1 });
  });

  test("renaming every tower changes nothing that the expert does", () => {
    const ids = Object.keys(frontier.towers);
    const towers = Object.fromEntries(Object.values(frontier.towers).map((row, i) => [`t${i}`, { ...row, name: "X" }]));
    const renameFamilies = (key, value) =>
      ["families", "towers"].includes(key) && Array.isArray(value) ? value.map((id) => `t${ids.indexOf(id)}`) : value;
    const [heroes, boons] = [frontier.heroes, frontier.boons].map((rows) =>
      JSON.parse(JSON.stringify(rows), renameFamilies),
    );
    const [named, renamed] = [frontier, { ...frontier, towers, heroes, boons }].map((pack) => {
      const { match, tick } = start(pack, "expert");
      while (match.world.wave < 6) tick();
      return hashOf(match.world);
    });
    expect(renamed).toBe(named);
  });
});

test("on a maze a team of experts at least doubles the way, and gets to wave 1 without undoing its own walls", () => {
  const { match, tick } = start(withGold(frontier, 1000), "expert", { map: "pasture", seats: 4 });
  const way = () => match.routes.get(match.world.entries[0].ground)!.length;
  const open = way();
  for (let i = 0; i < 3000; i++) tick();
  expect(match.world.wave).toBeGreaterThan(0);
  expect(way()).toBeGreaterThanOrEqual(2 * open);
});

describe.each(BUILDERS)("the %s", (skill) => {
  const brief = { seat: 0, seed: 7, leads: true };

  test.each(["frontier", "garden"])("changes nothing in %s but by its commands", (id) => {
    const { match, tick } = start(PACKS.get(id)!, skill, { seats: 2 });
    for (let i = 0; i < 3000; i++) tick();
    const replay = newMatch(match.pack, match.settings);
    expect(playLog(replay, match.log, match.world.tick)).toBeUndefined();
    expect(hashOf(replay.world)).toBe(hashOf(match.world));
  });

  test("cannot see the world's generator", () => {
    const match = newMatch(frontier);
    const [seeing, blind] = [0, 1].map(() => seatBot(skill, brief));
    while (match.world.wave < 4) {
      const world = { ...structuredClone(match.world), random: 0 };
      const twin = restoreMatch(match, world, [...match.log]);
      seeing(match);
      blind(twin);
      expect(twin.log).toEqual(match.log);
      playFor(match, [], PACE);
    }
    expect(match.world.towers.length).toBeGreaterThan(2);
  });

  test("sends at most three commands in two seconds, however rich it is", () => {
    const match = newMatch(withGold(frontier, 100_000));
    playFor(match, [seatBot(skill, brief)], 600);
    const gaps = match.log.slice(1).map(({ tick }, i) => tick - match.log[i].tick);
    expect(Math.min(...gaps)).toBe(20);
  });

  test("spends only its own share of a shared wallet, and leaves calling waves to the people", () => {
    const match = newMatch(frontier, { seats: 2, wallets: "shared" });
    const bot = seatBot(skill, { ...brief, seat: 1, leads: false });
    playFor(match, [bot], 600);
    expect(match.world.wave).toBe(0);
    must(match, { type: "next-wave", wave: 1 });
    playFor(match, [bot], 3000);
    const [person, own] = match.world.seats;
    expect(own.spent).toBeGreaterThan(own.standing!.granted / 2);
    expect(person.gold - person.standing!.promised).toBe(person.standing!.granted);
  });
});
