import { pack } from "#shared/content/schema/pack.ts";
import type { Match, Settings } from "#shared/sim/match.ts";
import { must, newMatch, run, runUntil } from "./sim.ts";

type Rows = Record<string, unknown>;

/** Any field of a pack, with the one map and its waves, and the lives of the one mode. */
export type Options = Rows &
  Partial<Record<"towers" | "creeps" | "buffs" | "heroes" | "powers" | "boons" | "map", object>>;

const OPEN = ".".repeat(40);
/** 1,170 units long, along y = 1. */
const ROAD = { rows: [OPEN, "#".repeat(40), OPEN], routes: [route(0, 1, 39, 1)] };

export const FISTS = { kind: "melee", look: "dart", hits: "ground" };
export const RAY = { kind: "laser", look: "laser" };
/** It fights hand to hand for 10 a second, walks two units a tick, and is back 5 s after a fall. */
const HERO = {
  job: "Job",
  look: "knight",
  hp: 100,
  speed: 60,
  returns: 5,
  range: 60,
  cooldown: 30,
  damage: 10,
  weapon: FISTS,
};

/** Waypoints from x, y, x, y… */
export function route(...numbers: number[]) {
  return numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
}

/** A tower that deals 10 at once and anywhere, a single time. `rest` changes its level, or else its family. */
export function gun({ weapon = {}, range = 2000, cooldown = 9000, damage = 10, hp = 0, ...rest }: Rows = {}) {
  const levels = [{ cost: 100, range, cooldown, damage, hp }];
  return { weapon: weapon ? { kind: "laser", look: "laser", ...weapon } : undefined, levels, ...rest };
}

/** A tower with no weapon. */
export function post(rest: Rows = {}) {
  return gun({ weapon: null, ...rest });
}

export function on(trigger: string, effect: Rows, rest: Rows = {}) {
  return { abilities: [{ name: "Ability", on: trigger, effects: [effect], ...rest }] };
}

function filled(rows, defaults: Rows) {
  return Object.fromEntries(Object.entries(rows).map(([id, row]) => [id, { name: id, ...defaults, ...row }]));
}

/** A match of a small pack. Unless told otherwise, a creep has 1,000 hp, pays 1 and walks one unit a tick. */
export function arena(
  {
    towers = {},
    creeps = {},
    buffs = {},
    heroes = {},
    powers = {},
    boons = {},
    map = {},
    waves = [[{ creep: "grunt" }]],
    lives = 100,
    ...rest
  }: Options = {},
  settings: Partial<Settings> = {},
) {
  const parsed = pack.parse({
    id: "arena",
    name: "Arena",
    pacing: { kind: "cleared", seconds: 5 },
    modes: { normal: { name: "Normal", gold: 10_000, lives } },
    towers: filled({ gun: gun(), ...towers }, { look: "gun" }),
    creeps: filled({ grunt: {}, ...creeps }, { look: "goblin", hp: 1000, speed: 30, bounty: 1 }),
    buffs: filled(buffs, { look: "chill" }),
    heroes: filled(heroes, HERO),
    powers: filled(powers, { look: "meteor", cooldown: 20, radius: 40 }),
    boons: filled(boons, { look: "star" }),
    maps: { field: { name: "Field", ...ROAD, waves, ...map } },
    ...rest,
  });
  return newMatch(parsed, settings);
}

export function begin(match: Match) {
  must(match, { type: "next-wave", wave: match.world.wave + 1 });
  return match;
}

/** An arena with these creeps on the road a cell apart, the first in front and the last at the entry. */
export function column(options: Options = {}, kinds = ["grunt"], settings: Partial<Settings> = {}) {
  const waves = [kinds.map((creep, i) => ({ creep, delay: i + 1 }))];
  const match = begin(arena({ waves, ...options }, settings));
  runUntil(match, () => match.world.creepsSpawned >= kinds.length);
  return { match, creeps: [...match.world.creeps] };
}

export function build(match: Match, tower = "gun", x = 0, y = 0, seat = 0) {
  return match.towers.get(must(match, { type: "place", tower, x, y }, seat))!;
}

/** The hit points that each creep has lost, without the dust of floating point. */
export function lost(creeps) {
  return creeps.map(({ hp, maxHp }) => Math.round((maxHp - hp) * 1e6) / 1e6);
}

/** What each creep of a column loses to one tower in so many ticks. */
export function dealt(tower: Rows, options: Options = {}, kinds = ["grunt"], ticks = 1) {
  const { match, creeps } = column({ ...options, towers: { gun: tower } }, kinds);
  build(match);
  run(match, ticks);
  return lost(creeps);
}
