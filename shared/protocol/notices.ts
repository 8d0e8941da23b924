import type { PackedEvents } from "./events.ts";
import type { Phase } from "./state.ts";

export interface ChatLine {
  /** The `person` who sent it. */
  from: string;
  name: string;
  /** The sender's key in `state.players` and colour; a spectator has neither. */
  player?: string;
  colour?: number;
  text: string;
}

/** `x` and `y` are cells. */
export interface Ping {
  from: string;
  player: string;
  x: number;
  y: number;
  /** The key of what it names, if anything. */
  tower?: string;
  creep?: string;
  plan?: string;
}

/** The messages that a room sends, by type. */
export interface Notices {
  events: PackedEvents;
  "more-events": PackedEvents;
  chat: ChatLine;
  /** The latest chat, to one who has just joined. */
  history: ChatLine[];
  ping: Ping;
  /** To the sender of a `configure`, `start` or `rematch`, just before it is refused as `invalid`: why, in a sentence. */
  cause: string;
  /** What the room has done by itself, in a sentence. */
  news: string;
}

/** A row of `GET /api/rooms`. */
export interface Listing {
  code: string;
  pack: string;
  map: string;
  mode: string;
  phase: Phase;
  wave: number;
  players: number;
  spectators: number;
  /** For showing: the names of the host and of the map. */
  host: string;
  mapName: string;
  /** The name of its stage or day, or else of its map, and the names of its twists. */
  title: string;
  twists: string[];
}
