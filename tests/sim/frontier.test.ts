import { describe, expect, test } from "vitest";
import { deedsOf } from "#shared/content/effects.ts";
import { isBuildable, layoutOf } from "#shared/content/map/layout.ts";
import { tablesOf } from "#shared/content/tables.ts";
import { MAX_SEATS } from "#shared/content/units.ts";
import { MAX_RANK } from "#shared/content/words.ts";
import { openEntries } from "#shared/sim/team/fronts.ts";
import { arena, begin, build, column, dealt, gun, lost } from "../support/arena.ts";
import { allCells, must, newMatch, PACKS, run, runUntil } from "../support/sim.ts";

const frontier = PACKS.get("frontier")!;
const { specs, creepSpecs } = tablesOf(frontier);
const does = (row, effect, fits = (_effect, _ability) => true) =>
  row.abilities.some((ability) => ability.effects.some((each) => each.do === effect && fits(each, ability)));
const changesPace = (sign) => (effect) =>
  frontier.buffs[effect.buff].modifiers.some(({ stat, amount }) => stat === "moveSpeed" && sign * +amount > 0);

describe("abilities", () => {
  const named = (name) => specs.flatMap((spec) => spec.abilities).find((ability) => ability.name === name);
  const bearing = (name, rest = {}) => ({
    towers: {
      gun: gun({ damage: 100, abilities: [named(name)], ...rest }),
      wand: gun({ damage: 100, weapon: { attack: "spell" } }),
    },
    buffs: frontier.buffs,
  });

  /** The share of 16,000 creeps, each hit once by a tower of this rank and level, that the ability touches. */
  function rate(name, size, rank, level = 1) {
    const levels = [1, 2, 3].map(() => ({ cost: 0, range: 2000, damage: 1 }));
    const waves = [[{ creep: "grunt", count: 20, interval: 0 }]];
    const { pack } = arena({
      ...bearing(name, { levels, weapon: { targets: 20 } }),
      waves,
      creeps: { grunt: { size } },
    });
    let touched = 0;
    for (let seed = 0; seed < 800; seed++) {
      const match = begin(newMatch(pack, { seed }));
      const { id } = Object.assign(build(match), { rank });
      for (let from = 1; from < level; from++) must(match, { type: "upgrade", id, from });
      run(match, 1);
      touched += 20 - match.world.creeps.filter((creep) => creep.buffs.length === 0).length;
    }
    return touched / 16_000;
  }

  test("Chill: a hit halves speed for 1 s", () => {
    const { match, creeps } = column(bearing("Chill"));
    build(match);
    run(match, 30);
    expect(creeps[0].speed).toBe(15);
    run(match, 1);
    expect(creeps[0].speed).toBe(30);
  });

  test.each([
    ["Dread", "normal", 0, 0.15],
    ["Dread", "normal", 25, 0.1875],
    ["Dread", "boss", 0, 0.1],
    ["Dread", "boss", 25, 0.125],
    ["Bleed", "normal", 0, 0.25],
    ["Bleed", "normal", 25, 0.5],
  ])("%s against a %s creep at rank %i has a chance of %f", (name, size, rank, chance) => {
    expect(Math.abs(rate(name, size, rank) - chance)).toBeLessThan(0.01);
  });

  /** A creep on the tick that the ability first takes hold, with its tower gone. */
  function afflicted(name, rank) {
    const { match, creeps } = column(bearing(name, { cooldown: 1, damage: 1 }));
    const tower = Object.assign(build(match), { rank });
    runUntil(match, () => creeps[0].buffs.length > 0);
    must(match, { type: "sell", id: tower.id });
    return { match, creep: creeps[0] };
  }

  test("Dread slows by 15% for 5 s", () => {
    const { match, creep } = afflicted("Dread", 0);
    run(match, 149);
    expect(creep.speed).toBeCloseTo(30 * 0.85);
    run(match, 1);
    expect(creep.speed).toBe(30);
  });

  test("Bleed deals spell damage each second for 6 s", () => {
    const { match, creep } = afflicted("Bleed", 0);
    const start = match.world.tick;
    const pulses: number[] = [];
    match.observer.damaged = () => pulses.push((match.world.tick - start) / 30);
    run(match, 300);
    expect([pulses, creep.buffs]).toEqual([[1, 2, 3, 4, 5, 6], []]);
    expect(frontier.buffs.bleed.periodic!.effects).toMatchObject([{ attack: "spell" }]);
  });

  test.each([
    [0, 102],
    [10, 112],
  ])("Bleed from rank %i turns 100 spell damage into %i", (rank, expected) => {
    const { match, creep } = afflicted("Bleed", rank);
    const before = creep.hp;
    build(match, "wand");
    run(match, 1);
    expect(before - creep.hp).toBeCloseTo(expected);
  });

  test("Banish: magic, undead and nature creeps take a further share of each hit as spell damage", () => {
    const creeps = Object.fromEntries(["magic", "undead", "nature", "humanoid"].map((id) => [id, { category: id }]));
    const all = { ...creeps, immune: { category: "magic", spellImmune: true } };
    const hit = (damage) => {
      const tower = gun({ damage, abilities: [named("Banish")], weapon: { targets: 5 } });
      return dealt(tower, { creeps: all }, Object.keys(all));
    };
    const [more] = hit(100);
    expect(more).toBeGreaterThan(100);
    expect(hit(100)).toEqual([more, more, more, 100, 100]);
    expect(hit(200)[0]).toBeCloseTo(2 * more);
  });

  test("Reap: the chance to kill outright grows with level, and is none on a boss or champion", () => {
    const rates = [1, 2, 3].map((level) => rate("Reap", "normal", 0, level));
    rates.forEach((share, i) => expect(share).toBeGreaterThan(rates[i - 1] ?? 0));
    expect(["boss", "champion"].map((size) => rate("Reap", size, 25, 3))).toEqual([0, 0]);
    const reaps = specs.flatMap((spec) => spec.abilities).filter(({ name }) => name === "Reap");
    for (const { when } of reaps) expect(when.size!.toSorted()).toEqual(["air", "mass", "normal"]);
  });

  test.each([
    [0, 130],
    [10, 140],
  ])("Sweeper at rank %i turns 100 into %i against mass creeps", (rank, expected) => {
    const tower = gun({ damage: 100, modifiers: frontier.towers.glaive.modifiers, weapon: { targets: 2 } });
    const { match, creeps } = column({ towers: { gun: tower }, creeps: { rat: { size: "mass" } } }, ["rat", "grunt"]);
    build(match).rank = rank;
    run(match, 1);
    expect(lost(creeps)).toEqual([expected, 100]);
  });
});

