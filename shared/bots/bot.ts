import type { TowerSpec } from "../content/tables.ts";
import type { Match } from "../sim/match.ts";
import type { Command } from "../sim/orders/order.ts";

export const SKILLS = ["idle", "novice", "expert"] as const;
export type Skill = (typeof SKILLS)[number];

/** Ticks between a bot's looks at the board. It sends at most one command for each, as a brisk person might. */
export const PACE = 20;

export interface Brief {
  seat: number;
  /** For its own choices. It never draws on the world's generator. */
  seed: number;
  /** Whether it calls waves. Beside people, it leaves that to them. */
  leads: boolean;
  /** Limits it to some towers, to measure what they are worth. */
  allows?(spec: TowerSpec): boolean;
}

/** Looks at a match, without changing it, and may answer with a command. It uses only what a player can see. */
export type Bot = (match: Match) => Command | undefined;

/** A bot spends only this, also when the wallet is shared. */
export function ownGold({ world }: Match, { seat }: Brief): number {
  return world.seats[seat]!.gold;
}

/** Calls the first wave, and later ones when the board is clear. */
export function callWhenClear({ world }: Match, { leads }: Brief): Command | undefined {
  const isClear = world.waves.length === 0 && world.upcoming.length > 0;
  return leads && isClear ? { type: "next-wave", wave: world.wave + 1 } : undefined;
}
