import { botMatch } from "#shared/bots/play.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import type { Settings } from "#shared/sim/match.ts";
import type { LogEntry } from "#shared/sim/orders/order.ts";
import { builtInPack } from "../../../server/packs.ts";

export const frontier = builtInPack("frontier");

/** Roads, pads, mazes and fronts. They are fixed, so that figures can be compared as the pack gains maps. */
const MAPS = ["meadow", "oasis", "pass", "pasture", "fen", "dunes", "glacier", "caldera"];
const MOMENTS_A_MAP = 12;
const TICKS_BETWEEN = 5 * TICKS_PER_SECOND + 7;
/** Ticks that the bots play on after the last moment, to show what they would do next. */
const SEQUEL = 180 * TICKS_PER_SECOND;

/** A match under way. `saved` is its world and log as JSON, so that each room gets its own. */
export interface Moment {
  settings: Settings;
  saved: string;
  /** What the bots went on to do. */
  sequel: LogEntry[];
}

/** Moments from half way through the waves of each map, as expert bots play them. */
export function midGames(maps = Infinity, seats = 4): Moment[] {
  const byMap = MAPS.slice(0, maps).map((map) => {
    const { match, tick } = botMatch(frontier, { map, mode: "normal", seed: 1, seats }, "expert");
    const { world, log, settings } = match;
    // The rooms' players are no match for the bots, and a lost match would cost nothing.
    world.lives = 1_000_000;
    while (world.wave < match.map.waves.length / 2) tick();
    const moments = Array.from({ length: MOMENTS_A_MAP }, () => {
      for (let i = 0; i < TICKS_BETWEEN; i++) tick();
      return { saved: JSON.stringify({ world, log }), logged: log.length };
    });
    for (let i = 0; i < SEQUEL; i++) tick();
    return moments.map(({ saved, logged }) => ({ settings, saved, sequel: log.slice(logged) }));
  });
  return byMap[0]!.flatMap((_, i) => byMap.map((moments) => moments[i]!));
}
