import { heroOf } from "#shared/sim/heroes/heroes.ts";
import type { Match, Settings } from "#shared/sim/match.ts";
import { arena, begin, type Options, post } from "./arena.ts";
import { must, runUntil } from "./sim.ts";

/** An arena for teams. A seat starts with 300, the `peg` is free, and each wave is one creep that leaks within 2 s, and pays 100. */
export function teamArena(options: Options = {}, settings: Partial<Settings> = {}) {
  return arena(
    {
      modes: { normal: { name: "Normal", gold: 300, lives: 1000 } },
      pacing: { kind: "cleared", seconds: 3600 },
      leaksPay: true,
      waves: Array.from({ length: 12 }, () => [{ creep: "runner" }]),
      ...options,
      towers: { peg: post({ levels: [{ cost: 0 }] }), ...options.towers },
      creeps: { runner: { speed: 600, bounty: 100 }, ...options.creeps },
    },
    settings,
  );
}

/** Each of these seats gives a command that costs nothing and leaves nothing. */
export function act(match: Match, ...seats: number[]) {
  for (const seat of seats) {
    const id = must(match, { type: "place", tower: "peg", x: 39, y: 2 }, seat);
    must(match, { type: "sell", id }, seat);
  }
  return match;
}

/** A team arena in which so many seats count. */
export function teamOf(seats: number, options: Options = {}, settings: Partial<Settings> = {}) {
  return act(teamArena(options, { ...settings, seats }), ...Array(seats).keys());
}

/** Seat 0 calls so many waves, one after another. Returns the hit points of the last one's first creep. */
export function playWaves(match: Match, count = 1) {
  let hp = 0;
  for (let i = 0; i < count; i++) {
    begin(match);
    runUntil(match, () => match.world.creeps.length > 0);
    hp = match.world.creeps[0].maxHp;
    runUntil(match, () => match.world.waves.length === 0);
  }
  return hp;
}

export const standings = ({ world }: Match) => world.seats.map(({ standing }) => standing!.status);

/** Sends a seat's hero to a cell, and waits until it is there. */
export function station(match: Match, x: number, y: number, seat = 0) {
  must(match, { type: "place", hero: true, x, y }, seat);
  const hero = heroOf(match, seat)!;
  runUntil(match, () => !hero.isMarching);
  return hero;
}
