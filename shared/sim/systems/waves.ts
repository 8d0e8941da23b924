import { addCreep } from "../creeps.ts";
import type { Match } from "../match.ts";
import { type Answer, DONE, refuse } from "../orders.ts";
import { drawByWeight } from "../random.ts";
import { COIN, MAX_CREEPS, toTicks } from "../units.ts";
import { payEverySeat } from "../wallets.ts";
import type { Group, Wave, World } from "../world.ts";

export function callWave(match: Match, wave: number): Answer {
  const { world } = match;
  if (wave <= world.wave) return refuse("stale");
  if (wave > world.wave + 1 || isSpawning(world)) return refuse("too-early");
  payEverySeat(world, earlyBonus(match));
  beginWave(match);
  return DONE;
}

export function isSpawning(world: World): boolean {
  return world.waves.some((wave) => wave.spawning.length > 0);
}

/** What calling the next wave now pays each seat: whole coins, by the share of the countdown that it skips. */
export function earlyBonus({ world, pack }: Match): number {
  if (world.wave === 0) return 0;
  const skipped = world.nextWaveAt === null ? 1 : (world.nextWaveAt - world.tick) / toTicks(pack.pacing.seconds);
  return Math.round(pack.pacing.bonus * skipped) * COIN;
}

/** Decides what the next wave holds. */
export function planWave(match: Match): void {
  match.world.upcoming = drawWave(match, match.world.wave + 1);
}

function drawWave({ world, tables }: Match, number: number): Group[] {
  const drawn = drawByWeight(world, [...tables.creeps.values()], ({ endless }) =>
    endless ? endless.weight + number * endless.growth : 0,
  );
  if (!drawn?.endless) return [];
  return [{ creep: drawn.kind, count: drawn.endless.count, interval: drawn.endless.interval, delay: 0 }];
}

/** What the hit points of a wave's creeps are multiplied by, if it began now. */
export function strengthOf({ world, pack }: Match, number: number): number {
  let strength = (1 + pack.growth.linear * (number - 1)) * (pack.teamHp[world.seats.length - 2] ?? 1);
  for (let wave = 1; wave < number && strength < 1e30; wave++) strength *= 1 + pack.growth.compound;
  return strength;
}

function beginWave(match: Match): void {
  const { world, pack } = match;
  world.waves.push({
    number: ++world.wave,
    beganAt: world.tick,
    strength: strengthOf(match, world.wave),
    spawning: world.upcoming.map((group) => ({ group, spawned: 0 })),
    alive: 0,
  });
  planWave(match);
  world.nextWaveAt = world.tick + toTicks(pack.pacing.seconds);
}

export function spawnWaves(match: Match): void {
  const { world } = match;
  if (world.nextWaveAt !== null && world.tick >= world.nextWaveAt) beginWave(match);
  for (const wave of world.waves) spawnDue(match, wave);
}

function spawnDue(match: Match, wave: Wave): void {
  const { world } = match;
  for (const progress of wave.spawning) {
    const { group } = progress;
    while (
      progress.spawned < group.count &&
      world.tick >= wave.beganAt + toTicks(group.delay + progress.spawned * group.interval) &&
      match.creeps.size < MAX_CREEPS
    ) {
      const entry = world.entries[0]!;
      addCreep(match, group.creep, wave, match.tables.creeps.get(group.creep)!.flies ? entry.air : entry.ground, 0);
      if (++progress.spawned === group.count) wave.spawning = wave.spawning.filter((other) => other !== progress);
    }
  }
}

/** A wave is cleared when all of it has spawned and is gone, not when the board is empty for a moment. */
export function clearWaves({ world }: Match): void {
  if (world.waves.some(isCleared)) world.waves = world.waves.filter((wave) => !isCleared(wave));
}

function isCleared(wave: Wave): boolean {
  return wave.spawning.length === 0 && wave.alive === 0;
}
