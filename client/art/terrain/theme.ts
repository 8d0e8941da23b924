import type { Drawing } from "../drawing.ts";
import type { Lair } from "./lair.ts";

/** Drawings to choose from at random. Repeat one to make it commoner. */
export type Assortment = readonly [Drawing, ...Drawing[]];

export interface Theme {
  ground: string;
  /** The colours that mottle the ground. */
  sunlit: string;
  lush: string;
  hollow: string;
  /** What all beyond the map fades to. */
  outside: string;
  road: string;
  stone: string;
  /** The rock under high ground. */
  cliff: string;
  shore: string;
  shallows: string;
  depths: string;
  trees: Assortment;
  rocks: Assortment;
  /** What grows beyond the map. */
  wilds: Assortment;
  /** About the share of the land beyond the map that is open, and what grows there. */
  glades: number;
  scrub: Assortment;
  sights: Assortment;
  lair: Lair;
  keep: Drawing;
  patches: Assortment;
  litter: Assortment;
  /** What lies along the road's edge. */
  verge: Assortment;
  banks: Assortment;
  afloat: Assortment;
}

export function times(count: number, art: Drawing): [Drawing, ...Drawing[]] {
  return [art, ...Array.from({ length: count - 1 }, () => art)];
}
