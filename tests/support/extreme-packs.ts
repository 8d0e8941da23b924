import fc from "fast-check";
import { checkPack } from "#shared/content/check/pack.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { HITS, TARGETINGS, WEAPONS } from "#shared/content/words.ts";

/** Random packs that `check` accepts, whose numbers are mostly at the ends of what the format allows. */

const among = fc.constantFrom;
const few = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number) =>
  fc.array(item, { minLength, maxLength, size: "max" });

const BUFFS = ["first", "second", "third"];
const radius = among(0, 45, 300, 4000);
const aim = {
  to: among("target", "self", "creeps", "creeps", "towers"),
  radius,
  around: among("target", "self"),
  hits: among(...HITS),
};
const does = (kind: string, fields: object) => fc.record({ do: fc.constant(kind), ...aim, ...fields });
const buffing = does("buff", { buff: among(...BUFFS) });
const plainEffect = fc.oneof(
  does("damage", { amount: among(0, 1e-9, 1_000_000, { base: 1, perRank: 1_000_000 }), ofHit: among(0, 100) }),
  buffing,
  does("stun", { seconds: among(0, 0.03, 60) }),
  does("heal", { share: among(0, 1) }),
  does("kill", {}),
);
const gold = fc.record({ do: fc.constant("gold"), amount: among(0, 100_000) });
const spawning = does("spawn", { creep: fc.constant("child"), count: among(1, 50) });

function abilities(triggers: string[], effect: fc.Arbitrary<object>) {
  const ability = fc.oneof(
    fc.record({ on: fc.constant("aura"), effects: few(buffing, 1, 3) }),
    fc.record({ on: fc.constant("create"), effects: few(plainEffect, 1, 2) }),
    fc.record({ on: fc.constant("periodic"), every: among(0.001, 1, 3600), effects: few(effect, 1, 8) }),
    {
      weight: 4,
      arbitrary: fc.record({
        on: among(...triggers),
        every: among(0, 0, 0.001, 3600),
        chance: among(0.5, 1, 1),
        when: among({}, {}, { healthBelow: 1 }, { towerWithin: 4000 }),
        effects: few(effect, 1, 4),
      }),
    },
  );
  return fc
    .oneof(few(ability, 0, 1), few(ability, 0, 8))
    .map((list) => list.map((each, i) => ({ name: `Ability ${i}`, ...each })));
}

const modifier = (...stats: string[]) =>
  fc.record({ stat: among(...stats), amount: among(-100, -1, 1e-9, 100, { base: 100, perRank: 100 }) });
const TOWER_STATS = ["damage", "attackSpeed", "range", "critChance", "critMultiplier", "bounty"];

const buff = fc.record({
  name: fc.constant("Buff"),
  look: fc.constant("chill"),
  seconds: among(0, 0.1, 3600),
  modifiers: fc
    .tuple(few(modifier(...TOWER_STATS, "armour", "spellDamageTaken"), 0, 15), among(-100, -0.5, 0, 0, 100))
    .map(([others, amount]) => [...others, { stat: "moveSpeed", amount }]),
  periodic: fc.option(fc.record({ every: among(0.1, 60), effects: few(plainEffect, 1, 8) }), {
    nil: undefined,
    freq: 2,
  }),
});

const tower = fc.record({
  name: fc.constant("Tower"),
  look: fc.constant("gun"),
  targeting: among(...TARGETINGS),
  weapon: fc.record({
    kind: among(...WEAPONS),
    look: fc.constant("bullet"),
    speed: among(30, 3000),
    turn: among(1, 180, 180),
    targets: among(1, 20),
    splash: among([], [{ radius: 1 }], [{ radius: 1000 }]),
    bounce: among(undefined, { count: 20, range: 1000 }),
    ramp: among(undefined, { step: 10, most: 100 }),
    critChance: among(0, 1),
    critMultiplier: among(0, 100),
  }),
  modifiers: few(modifier(...TOWER_STATS), 0, 3),
  abilities: abilities(["attack", "damage", "kill", "rank", "hurt", "death", "enter"], fc.oneof(plainEffect, gold)),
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
});

const creep = (effect: fc.Arbitrary<object>, size: string) =>
  fc.record({
    name: fc.constant("Creep"),
    look: fc.constant("rat"),
    size: fc.constant(size),
    hp: among(0.1, 100, 1e9),
    speed: among(1, 60, 600),
    bounty: among(0, 100_000),
    lives: among(0, 1, 1_000_000),
    shield: among(0, 1_000_000),
    experience: among(0, 10_000),
    bite: among(undefined, { damage: 1_000_000, cooldown: 1 }),
    abilities: abilities(["attack", "hurt", "death"], effect),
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
    };
  });

const written = fc.record({
  id: fc.constant("extreme"),
  name: fc.constant("Extreme"),
  pacing: fc.record({ kind: among("timer", "cleared"), seconds: among(1, 3600), bonus: among(0, 10_000) }),
  growth: among({}, { linear: 10, compound: 1 }),
  endlessGroups: among(1, 8),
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
    parent: creep(fc.oneof(plainEffect, spawning, gold), "normal"),
    child: creep(plainEffect, "mass"),
    flyer: creep(plainEffect, "air"),
  }),
  buffs: fc.record(Object.fromEntries(BUFFS.map((id) => [id, buff]))),
  maps: fc.record({ map }),
});

export const extremePack = written
  .map((pack) => checkPack(JSON.parse(JSON.stringify(pack))))
  .filter((checked) => "pack" in checked)
  .map((checked) => (checked as { pack: Pack }).pack);
