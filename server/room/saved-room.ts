import type { Skill } from "#shared/bots/bot.ts";
import type { Setup } from "#shared/protocol/messages.ts";
import type { Answer } from "#shared/sim/orders/order.ts";
import type { Packs } from "../packs.ts";
import type { Play } from "../store/matches.ts";
import { Game } from "./game.ts";

/** A stored format: all of a room but its match and its chat. A new field must be optional. */
export interface SavedRoom {
  setup: Setup;
  nextTower: number;
  barred: string[];
  players: {
    id: string;
    tokenHash: string;
    seat?: number;
    answers: [string, Answer][];
    state: { name: string; colour: number; host: boolean; left: boolean; ready: boolean; bot: Skill | "" };
  }[];
}

/** Only the latest answers can be unknown to their player at a crash. */
const SAVED_ANSWERS = 8;

export function saveRoom({ setup, nextTower, roster }: Game): SavedRoom {
  const players = roster.players.map(
    ({ id, tokenHash, seat, answers, state: { name, colour, host, left, ready, bot } }) => ({
      id,
      tokenHash,
      seat,
      answers: [...answers].slice(-SAVED_ANSWERS),
      state: { name, colour, host, left, ready, bot },
    }),
  );
  return { setup, nextTower, barred: [...roster.barred], players };
}

/** The room as it was, with everyone away and its match paused. */
export function restoreRoom(packs: Packs, saved: SavedRoom, play?: Play): Game {
  const { pack, map, mode, ...rest } = saved.setup;
  const offered = packs.get(pack ?? "");
  // The server may have lost that pack, map or mode since. A match has its own copy; a lobby takes the defaults.
  const game = new Game(packs, offered?.maps[map ?? ""] && offered.modes[mode ?? ""] ? saved.setup : rest);
  game.nextTower = saved.nextTower;
  for (const tokenHash of saved.barred) game.roster.barred.add(tokenHash);
  for (const { id, tokenHash, seat, answers, state } of saved.players) {
    const player = game.roster.add({ session: id, tokenHash, name: state.name });
    player.state.assign({ ...state, connected: state.bot !== "" && !state.left });
    player.seat = seat;
    for (const [key, answer] of answers) player.answers.set(key, answer);
  }
  if (play) game.resume(play);
  return game;
}
