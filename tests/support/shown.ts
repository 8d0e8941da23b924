import { expect } from "vitest";
import { decodePoints } from "#shared/protocol/routes.ts";
import { kitOf, type Match } from "#shared/sim/match.ts";
import { placeOnWalk, walkThrough } from "#shared/sim/space/walk.ts";
import { onOpenFronts } from "#shared/sim/team/fronts.ts";
import { NEVER } from "#shared/sim/world.ts";

const coins = (hundredths: number) => Math.floor(hundredths / 100);
const cell = (units: number) => Math.floor(units / 30);
const byId = (entities, show) => Object.fromEntries(entities.map((entity) => [entity.id, show(entity)]));

const share = (left: number, full: number) => (full > 0 ? Math.min(255, Math.ceil((left / full) * 255)) : 255);

function condition({ hp, buffs, stunnedUntil }, maxHp: number) {
  return { health: share(hp, maxHp), buffs: buffs.map(({ kind }) => kind).join(" "), stunned: stunnedUntil > 0 };
}

function stacksOf({ buffs }) {
  const stacks = buffs.map((buff) => buff.stacks ?? 1);
  return stacks.some((count) => count > 1) ? stacks.join(" ") : undefined;
}

/**
 * Compares a client's state with the world itself, by what docs/protocol.md says of each field. `owners` has the key
 * of each seat's player. Tallies lag by up to a second, so they are compared only when the match stands still.
 */
export function expectToShow(state, match: Match, owners: string[]) {
  const { world, tables, settings } = match;
  const counting = world.seats.filter(({ standing }) => standing!.status === "counts");
  const upcoming = {};
  for (const { creep, count } of onOpenFronts(match, world.upcoming).groups)
    upcoming[creep] = (upcoming[creep] ?? 0) + count;
  const { phase, tick, wave, lives, towersBuilt, nextWaveAt } = world;
  expect(state).toMatchObject({
    phase,
    tick,
    wave,
    lives,
    towersBuilt: towersBuilt - (world.buildsUndone ?? 0),
    teamSize: Math.max(1, counting.length),
    score: coins(world.score),
    nextWaveAt: nextWaveAt === NEVER ? 0 : nextWaveAt,
    spawning: world.waves.some(({ spawning }) => spawning.length > 0),
  });
  expect(state.upcoming).toEqual(upcoming);
  expect(state.routes).toEqual(
    byId(world.routes, ({ corners }) => corners.map(({ x, y }) => `${cell(x)},${cell(y)}`).join(" ")),
  );
  expect(state.mowers).toEqual(
    Object.fromEntries(
      world.mowers.map(({ entry, startedAt }) => [world.entries[entry].ground, startedAt === NEVER ? 0 : startedAt]),
    ),
  );

  expect(state.creeps).toEqual(
    byId(world.creeps, (creep) => ({
      kind: tables.creepSpecs[creep.spec].kind,
      route: creep.route,
      since: expect.toSatisfy((since) => since <= creep.since),
      distance: expect.closeTo(creep.distance - (creep.speed * (creep.since - state.creeps[creep.id]?.since)) / 30, 2),
      speed: expect.closeTo(creep.speed, 2),
      maxHp: Math.ceil(creep.maxHp),
      ...condition(creep, creep.maxHp),
      stacks: stacksOf(creep),
      hidden: creep.isHidden,
      barrier: creep.barrier && share(creep.barrier, creep.maxHp * tables.creepSpecs[creep.spec].barrier),
    })),
  );
  expect(state.towers).toEqual(
    byId(world.towers, (tower) => {
      const { kind, level, branch = "", hp, weapon } = tables.specs[tower.spec];
      const { targeting, kills, rank } = tower;
      return {
        kind,
        level,
        branch,
        targeting,
        kills,
        rank,
        x: cell(tower.x),
        y: cell(tower.y),
        owner: owners[tower.seat],
        spent: coins(tower.paid.reduce((sum, paid) => sum + paid, 0)),
        range: Math.round(tower.range),
        beam: weapon?.kind === "beam" ? tower.target : 0,
        ...condition(tower, hp),
        stacks: stacksOf(tower),
        counts: tower.counts?.join(" "),
        prefers: tower.prefers,
        rally: tower.rally && `${tower.rally.x},${tower.rally.y}`,
      };
    }),
  );

  expect(Object.values<object>(state.purchases)).toMatchObject(
    (world.purchases ?? []).map(({ tower, spec, drawn, until }) => {
      return {
        tower: String(tower),
        level: tables.specs[spec].level,
        coins: coins(drawn.reduce((a, b) => a + b)),
        until,
      };
    }),
  );

  world.seats.forEach((seat, index) => {
    const { taken, kills, damage, spent, standing } = seat;
    const isStill = state.paused || phase !== "playing";
    const purses = new Set([seat, ...(settings.wallets === "shared" ? counting : [])]);
    expect(state.players[owners[index]]).toMatchObject({
      gold: taken ? coins([...purses].reduce((sum, { gold }) => sum + gold, 0)) : 0,
      standing: taken ? standing!.status : "",
      seat: index,
      ...(isStill && { kills, damage: Math.round(damage), spent: coins(spent) }),
    });
  });
  expectHeroes(state, match, owners);
  expectFighters(state, match, owners);
}

function expectHeroes(state, { world, pack, fighters }: Match, owners: string[]) {
  const heroes = world.seats.flatMap(({ taken, hero }, seat) => {
    if (!taken || !hero) return [];
    const { kind, offer, boons, readyAt } = hero;
    const powers = Object.fromEntries(pack.heroes[kind].powers.map((id, slot) => [id, readyAt[slot]]));
    const { id, rank } = fighters.get(-1 - seat)!;
    return [[owners[seat], { kind, powers, offer, boons, rank, fighter: String(id), mayPick: expect.any(Boolean) }]];
  });
  expect(state.heroes).toEqual(Object.fromEntries(heroes));
  expect(state.zones).toEqual(
    byId(world.zones ?? [], ({ source, x, y, radius, until }) => {
      return { power: source.power, owner: owners[source.seat], x, y, radius: Math.round(radius), until };
    }),
  );
  expect(state.traps).toEqual(byId(world.traps ?? [], ({ source, x, y }) => ({ tower: String(source.tower), x, y })));
}

/** Each is found from its trajectory, as a page finds it. */
function expectFighters(state, match: Match, owners: string[]) {
  const located = Object.entries<{ path: string; since: number; speed: number }>(state.fighters).map(
    ([id, { path, since, speed, ...rest }]) => {
      const corners = decodePoints(path);
      const walk = walkThrough(corners, since, speed);
      return [id, { ...rest, ...(walk ? placeOnWalk(walk, state.tick) : corners[0]) }];
    },
  );
  expect(Object.fromEntries(located)).toEqual(
    byId(match.world.fighters ?? [], (fighter) => {
      const { seat, spec, barracks, post, gone, backAt, target, x, y } = fighter;
      const { specs, arms } = kitOf(match, seat);
      return {
        owner: owners[seat],
        barracks: barracks ? String(barracks) : "",
        x: expect.closeTo(x, 2),
        y: expect.closeTo(y, 2),
        post: `${post.x},${post.y}`,
        out: gone,
        backAt,
        range: Math.round(fighter.range),
        beam: arms[spec].weapon!.kind === "beam" ? target : 0,
        ...condition(fighter, barracks ? specs[spec].squad!.hp : arms[spec].hp),
      };
    }),
  );
}
