import { expect } from "vitest";
import type { Match } from "#shared/sim/match.ts";
import { NEVER } from "#shared/sim/world.ts";

const coins = (hundredths: number) => Math.floor(hundredths / 100);
const cell = (units: number) => Math.floor(units / 30);
const byId = (entities, show) => Object.fromEntries(entities.map((entity) => [entity.id, show(entity)]));

function condition({ hp, buffs, stunnedUntil }, maxHp: number) {
  const health = maxHp > 0 ? Math.ceil((hp / maxHp) * 255) : 255;
  return { health, buffs: buffs.map(({ kind }) => kind).join(" "), stunned: stunnedUntil > 0 };
}

/**
 * Compares a client's state with the world itself, by what docs/protocol.md says of each field. `owners` has the key
 * of each seat's player. Tallies lag by up to a second, so they are compared only when the match stands still.
 */
export function expectToShow(state, { world, tables, settings }: Match, owners: string[]) {
  const upcoming = {};
  for (const { creep, count } of world.upcoming) upcoming[creep] = (upcoming[creep] ?? 0) + count;
  const { phase, tick, wave, lives, towersBuilt, nextWaveAt } = world;
  expect(state).toMatchObject({
    phase,
    tick,
    wave,
    lives,
    towersBuilt,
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
      since: creep.since,
      distance: expect.closeTo(creep.distance, 2),
      speed: expect.closeTo(creep.speed, 2),
      maxHp: Math.ceil(creep.maxHp),
      ...condition(creep, creep.maxHp),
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
      };
    }),
  );

  const purse = world.seats.reduce((sum, { gold }) => sum + gold, 0);
  world.seats.forEach(({ taken, gold, kills, damage, spent }, seat) => {
    const isStill = state.paused || phase !== "playing";
    expect(state.players[owners[seat]]).toMatchObject({
      gold: taken ? coins(settings.wallets === "shared" ? purse : gold) : 0,
      ...(isStill && { kills, damage: Math.round(damage), spent: coins(spent) }),
    });
  });
}
