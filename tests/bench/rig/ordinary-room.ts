import { botMatch } from "#shared/bots/play.ts";
import { mapIds } from "#shared/content/choices.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import type { Match, Settings } from "#shared/sim/match.ts";
import { CURRENT_RULES } from "#shared/sim/rules.ts";
import { builtInPacks } from "../../../server/packs.ts";
import type { MatchRoom } from "../../../server/room/match-room.ts";
import { openRoom } from "./host.ts";
import type { Load } from "./load.ts";

export const SOCKETS = 4;
const MOMENTS_A_MAP = 12;
const TICKS_BETWEEN = 5 * TICKS_PER_SECOND + 7;

/** A match under way. `saved` is its world and log as JSON, so that each room gets its own. */
export interface Moment {
  settings: Settings;
  saved: string;
}

const frontier = builtInPacks().get("frontier")!;

/** Moments from half way through the waves of each `frontier` map, as four expert bots play them. */
export function midGames(maps = Infinity): Moment[] {
  const byMap = mapIds(frontier)
    .slice(0, maps)
    .map((map) => {
      const { match, tick } = botMatch(frontier, { map, mode: "normal", seed: 1, seats: SOCKETS }, "expert");
      const { world, log, settings } = match;
      // No one builds any more in the rooms, and a lost match would cost nothing.
      world.lives = 1_000_000;
      while (world.wave < match.map.waves.length / 2) tick();
      return Array.from({ length: MOMENTS_A_MAP }, () => {
        for (let i = 0; i < TICKS_BETWEEN; i++) tick();
        return { settings, saved: JSON.stringify({ world, log }) };
      });
    });
  return byMap[0]!.flatMap((_, i) => byMap.map((moments) => moments[i]!));
}

/** A room of four people, each of whom gives a command now and then. */
export async function openOrdinaryRoom(load: Load, moment: Moment): Promise<MatchRoom> {
  const room = await openRoom(load, { pack: frontier.id }, SOCKETS);
  const { game } = room;
  game.start();
  const match = goOnFrom(room, moment);
  const towers = game.roster.players.flatMap(({ seat, profile }) => {
    const own = match.world.towers.find((tower) => tower.seat === seat);
    return own ? [[profile.session, own.id]] : [];
  });
  await load.keepBusy(Object.fromEntries(towers));
  return room;
}

function goOnFrom({ game }: MatchRoom, { settings, saved }: Moment): Match {
  const { world, log } = JSON.parse(saved);
  const match = restoreMatch({ pack: frontier, settings, rules: CURRENT_RULES }, world, log);
  game.resume({ ...game.play!, match });
  game.pause(false);
  return match;
}
