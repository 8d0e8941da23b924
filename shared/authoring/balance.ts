import { defaultMode } from "../content/choices.ts";
import type { MapRow } from "../content/schema/map.ts";
import type { Pack } from "../content/schema/pack.ts";
import { clamp, mean, meansByThird, median, sum } from "../math/averages.ts";
import { mix } from "../math/random.ts";
import { asGroupHp, curveOf, fitGrowth, type Growth, growthOn } from "./growth.ts";
import { playTrial, type Trial } from "./trial.ts";

/**
 * Fits a map's strength to a lone expert in a few matches. Each shows every wave, as the bot plays on past a loss. After
 * each, the trend is moved towards the wanted pressure and any spike is eased, and the rest of the author's shape stays.
 */

export interface Balanced {
  /** The same object, if it needed no change. */
  map: MapRow;
  /** The last match that was played on just that map. */
  trial: Trial;
  matches: number;
  /** Whether that match was won, with its pressure near the wanted. */
  isFit: boolean;
  /** What the hit points of each wave were multiplied by. */
  changes: number[];
  /** The numbers of the waves that were spikes. */
  eased: number[];
}

/** It plays at least two, as one can be luck. It goes on to the most only while none has been won. */
export const MATCHES = { least: 2, usual: 4, most: 7 };
/** The heat that is wanted in each third of the waves, and how many times more or less is near enough. */
const WANTED = [0.19, 0.29, 0.4];
const NEAR = 1.3;
/** Added to both sides of a comparison of heats, since a small one is mostly chance. */
const NOISE = 0.08;
/** The heat of a wave with a leak. A wave past `SPIKE` is eased to that. */
const LEAK_HEAT = 1.3;
const SPIKE = 0.75;
const NOTABLE_EASING = 0.8;
/** A wave of which less than this is stopped is a rout. While few are, they tell nothing of the trend, and get this heat. */
const ROUT = { stopped: 0.9, mostShare: 0.1, heat: 0.55 };
/** The share of its lives that a fit match may cost. */
const MOST_LOSS = 0.25;
/** More than the misfit of any match that cost few enough lives. */
const UNSAFE = 100;
/** A third in which the first towers kill everything tells only that it is far too weak. */
const IDLE = { heat: 0.03, times: 3 };

/** The map must be sound and list its waves. `onWave` hears of each wave of each match, which count from 1. */
export function balanceMap(
  pack: Pack,
  map: MapRow,
  seed: number,
  onWave?: (match: number, wave: number) => void,
): Balanced {
  const mode = defaultMode(pack);
  const played: (Omit<Balanced, "matches"> & { misfit: number })[] = [];
  let trend = map.waves.map(() => 1);
  let easing = trend;
  for (let tried = map; played.length < MATCHES.most;) {
    const settings = { mode, team: ["expert" as const], seed: mix(seed + played.length) };
    const trial = playTrial(pack, tried, settings, (wave) => onWave?.(played.length + 1, wave));
    const misfit = misfitOf(trial, pack.modes[mode]!.lives);
    const isFit = misfit <= NEAR;
    const changes = trend.map((times, wave) => times * easing[wave]!);
    const eased = easing.flatMap((times, wave) => (times < NOTABLE_EASING ? wave + 1 : []));
    played.push({ map: tried, trial, misfit, isFit, changes, eased });
    if (trial.stopped || (isFit && played.length >= MATCHES.least)) break;
    if (played.length >= MATCHES.usual && isSafe(trial, pack.modes[mode]!.lives)) break;
    if (isFit) continue;

    const step = stepAfter(trial, played.length === 1);
    trend = trend.map((times, wave) => times * step.trend[wave]!);
    easing = easing.map((times, wave) => times * step.easing[wave]!);
    tried = strengthened(pack, map, trend, easing);
  }
  // The last has learnt from all the others, so it is kept unless it went wrong.
  const last = played.at(-1)!;
  const { misfit: _, ...best } = last.misfit < UNSAFE ? last : played.toSorted((a, b) => a.misfit - b.misfit)[0]!;
  return { ...best, matches: played.length };
}

/** Each wave's pressure, but past 1 for a leak. */
function heatsOf({ waves }: Trial): number[] {
  return waves.flatMap(({ from, to, pressure, leaks }) =>
    Array<number>(to - from + 1).fill(leaks > 0 ? LEAK_HEAT : (pressure ?? 0)),
  );
}

