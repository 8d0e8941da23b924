import { type Layout, layoutOf, layOutWithin } from "#shared/content/map/layout.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { MatchState } from "#shared/protocol/state.ts";
import { CURRENT_RULES } from "#shared/sim/rules.ts";

/** A map as a new match would have it: only an outline, if it is beyond the limits. */
export function boundedLayout(map: MapRow, seed: number): Layout {
  return layOutWithin(map, seed, CURRENT_RULES.limits).layout;
}

/** A match that no limit has ended was laid out in full, even where its own rules allow more than today's. */
export function layoutFor(pack: Pack, { map, seed, phase, limit }: MatchState): Layout {
  return (phase === "lobby" || limit ? boundedLayout : layoutOf)(pack.maps[map]!, seed);
}
