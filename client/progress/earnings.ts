import type { Variant } from "#shared/content/schema/pack.ts";
import type { MatchSummary } from "#shared/protocol/history.ts";

/** What a player has earned, as plain data, and how it grows. Nothing in it ever falls. */

export interface Best {
  stars: number;
  wave: number;
  score: number;
}

export interface StageBest {
  stars: number;
  /** Whether its challenge has been won. */
  badge: boolean;
}

export interface Earnings {
  /** In free play with no twists, by `pack/map/mode`. */
  bests: Record<string, Best>;
  /** By `pack/stage`. */
  stages: Record<string, StageBest>;
  /** The stars from before there was a campaign, by `pack/map`. They count for the stages on that map. */
  carried: Record<string, number>;
}

export const NO_EARNINGS: Earnings = { bests: {}, stages: {}, carried: {} };

export interface FinishedMatch extends Best {
  pack: string;
  map: string;
  mode: string;
  variant?: Variant;
}

/** A stage counts for itself alone, and any other variant for nothing. */
export function earningsFrom({ pack, map, mode, variant, stars, wave, score }: FinishedMatch): Earnings {
  if (!variant && wave > 0) return { ...NO_EARNINGS, bests: { [`${pack}/${map}/${mode}`]: { stars, wave, score } } };
  if (!variant?.stage || stars === 0) return NO_EARNINGS;
  return { ...NO_EARNINGS, stages: { [`${pack}/${variant.stage}`]: { stars, badge: variant.challenge } } };
}

/** What "your matches" tell of. Of a win with no stars, which a newcomer came too late to, nothing counts. */
export function earningsFromAll(matches: MatchSummary[]): Earnings {
  return matches
    .flatMap(({ stars, phase, ...match }) =>
      stars === undefined || phase === "playing" || (phase === "won" && stars === 0) ? [] : { ...match, stars },
    )
    .map(earningsFrom)
    .reduce(bestOfBoth, NO_EARNINGS);
}

/** Each map's most stars in any mode. */
export function starsByMap(bests: Earnings["bests"]): Earnings["carried"] {
  const byMap: Earnings["carried"] = {};
  for (const [key, { stars }] of Object.entries(bests)) {
    const map = key.slice(0, key.lastIndexOf("/"));
    if (stars > (byMap[map] ?? 0)) byMap[map] = stars;
  }
  return byMap;
}

export function bestOfBoth(one: Earnings, other: Earnings): Earnings {
  return {
    bests: merged(one.bests, other.bests, (a, b) => ({
      stars: Math.max(a.stars, b.stars),
      wave: Math.max(a.wave, b.wave),
      score: Math.max(a.score, b.score),
    })),
    stages: merged(one.stages, other.stages, (a, b) => ({
      stars: Math.max(a.stars, b.stars),
      badge: a.badge || b.badge,
    })),
    carried: merged(one.carried, other.carried, Math.max),
  };
}

function merged<T>(one: Record<string, T>, other: Record<string, T>, better: (a: T, b: T) => T): Record<string, T> {
  const both = { ...one };
  for (const [key, value] of Object.entries(other)) both[key] = key in one ? better(one[key]!, value) : value;
  return both;
}
