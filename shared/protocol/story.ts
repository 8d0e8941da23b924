import type { TowerRecord } from "../sim/chronicle/chronicle.ts";

/** The answer to a `story` request. docs/protocol.md describes it. Gold and score are in whole coins. */
export interface Story {
  waves: WaveStory[];
  /** The best first. */
  towers: TowerStory[];
  /** The costliest first. */
  leaks: LeakStory[];
  /** One for each player with a `seat`, once the match is over. */
  honours: Honour[];
}

/** The waves `from` one `to` another, which are the same but in a long match. */
export interface WaveStory {
  from: number;
  to: number;
  /** From 0 to 1, or null if none of its creeps has died or leaked yet. */
  pressure: number | null;
  leaks: number;
  livesLost: number;
  /** The team's figures at its end. */
  lives: number;
  score: number;
  towers: number;
  invested: number;
  /** What each seat dealt during it. */
  damage: number[];
}

export interface TowerStory {
  kind: string;
  level: number;
  branch: string;
  rank: number;
  seat: number;
  kills: number;
  /** Null under rules that do not count it. */
  damage: number | null;
  fate: TowerRecord["fate"];
}

export interface LeakStory {
  kind: string;
  count: number;
  livesLost: number;
  /** The share of its hit points that one had left, on average. */
  health: number;
  lastWave: number;
}

/** What a player can be honoured for. */
export type Merit =
  | "damage"
  | "kills"
  | "bosses"
  | "flyers"
  | "saves"
  | "heroDamage"
  | "casts"
  | "setUp"
  | "setOff"
  | "gifts"
  | "earned"
  | "strengthened"
  | "bestTower"
  | "towers"
  | "walls"
  | "upgrades"
  | "families"
  | "spent"
  | "saved"
  /** The waves that began while the seat was taken. It alone can go to several players. */
  | "waves";

export interface Honour {
  seat: number;
  merit: Merit;
  figure: number;
  /** Whether there are team-mates, and each of them has less. */
  leads: boolean;
}