test("the modes are easy, normal, hard and endless", () => {
  expect(Object.keys(frontier.modes)).toEqual(["easy", "normal", "hard", "endless"]);
  expect(Object.values(frontier.modes).map((mode) => mode.endless)).toEqual([false, false, false, true]);
});

test("at least 12 families have 3 levels and then 2 branches that change how they play", () => {
  expect(Object.keys(frontier.towers).length).toBeGreaterThanOrEqual(12);
  for (const { levels, branches = {} } of Object.values(frontier.towers)) {
    expect([levels.length, Object.keys(branches).length]).toEqual([3, 2]);
    for (const { weapon, modifiers, abilities } of Object.values(branches))
      expect(Object.keys(weapon ?? {}).length + modifiers.length + abilities.length).toBeGreaterThan(0);
  }
});

const firsts = specs.filter((spec) => spec.level === 1);

test.each(
  Object.entries({
    "`fire`, for one target": ({ kind, weapon }) => kind === "fire" && weapon.targets === 1 && !weapon.splash[0],
    "`ice`, with Chill": (s) => s.kind === "ice" && s.abilities.some(({ name }) => name === "Chill"),
    "`lightning`, for an area": (s) => s.kind === "lightning" && s.weapon.splash[0],
    "`missile`, homing with splash": (s) => s.kind === "missile" && s.weapon.kind === "missile" && s.weapon.splash[0],
    "`beam`, which slows": (s) => s.kind === "beam" && s.weapon.kind === "beam" && does(s, "buff", changesPace(-1)),
    "one that bounces": (s) => s.weapon?.bounce.count > 0,
    "one with multishot": (s) => s.weapon?.targets > 1,
    "a sniper": (s) => s.kind === "sniper" && firsts.every(({ range }) => range <= s.range),
    "an aura": (s) => s.abilities.some((ability) => ability.on === "aura"),
    "one that earns gold": (s) => does(s, "gold"),
    "a cheap wall": (s) => !s.weapon && firsts.every((other) => other === s || other.cost > s.cost),
  }),
)("among the families is %s", (_, fits) => {
  expect(firsts.some(fits)).toBe(true);
});

const simple = creepSpecs[0];

test.each(
  Object.entries({
    simple: (c) => c.size === "normal" && c.abilities.length === 0 && c.shield === 0,
    tough: (c) => c.size === "normal" && c.hp > simple.hp,
    fast: (c) => c.size === "normal" && c.speed > simple.speed,
    flying: (c) => c.flies,
    flocking: (c) => c.flock && c.size === "mass",
    armoured: (c) => Object.values(frontier.damageTable).some((row) => row[c.armour] < 1),
    "spell-immune": (c) => c.spellImmune,
    shielded: (c) => c.shield > 0,
    regenerating: (c) => does(c, "heal", ({ to }) => to !== "creeps"),
    healing: (c) => does(c, "heal", ({ to }) => to === "creeps"),
    splitting: (c) => does(c, "spawn", (_, ability) => ability.on === "death"),
    sprinting: (c) => does(c, "buff", changesPace(1)),
    champion: (c) => c.size === "champion",
  }),
)("among the creeps is a %s one", (_, fits) => {
  expect(creepSpecs.some(fits)).toBe(true);
});

