import { COIN } from "#shared/content/units.ts";
import { restoreMatch } from "#shared/sim/create.ts";
import type { Match } from "#shared/sim/match.ts";
import { CURRENT_RULES } from "#shared/sim/rules.ts";
import type { MatchRoom } from "../../../server/room/match-room.ts";
import { addBot } from "../../../server/room/seating.ts";
import { openRoom } from "./host.ts";
import type { Script } from "./load-process.ts";
import type { Load } from "./load.ts";
import { frontier, type Moment } from "./moments.ts";
import { honestScript, plainScript } from "./scripts.ts";

export const SOCKETS = 4;
/** Coins that each person is given, as they buy at a person's pace and not when the bot could afford to. */
const PURSE = 5000;

export interface BenchRoom {
  room: MatchRoom;
  /** Puts it back at its moment. A match that has ended would cost nothing. */
  restart(): Promise<void>;
}

/** Four people who only refit a tower now and then. */
export async function openPlainRoom(load: Load, moment: Moment): Promise<BenchRoom> {
  const room = await openRoom(load, { pack: frontier.id }, SOCKETS);
  return started(load, room, moment, 1, plainScript);
}

/** People who move, cast, buy and point. The `nth` has a bot in its last seat if it is a fourth, and 3× speed if a fifth. */
export async function openHonestRoom(load: Load, moment: Moment, nth: number, haste = 1): Promise<BenchRoom> {
  const hasBot = nth % 4 === 3;
  const room = await openRoom(load, { pack: frontier.id }, moment.settings.seats - Number(hasBot));
  if (hasBot) addBot(room.game, "expert");
  return started(load, room, moment, nth % 5 === 4 ? 3 : 1, (match, seat) => {
    match.world.seats[seat]!.gold += PURSE * COIN;
    const { requests, interval } = honestScript(match, seat, moment.sequel);
    return { requests, interval: interval / haste };
  });
}

async function started(
  load: Load,
  room: MatchRoom,
  { settings, saved }: Moment,
  speed: number,
  scriptFor: (match: Match, seat: number) => Script | undefined,
): Promise<BenchRoom> {
  const { game } = room;
  const { pack } = game;
  let matches = 0;
  async function restart(): Promise<void> {
    const { world, log } = JSON.parse(saved);
    const match = restoreMatch({ pack, settings, rules: CURRENT_RULES }, world, log);
    const people = game.roster.players.filter(({ profile }) => !profile.bot);
    const scripts = people.map(({ seat, profile }) => [profile.session, scriptFor(match, seat!)] as const);
    game.resume({ ...game.play!, id: `${game.code}-${matches++}`, match, checkpoints: [] });
    game.pause(false);
    game.pace.speed = speed;
    await load.keepBusy(
      Object.fromEntries(scripts.flatMap(([session, script]) => (script ? [[session, script]] : []))),
    );
  }
  game.start();
  await restart();
  return { room, restart };
}
