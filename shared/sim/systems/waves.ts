import { COIN, toTicks } from "../../content/units.ts";
import { drawByWeight } from "../../math/random.ts";
import { MAX_HP } from "../actors/creeps.ts";
import { COST } from "../costs.ts";
import type { Match } from "../match.ts";
import { type Answer, DONE, refuse } from "../orders/order.ts";
import { payEverySeat } from "../orders/wallets.ts";
import { NEVER, type Wave, type WaveGroup, type World } from "../world.ts";

/** Seconds between the starts of an endless wave's groups. */
const GROUP_DELAY = 4;

export function callWave(match: Match, wave: number): Answer {
  const { world } = match;
  if (wave <= world.wave) return refuse("stale");
  if (wave > world.wave + 1 || isSpawning(world)) return refuse("too-early");
  if (world.upcoming.length === 0) return refuse("invalid");
  payEverySeat(world, earlyBonus(match));
  beginWave(match);
  return DONE;
}

export function isSpawning(world: World): boolean {
  return world.waves.some((wave) => wave.spawning.length > 0);
}

/** What calling the next wave now pays each seat: whole coins, by the share of the countdown that it skips. */
export function earlyBonus({ world, pack }: Match): number {
  if (world.wave === 0 || world.upcoming.length === 0) return 0;
  const skipped = Math.min(1, (world.nextWaveAt - world.tick) / toTicks(pack.pacing.seconds));
  return Math.round(pack.pacing.bonus * skipped) * COIN;
}

/** The number of the wave that wins the match once it is cleared, or 0 if there is none. */
export function lastWave({ map, mode }: Pick<Match, "map" | "mode">): number {
  return mode.endless ? 0 : map.waves.length;
}

/** Decides what the next wave holds. */
export function planWave(match: Match): void {
  const { world, map } = match;
  const listed = map.waves[world.wave]?.map(copyOf);
  world.upcoming = listed ?? (lastWave(match) === 0 ? drawWave(match, world.wave + 1) : []);
}

/** Field by field, so that a field which the pack's groups gain stays out of the hash. */
function copyOf({ creep, count, interval, delay, route, hp }: WaveGroup): WaveGroup {
  return { creep, count, interval, delay, route, hp };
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

/** What the hit points of a wave's creeps are multiplied by, if it began now. */
export function strengthOf(match: Match, number: number): number {
  const { pack, map, mode } = match;
  const { linear, compound } = map.growth ?? pack.growth;
  let strength = mode.hp * teamFactor(match, number) * (1 + linear * (number - 1));
  if (compound === 0) return strength;
  // Wave by wave, since a power would round differently from engine to engine.
  match.budget.spend(COST.glance * number);
  for (let wave = 1; wave < number && strength < MAX_HP; wave++) strength *= 1 + compound;
  return strength;
}

/** A team has only its seats' gold at first. Its shared slows and auras make it worth more than that later on. */
function teamFactor({ world, pack, map }: Match, number: number): number {
  const seats = world.seats.length;
  const full = (map.teamHp ?? pack.teamHp)[seats - 2] ?? 1;
  if (!pack.teamHpGrows || full <= seats || number >= map.waves.length) return full;
  return seats + ((full - seats) * (number - 1)) / (map.waves.length - 1);
}

export function paceWaves(match: Match): void {
  if (match.world.tick >= match.world.nextWaveAt) beginWave(match);
}

function beginWave(match: Match): void {
  const { world, pack } = match;
  if (world.wave === 0 && pack.income) world.incomeAt = world.tick + toTicks(pack.income.seconds);
  const wave: Wave = {
    number: world.wave + 1,
    beganAt: world.tick,
    strength: strengthOf(match, world.wave + 1),
    spawning: world.upcoming.map((group) => ({ group, spawned: 0 })),
    children: [],
    alive: 0,
  };
  world.wave = wave.number;
  world.waves.push(wave);
  match.waves.set(wave.number, wave);
  planWave(match);
  world.nextWaveAt = NEVER;
  if (pack.pacing.kind === "timer") startCountdown(match);
}

function startCountdown({ world, pack }: Match): void {
  if (world.upcoming.length > 0) world.nextWaveAt = world.tick + toTicks(pack.pacing.seconds);
}

export function clearWaves(match: Match): void {
  const { world } = match;
  if (!world.waves.some(isCleared)) return;
  for (const wave of world.waves) if (isCleared(wave)) match.waves.delete(wave.number);
  world.waves = [...match.waves.values()];
  if (world.waves.length === 0 && match.pack.pacing.kind === "cleared") startCountdown(match);
}

/** All of it has spawned and is gone, children included. The board being empty for a moment is not enough. */
function isCleared(wave: Wave): boolean {
  return wave.alive === 0 && wave.spawning.length === 0 && wave.children.length === 0;
}