test("there are at least 16 creeps, with 3 bosses that have an ability each", () => {
  expect(creepSpecs.length).toBeGreaterThanOrEqual(16);
  expect(creepSpecs.filter((c) => c.size === "boss" && c.abilities.length > 0).length).toBeGreaterThanOrEqual(3);
});

test("at least 20 maps, in order, have 20 to 30 waves that end with a boss", () => {
  const maps = Object.values(frontier.maps);
  expect(new Set(maps.map(({ order }) => order)).size).toBe(maps.length);
  expect(maps.length).toBeGreaterThanOrEqual(20);
  for (const { waves } of maps) {
    expect(waves.length).toBeGreaterThanOrEqual(20);
    expect(waves.length).toBeLessThanOrEqual(30);
    expect(waves.at(-1)!.map(({ creep }) => frontier.creeps[creep].size)).toContain("boss");
  }
});

test("two maps are mazes, one is on pads, and two have several routes and room for 8 players", () => {
  const layouts = Object.values(frontier.maps).map((map) => layoutOf(map, 1));
  const count = (fits) => layouts.filter(fits).length;
  const sites = (layout) => allCells(layout).filter((cell) => isBuildable(layout, cell)).length;
  expect(count(({ kind }) => kind === "maze")).toBeGreaterThanOrEqual(2);
  expect(count(({ kind }) => kind === "pads")).toBeGreaterThanOrEqual(1);
  expect(count((layout) => layout.routes.length > 1 && sites(layout) >= 8 * 20)).toBeGreaterThanOrEqual(2);
});

describe("the maps", () => {
  const maps = Object.values(frontier.maps);
  const has = (mark) => (map) => map.rows.some((row) => row.includes(mark));
  const lairsOf = (map, seats) => openEntries(map, map.routes.length, seats, 1).length;

  test("none is larger than 28 × 17 cells, which a phone can show", () => {
    expect(maps.filter(({ rows }) => rows[0].length > 28 || rows.length > 17).map(({ name }) => name)).toEqual([]);
  });

  test.each(["crossroads", "harbour", "heartwood", "citadel"])(
    "%s has a road for each pair of players, one last stand and room for 8",
    (id) => {
      const map = frontier.maps[id];
      const layout = layoutOf(map, 1);
      for (let seats = 1; seats <= MAX_SEATS; seats++) expect(2 * lairsOf(map, seats)).toBeGreaterThanOrEqual(seats);
      expect(lairsOf(map, 1)).toBeLessThan(lairsOf(map, MAX_SEATS));
      expect(new Set(layout.routes.map((corners) => JSON.stringify(corners.slice(-2)))).size).toBe(1);
      expect(allCells(layout).filter((cell) => isBuildable(layout, cell)).length).toBeGreaterThanOrEqual(8 * 25);
    },
  );

  test.each(
    Object.entries({
      "high ground": has("^"),
      "a bridge": has("B"),
      "a gate that opens late": ({ gates }) => gates.some(({ wave }) => wave > 10),
      "a road that floods in some waves": (map) =>
        has("%")(map) && map.floods.length > 0 && map.floods.length < map.waves.length,
    }),
  )("at least two have %s", (_, fits) => {
    expect(maps.filter(fits).length).toBeGreaterThanOrEqual(2);
  });

  test("a note tells of each gate in the wave that it opens", () => {
    const untold = maps.filter(({ gates, notes }) =>
      gates.some((gate) => !notes.some(({ wave }) => wave === gate.wave)),
    );
    expect(untold.map(({ name }) => name)).toEqual([]);
  });

  test("they lie in seven biomes, with the coast and the autumn wood", () => {
    expect(new Set(maps.map(({ biome }) => biome))).toEqual(
      new Set(["meadow", "desert", "coast", "swamp", "autumn", "snow", "volcano"]),
    );
  });
});

test("the first map is `meadow`, with its road, 20 waves that each wait for the last, and leaks that pay", () => {
  const { settings, layout, map } = newMatch(frontier);
  expect([settings.map, map.waves.length, frontier.pacing.kind, frontier.leaksPay]).toEqual([
    "meadow",
    20,
    "cleared",
    true,
  ]);
  expect(layout.routes.map((cells) => cells.map(({ x, y }) => `(${x},${y})`).join(" "))).toEqual([
    "(0,4) (2,4) (2,10) (10,10) (10,6) (8,6) (8,2) (16,2) (16,12) (21,12)",
  ]);
});

