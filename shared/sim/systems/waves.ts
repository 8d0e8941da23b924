import type { Group } from "../../content/schema/map.ts";
import { COIN, toHundredths, toTicks } from "../../content/units.ts";
import { drawByWeight, randomBelow } from "../../math/random.ts";
import { noteWaveBegun, noteWaveCleared } from "../chronicle/noting.ts";
import { offerBoons } from "../heroes/boons.ts";
import { hastenPowers } from "../heroes/cooldowns.ts";
import { promoteHeroes } from "../heroes/heroes.ts";
import { announce, lastWave, type Match } from "../match.ts";
import { type Answer, DONE, refuse } from "../orders/order.ts";
import { onOpenFronts } from "../team/fronts.ts";
import { payTeam } from "../team/income.ts";
import { noteCommand, restIdleSeats } from "../team/standing.ts";
import { strengthOf, teamFactor } from "../team/strength.ts";
import { NEVER, type Wave, type WaveGroup, type World } from "../world.ts";

/** Seconds between the starts of an endless wave's groups. */
const GROUP_DELAY = 4;
/** Seconds after its last creep was due at which a wave is overdue. */
const LONGEST_HOLD = 300;

export function callWave(match: Match, wave: number, caller?: number): Answer {
  const { world } = match;
  if (wave <= world.wave) return refuse("stale");
  if (wave > world.wave + 1 || isSpawning(world)) return refuse("too-early");
  if (world.upcoming.length === 0) return refuse("invalid");
  if (caller !== undefined) noteCommand(match, caller);
  payTeam(match, earlyBonus(match));
  const haste = toTicks(match.pack.pacing.haste * skippedShare(match));
  world.seats.forEach((_, each) => hastenPowers(world, each, haste));
  beginWave(match);
  return DONE;
}

export function isSpawning(world: World): boolean {
  return world.waves.some((wave) => wave.spawning.length > 0);
}

/** What calling the next wave now pays a lone player: whole coins, by the share of the countdown that it skips. */
export function earlyBonus(match: Match): number {
  return Math.round(match.pack.pacing.bonus * skippedShare(match)) * COIN;
}

function skippedShare({ world, pack }: Match): number {
  if (world.wave === 0 || world.upcoming.length === 0) return 0;
  return Math.min(1, (world.nextWaveAt - world.tick) / toTicks(pack.pacing.seconds));
}

/** Decides what the next wave holds. */
export function planWave(match: Match): void {
  const { world, map } = match;
  const listed = map.waves[world.wave]?.map((group) => copyOf(world, group));
  world.upcoming = listed ?? (lastWave(match) === 0 ? drawWave(match, world.wave + 1) : []);
}

/** Field by field, so that a field which the pack's groups gain stays out of the hash. */
function copyOf(world: World, { creep, count, upTo = count, interval, delay, route, hp }: Group): WaveGroup {
  const drawn = upTo > count ? count + randomBelow(world, upTo - count + 1) : count;
  return { creep, count: drawn, interval, delay, route, hp };
}

function drawWave({ world, tables, pack }: Match, number: number): WaveGroup[] {
  return Array.from({ length: pack.endlessGroups }, (_, i): WaveGroup[] => {
    const drawn = drawByWeight(world, tables.creepSpecs, ({ endless }) =>
      endless ? endless.weight + number * endless.growth : 0,
    );
    if (!drawn?.endless) return [];
    const { count, interval } = drawn.endless;
    return [{ creep: drawn.kind, count, interval, delay: i * GROUP_DELAY, route: "each", hp: 1 }];
  }).flat();
}

export function paceWaves(match: Match): void {
  const { tick, nextWaveAt, waves, team } = match.world;
  if (tick >= nextWaveAt) beginWave(match);
  if (!team) return;
  for (const { overdueAt, number } of waves)
    if (overdueAt === tick) announce(match, { type: "overdue", tick, wave: number });
}

function beginWave(match: Match): void {
  const { world, pack } = match;
  restIdleSeats(match);
  const { groups, fronts } = onOpenFronts(match, world.upcoming);
  if (world.wave === 0 && pack.income) world.incomeAt = world.tick + toTicks(pack.income.first ?? pack.income.seconds);
  const wave: Wave = {
    number: world.wave + 1,
    beganAt: world.tick,
    strength: strengthOf(match, world.wave + 1),
    spawning: groups.map((group) => ({ group, spawned: 0 })),
    children: [],
    alive: 0,
  };
  if (fronts) Object.assign(wave, { fronts, strength: wave.strength / fronts.crowd });
  if (world.team) {
    const lastSpawn = Math.max(0, ...groups.map(({ delay, count, interval }) => delay + (count - 1) * interval));
    const { kind, seconds, earning } = pack.pacing;
    wave.teamFactor = teamFactor(match, wave.number);
    wave.overdueAt = Math.min(NEVER, world.tick + toTicks(lastSpawn + LONGEST_HOLD));
    world.team.earnsUntil = world.tick + toTicks(Math.max(earning, kind === "timer" ? seconds : 0));
  }
  world.wave = wave.number;
  world.waves.push(wave);
  match.waves.set(wave.number, wave);
  noteWaveBegun(match);
  planWave(match);
  world.nextWaveAt = NEVER;
  if (pack.pacing.kind === "timer") startCountdown(match);
  promoteHeroes(match);
  offerBoons(match);
}

function startCountdown({ world, pack }: Match): void {
  if (world.upcoming.length > 0) world.nextWaveAt = world.tick + toTicks(pack.pacing.seconds);
}

export function clearWaves(match: Match): void {
  const { world } = match;
  if (!world.waves.some(isCleared)) return;
  for (const wave of world.waves) if (isCleared(wave)) clear(match, wave);
  world.waves = [...match.waves.values()];
  if (world.waves.length === 0 && match.pack.pacing.kind === "cleared") startCountdown(match);
}

function clear(match: Match, { number }: Wave): void {
  match.waves.delete(number);
  noteWaveCleared(match, number);
  const reward = match.map.notes.find(({ wave }) => wave === number)?.reward;
  if (reward)
    announce(match, {
      type: "cleared",
      tick: match.world.tick,
      wave: number,
      reward: payTeam(match, toHundredths(reward)),
    });
}

/** All of it has spawned and is gone, children included. The board being empty for a moment is not enough. */
function isCleared(wave: Wave): boolean {
  return wave.alive === 0 && wave.spawning.length === 0 && wave.children.length === 0;
}
