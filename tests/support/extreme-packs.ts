import fc from "fast-check";
import { canPierce } from "#shared/content/arms.ts";
import { checkPack } from "#shared/content/check/pack.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { HOLDS, TARGETINGS, WEAPONS } from "#shared/content/words.ts";
import {
  abilities,
  among,
  buff,
  BUFFS,
  few,
  gold,
  modifier,
  plainEffect,
  spawning,
  TOWER_STATS,
} from "./extreme-abilities.ts";

/** Random packs that `check` accepts, whose numbers are mostly at the ends of what the format allows. */

const weapon = (...kinds: string[]) =>
  fc
    .record({
      kind: among(...kinds),
      look: fc.constant("bullet"),
      speed: among(30, 3000),
      turn: among(1, 180, 180),
      targets: among(1, 20),
      splash: among([], [{ radius: 1 }], [{ radius: 1000 }]),
      bounce: among(undefined, { count: 20, range: 1000 }),
      ramp: among(undefined, { step: 10, most: 100 }),
      element: among(undefined, "fire"),
      pierce: among(0, 0, 50),
      minRange: among(0, 0, 45),
      critChance: among(0, 1),
      critMultiplier: among(0, 100),
    })
    .map((row) => ({
      ...row,
      // What a kind of weapon cannot have would only be refused by the check.
      targets: row.kind === "beam" ? 1 : row.targets,
      bounce: row.kind === "beam" || row.kind === "shell" ? undefined : row.bounce,
      pierce: canPierce(row.kind as never) ? row.pierce : 0,
    }));

const DEFENDER_TRIGGERS = ["attack", "damage", "kill", "rank", "hurt", "death", "enter"];

const tower = fc
  .record({
    name: fc.constant("Tower"),
    look: fc.constant("gun"),
    targeting: among(...TARGETINGS),
    weapon: weapon(...WEAPONS),
    priceRise: among(0, 10),
    squad: fc.record({
      look: fc.constant("militia"),
      count: among(1, 6),
      hp: among(1, 1_000_000),
      returns: among(1, 600),
    }),
    modifiers: few(modifier(...TOWER_STATS), 0, 3),
    abilities: abilities(DEFENDER_TRIGGERS, fc.oneof(plainEffect, gold)),
    levels: few(
      fc.record({
        cost: among(0, 1, 1_000_000),
        range: among(1, 90, 4000),
        cooldown: among(1, 30, 9000),
        damage: among(1e-9, 1, 1_000_000),
        hp: among(0, 1, 1_000_000),
      }),
      1,
      2,
    ),
  })
  .map((row) => ({ ...row, squad: row.weapon.kind === "melee" ? row.squad : undefined }));

const hero = fc.record({
  name: fc.constant("Hero"),
  job: fc.constant("Job"),
  look: fc.constant("knight"),
  hp: among(1, 1_000_000),
  speed: among(10, 600),
  returns: among(1, 600),
  range: among(50, 1000),
  cooldown: among(1, 9000),
  damage: among(1e-9, 1_000_000),
  blocks: among(1, 8),
  weapon: weapon("melee", "melee", "bullet", "beam"),
  abilities: abilities(DEFENDER_TRIGGERS, plainEffect),
  powers: fc.constant(["power"]),
});

const power = fc.record({
  name: fc.constant("Power"),
  look: fc.constant("meteor"),
  cooldown: among(1, 600),
  radius: among(10, 1000),
  lasts: among(0, 60),
  every: among(0.1, 60),
  effects: few(plainEffect, 1, 8),
});

const boon = fc.record({
  name: fc.constant("Boon"),
  look: fc.constant("star"),
  team: fc.boolean(),
  towers: among(undefined, "all"),
  modifiers: few(modifier(...TOWER_STATS), 0, 3),
  abilities: abilities(["kill", "hurt", "enter"], plainEffect),
  weapon: among(undefined, { targets: 10, pierce: 20, bounces: 10, splash: 200 }),
  blocks: among(0, 4),
  power: among(undefined, { id: "power", cooldown: -0.9, radius: 10, strength: 10, lasts: 60 }),
});