/** A mean that leans towards the hardest waves, since those decide a match. An empty third has none. */
function heatByThird(heats: number[]): (number | undefined)[] {
  return meansByThird(heats.map((heat) => heat * heat)).map((squares) => squares && Math.sqrt(squares));
}

/** For each third, how many times its heat the wanted one is. */
function shortfallsOf(heats: number[]): number[] {
  // Of fewer than three waves, the last is still the last.
  const known = heatByThird(heats).filter((heat) => heat !== undefined);
  return WANTED.map((wanted, third) => (wanted + NOISE) / ((known[third] ?? known.at(-1) ?? 0) + NOISE));
}

function isSafe({ waves, stopped }: Trial, lives: number): boolean {
  return !stopped && sum(waves.map(({ livesLost }) => livesLost)) <= MOST_LOSS * lives;
}

/** 1 at best. A match that cost too many lives is worse than any that did not. */
function misfitOf(trial: Trial, lives: number): number {
  if (trial.stopped) return Infinity;
  if (!isSafe(trial, lives)) return UNSAFE + sum(trial.waves.map(({ livesLost }) => livesLost));
  return Math.max(...shortfallsOf(heatsOf(trial)).map((times) => Math.max(times, 1 / times)));
}

/** What to multiply each wave's hit points by next. */
function stepAfter(trial: Trial, isFirst: boolean): Record<"trend" | "easing", number[]> {
  const heats = heatsOf(trial);
  const stopped = heats.map((_, wave) => Math.max(0.02, 1 - (trial.escaped[wave] ?? 0)));
  const routs = [...heats.keys()].filter((wave) => stopped[wave]! < ROUT.stopped);
  const outliers = routs.length <= Math.max(1, ROUT.mostShare * heats.length) && heats.length > 3 ? routs : [];
  // A spike must not drag its whole third down, as it is eased by itself.
  const capped = heats.map((heat, wave) =>
    outliers.includes(wave) ? median(heats)! : Math.min(heat, Math.max(SPIKE, median(heats)!)),
  );
  const thirds = heatByThird(capped);
  const held = meansByThird(stopped.map((share, wave) => (outliers.includes(wave) ? 1 : share)));
  const leaked = meansByThird(heats.map((heat) => Number(heat > 1)));
  const anchors = shortfallsOf(capped).map((times, third) => {
    if ((thirds[third] ?? 1) < IDLE.heat) return IDLE.times;
    // Pressure can read low right up to the first leak, as where the towers stand far apart, so it rises with care.
    if (times > 1) return leaked[third] ? 1 : Math.sqrt(isFirst ? times * Math.sqrt(times) : times);
    // Later steps are shorter, so that the luck of each match evens out.
    const step = isFirst ? times : Math.sqrt(times * Math.sqrt(times));
    return step * Math.min(1, (held[third] ?? mean(stopped)!) + 0.05);
  });
  const trend = heats.map((_, wave) => along(anchors, (3 * (wave + 0.5)) / heats.length - 0.5));
  const easing = heats.map((heat, wave) => {
    const bearable = ((outliers.includes(wave) ? ROUT.heat : SPIKE) / Math.max(heat, 0.01)) * stopped[wave]!;
    return Math.min(1, bearable / trend[wave]!);
  });
  return { trend, easing };
}

/** The value at a place between the items of a list, held to its ends. */
function along(values: number[], place: number): number {
  const at = clamp(place, 0, values.length - 1);
  const [low, high] = [values[Math.floor(at)]!, values[Math.ceil(at)]!];
  return low + (high - low) * (at - Math.floor(at));
}

/** The growth takes up as much of the trend as it can, and the groups' `hp` the rest. */
function strengthened(pack: Pack, map: MapRow, trend: number[], easing: number[]): MapRow {
  const before = curveOf(growthOn(pack, map), map.waves.length);
  const wanted = before.map((grown, wave) => grown * trend[wave]!);
  const growth: Growth = map.waves.length < 3 ? growthOn(pack, map) : fitGrowth(wanted);
  const waves = curveOf(growth, map.waves.length).map((grown, wave) =>
    map.waves[wave]!.map((group) => ({ ...group, hp: asGroupHp((group.hp * wanted[wave]! * easing[wave]!) / grown) })),
  );
  return { ...map, growth, waves };
}
