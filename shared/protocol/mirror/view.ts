import type { Skill } from "../../bots/bot.ts";
import type { Variant } from "../../content/schema/pack.ts";
import type { Match, Settings } from "../../sim/match.ts";

/** The plain data that a mirror is shown. state.ts says what each field means. */

/** What is being played or, in a lobby, what will be. */
export interface MatchChoice extends Pick<Settings, "map" | "mode" | "seed" | "wallets"> {
  matchId: string;
  pack: string;
  packVersion: string;
}

export interface Pace {
  paused: boolean;
  pausedBy: string;
  speed: number;
  speedBy: string;
}

/** What the host can change at any time. */
export interface RoomOptions {
  listed: boolean;
  locked: boolean;
  hostPaces: boolean;
  /** After the first, each wave is called as soon as the board is clear. */
  autoWaves: boolean;
  /** No other player may call a wave. */
  hostCalls: boolean;
}

export interface Profile {
  person: string;
  name: string;
  colour: number;
  outfit: string;
  session: string;
  connected: boolean;
  host: boolean;
  left: boolean;
  ready: boolean;
  bot: Skill | "";
  cursor: string;
  holdsTower: string;
  holdsPower: string;
}

export interface PlayerView {
  /** Its key in `state.players`. */
  readonly id: string;
  /** In the match, once it has started. */
  seat?: number;
  /** The hero that it has picked. In a match, the world says which it has. */
  hero?: string;
  /** Whether it joined a match under way, and so had no lobby in which to pick a hero. Its first command ends that. */
  isLate?: boolean;
  readonly profile: Partial<Profile>;
}

export interface Watcher {
  readonly person: string;
  readonly name: string;
  readonly session: string;
}

export interface Plan {
  readonly id: string;
  readonly owner: string;
  readonly x: number;
  readonly y: number;
  readonly kind: string;
  readonly level: number;
  readonly branch: string;
  readonly upgrades: string;
}

export interface RoomView {
  /** These go into the state under the same names. `lives` is for a lobby: a match has its own. */
  fields: Partial<
    MatchChoice & Pace & RoomOptions & { lives: number; ranked: boolean; saving: boolean; slowed: boolean }
  >;
  players: readonly PlayerView[];
  /** Each of these lists is replaced when it changes. */
  watchers?: readonly Watcher[];
  plans?: readonly Plan[];
  /** Of the pack that a lobby will play. A match has its own. */
  variant?: Variant;
  match?: Match;
}