describe("playing together", () => {
  const powers = Object.values(frontier.powers);
  const maps = Object.values(frontier.maps);
  const combinations = Object.entries(frontier.buffs).flatMap(([buff, { abilities }]) =>
    abilities.filter(({ combination }) => combination).map(({ when }) => ({ buff, elements: when.element! })),
  );

  test("8 heroes have a job each and two powers, with cooldowns of 20 to 90 s", () => {
    const heroes = Object.values(frontier.heroes);
    expect(new Set(heroes.map(({ job }) => job)).size).toBe(8);
    expect(heroes.map((hero) => hero.powers.length)).toEqual(Array(8).fill(2));
    expect(powers.filter(({ cooldown }) => cooldown < 20 || cooldown > 90)).toEqual([]);
  });

  test.each(Object.keys(frontier.heroes))("the powers of the %s are in two of at least 8 combinations", (hero) => {
    const deeds = frontier.heroes[hero].powers.flatMap((id) => frontier.powers[id].effects.map(deedsOf));
    const own = combinations.filter(({ buff, elements }) =>
      deeds.some((deed) => deed.buff === buff || elements.includes(deed.damage?.element ?? "")),
    );
    expect(combinations.length).toBeGreaterThanOrEqual(8);
    expect(own.length).toBeGreaterThanOrEqual(2);
  });

  test("of 40 or more boons, at most one in ten is a bare percentage", () => {
    const boons = Object.values(frontier.boons);
    const bare = boons.filter(
      ({ abilities, weapon, blocks, power }) =>
        !(abilities.length || weapon || blocks || power?.effects || power?.lasts),
    );
    expect(boons.length).toBeGreaterThanOrEqual(40);
    expect(bare.length).toBeLessThanOrEqual(boons.length / 10);
  });

  test("eight seats earn three incomes, and each can afford any two towers before wave 1", () => {
    expect(frontier.teamIncome!.at(-1)).toBe(3);
    const dearest = Math.max(...firsts.map(({ cost }) => cost));
    for (const { gold } of Object.values(frontier.modes)) expect(100 * gold).toBeGreaterThanOrEqual(2 * dearest);
  });

  test.each(["shade", "moth", "slinger", "wraith", "ram", "crystal", "stalker", "drummer", "sapper", "colossus"])(
    "on each map that has the %s, the first wave of it has a message",
    (kind) => {
      const messages = maps.flatMap(({ waves, notes }) => {
        const first = waves.findIndex((groups) => groups.some(({ creep }) => creep === kind)) + 1;
        return first > 0 ? [notes.find(({ wave }) => wave === first)?.message] : [];
      });
      expect(messages.length).toBeGreaterThan(0);
      expect(messages).not.toContain(undefined);
    },
  );

  test.each(
    Object.entries({
      fronts: () => maps.some(({ fronts }) => fronts.length > 0),
      "a range of counts": () => maps.some(({ waves }) => waves.flat().some(({ upTo }) => upTo)),
      "a wave's reward": () => maps.some(({ notes }) => notes.some(({ reward }) => reward > 0)),
      "a top rank of its own": () => frontier.ranks!.top !== MAX_RANK,
      "an ability on create": () => specs.some(({ abilities }) => abilities.some(({ on }) => on === "create")),
      "an ability on rank up": () => specs.some(({ abilities }) => abilities.some(({ on }) => on === "rank")),
      "a counter": () => specs.some(({ abilities }) => abilities.some(({ count }) => count)),
      "attack damage from an effect": () => specs.some((spec) => does(spec, "damage", ({ ofAttack }) => ofAttack)),
      "a buff's strength": () => specs.some((spec) => does(spec, "buff", ({ strength }) => strength)),
      stacks: () => Object.values(frontier.buffs).some(({ stacks }) => stacks > 1),
      "spell criticals": () => powers.some(({ effects }) => effects.some((effect) => "critChance" in effect)),
      "a piercing shot": () => specs.some(({ weapon }) => weapon?.pierce),
      "a minimum range": () => specs.some(({ weapon }) => weapon?.minRange),
      knockback: () => specs.some((spec) => does(spec, "push")),
      traps: () => specs.some(({ weapon }) => weapon?.kind === "trap"),
      "a boss with phases at the end": () =>
        maps.some(({ waves }) => waves.at(-1)!.some(({ creep }) => frontier.creeps[creep].becomes)),
    }),
  )("the pack uses %s", (_, isUsed) => {
    expect(isUsed()).toBe(true);
  });
});
