import { matchSetup, type Setup } from "#shared/protocol/messages.ts";
import type { Profile } from "#shared/protocol/mirror/view.ts";
import type { Answer } from "#shared/sim/orders/order.ts";
import { UserError } from "../errors.ts";
import type { Packs } from "../packs.ts";
import type { Play } from "../store/matches.ts";
import type { SharedMap } from "../variants.ts";
import { Game } from "./game.ts";

/** A stored format: all of a room but its match and its chat. A new field must be optional. */
export interface SavedRoom {
  setup: Setup;
  nextTower: number;
  /** Token hashes, as in `Roster`. */
  barred: string[];
  played?: string[];
  watched?: string[];
  players: {
    id: string;
    tokenHash: string;
    seat?: number;
    hero?: string;
    isLate?: boolean;
    outfit?: string;
    answers: [string, Answer][];
    state: Pick<Profile, "name" | "colour" | "host" | "left" | "ready" | "bot">;
  }[];
}

const TOKEN_LISTS = ["barred", "played", "watched"] as const;

export function saveRoom({ setup, nextTower, roster }: Game): SavedRoom {
  const players = roster.players.map(({ id, tokenHash, seat, hero, isLate, answers, profile }) => {
    const { name, colour, host, left, ready, bot, outfit } = profile;
    return {
      id,
      tokenHash,
      seat,
      hero,
      isLate,
      outfit: outfit || undefined,
      answers: [...answers],
      state: { name, colour, host, left, ready, bot },
    };
  });
  const [barred, played, watched] = TOKEN_LISTS.map((list) => [...roster[list].keys()]);
  return { setup, nextTower, barred: barred!, played, watched, players };
}

/** The room as it was, with everyone away and its match paused. */
export function restoreRoom(code: string, packs: Packs, saved: SavedRoom, play?: Play, sharedMap?: SharedMap): Game {
  const game = reopened(code, packs, saved.setup, sharedMap);
  game.nextTower = saved.nextTower;
  for (const list of TOKEN_LISTS) for (const tokenHash of saved[list] ?? []) game.roster[list].set(tokenHash, true);
  for (const { id, tokenHash, seat, hero, isLate, outfit = "", answers, state } of saved.players) {
    const player = game.roster.add({ session: id, tokenHash, name: state.name });
    Object.assign(player.profile, state, { outfit, connected: state.bot !== "" && !state.left });
    Object.assign(player, { seat, hero, isLate });
    for (const [key, answer] of answers) player.answers.set(key, answer);
  }
  if (play) game.resume(play);
  game.settleHeroes();
  return game;
}

/** The server may since have lost what the room had chosen. A match has its own copy; a lobby takes the defaults. */
function reopened(code: string, packs: Packs, setup: Setup, sharedMap?: SharedMap): Game {
  try {
    return new Game(code, packs, setup, sharedMap);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { pack = "", mode = "", seed, wallets } = setup;
    const offered = packs.get(pack);
    const options = Object.fromEntries(Object.entries(setup).filter(([key]) => !(key in matchSetup.shape)));
    return new Game(code, packs, { ...options, seed, wallets, pack: offered?.id, mode: offered?.modes[mode] && mode });
  }
}