const creep = (effect: fc.Arbitrary<object>, size: string, becomes?: object) =>
  fc.record({
    name: fc.constant("Creep"),
    look: fc.constant("rat"),
    size: fc.constant(size),
    hp: among(0.1, 100, 1e9),
    speed: among(1, 60, 600),
    bounty: among(0, 100_000),
    lives: among(0, 1, 1_000_000),
    shield: among(0, 1_000_000),
    barrier: among(0, 0, 100),
    hidden: among(false, false, true),
    immune: among([], [], [...HOLDS]),
    becomes: among(undefined, becomes),
    experience: among(0, 10_000),
    bite: among(undefined, { damage: 1_000_000, cooldown: 1 }),
    abilities: abilities(["attack", "hurt", "death", "struck"], effect),
    endless: fc.record({ count: among(1, 1000), interval: among(0, 60), weight: among(1, 1_000_000) }),
  });

const group = fc.record({
  creep: among("parent", "child", "flyer"),
  count: among(1, 30, 500, 100_000),
  interval: among(0, 0, 0.001, 0.1, 600),
  route: among("each", "random"),
  hp: among(0.01, 1000),
});

/** Creeps cross from west to east on every other row, and towers stand between, short of the last column. */
const map = fc
  .record({
    kind: among("road", "maze", "lanes"),
    width: among(4, 24, 128),
    routes: among(1, 4, 64),
    towers: among(0, 10, 200, 2000),
    waves: few(few(group, 1, 4), 0, 3),
  })
  .map(({ kind, width, routes, towers, waves }) => {
    const [walked, beside] = { road: "#.", maze: "..", lanes: "==" }[kind]!;
    const rows = Array.from({ length: 2 * routes }, (_, y) => (y % 2 === 0 ? walked : beside).repeat(width));
    return {
      name: "Map",
      kind,
      rows,
      mowers: kind === "lanes",
      routes: Array.from({ length: routes }, (_, i) => [0, width - 1].map((x) => [x, 2 * i])),
      towers: Array.from({ length: Math.min(towers, routes * (width - 1)) }, (_, i) => ({
        tower: i % 2 === 0 ? "one" : "other",
        at: [Math.floor(i / routes), 2 * (i % routes) + (kind === "lanes" ? 0 : 1)],
      })),
      waves,
      fronts: routes > 1 ? [{ route: routes, seats: 2 }] : [],
    };
  });

const written = fc.record({
  id: fc.constant("extreme"),
  name: fc.constant("Extreme"),
  pacing: fc.record({ kind: among("timer", "cleared"), seconds: among(1, 3600), bonus: among(0, 10_000) }),
  growth: among({}, { linear: 10, compound: 1 }),
  endlessGroups: among(1, 8),
  teamIncome: among(undefined, Array(7).fill(1), Array(7).fill(8)),
  boonOffers: fc.constant(20),
  income: among(undefined, { gold: 100_000, seconds: 0.1 }),
  ranks: among(undefined, { first: 0.1 }),
  modes: fc.record({
    normal: fc.record({
      name: fc.constant("Normal"),
      gold: among(0, 100_000_000),
      lives: among(1, 1e9, 1e9),
      hp: among(0.01, 1000),
      endless: fc.boolean(),
    }),
  }),
  towers: fc.record({ one: tower, other: tower }),
  creeps: fc.record({
    parent: creep(fc.oneof(plainEffect, spawning, gold), "boss", { creep: "child", below: 0.99 }),
    child: creep(plainEffect, "mass"),
    flyer: creep(plainEffect, "air"),
  }),
  buffs: fc.record(Object.fromEntries(BUFFS.map((id) => [id, buff]))),
  maps: fc.record({ map }),
  heroes: fc.record({ one: hero, other: hero }),
  powers: fc.record({ power }),
  boons: fc.record({ one: boon, other: boon }),
});

export const extremePack = written
  .map((pack) => checkPack(JSON.parse(JSON.stringify(pack))))
  .filter((checked) => "pack" in checked)
  .map((checked) => (checked as { pack: Pack }).pack);
