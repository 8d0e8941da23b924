import { botMatch } from "#shared/bots/play.ts";
import { defaultMode } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { MAX_SEATS, TICKS_PER_SECOND } from "#shared/content/units.ts";
import type { Settings } from "#shared/sim/match.ts";

export const SPAN_SECONDS = 10;

/** A stretch of a match. `saved` is its first world as JSON, and `actors` the mean count of creeps and towers in it. */
export interface Span {
  settings: Settings;
  saved: string;
  wave: number;
  actors: number;
}

/** Where 8 expert bots have the most on a map's board. */
export function busiestSpan(pack: Pack, map: string): Span {
  const { match, tick } = botMatch(pack, { map, mode: defaultMode(pack), seed: 1, seats: MAX_SEATS }, "expert");
  const { world, settings } = match;
  const seconds: { saved: string; actors: number }[] = [];
  let busiest: Span = { settings, saved: "", wave: 0, actors: -1 };
  while (world.phase === "playing" && world.wave <= match.map.waves.length) {
    seconds.push({ saved: JSON.stringify(world), actors: world.creeps.length + world.towers.length });
    if (seconds.length > SPAN_SECONDS) seconds.shift();
    const actors = seconds.reduce((sum, second) => sum + second.actors, 0) / SPAN_SECONDS;
    if (actors > busiest.actors) busiest = { settings, saved: seconds[0]!.saved, wave: world.wave, actors };
    for (let i = 0; i < TICKS_PER_SECOND && world.phase === "playing"; i++) tick();
  }
  return busiest;
}
