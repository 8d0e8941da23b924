import type { Biome } from "../content/looks.ts";
import type { Point } from "./geometry.ts";

export type Terrain = "open" | "road" | "lane" | "pad" | "water" | "tree" | "rock";

/** The ground of one match. It follows from the map and the seed, and never changes. */
export interface Layout {
  kind: "road" | "random" | "pads" | "maze" | "lanes";
  biome: Biome;
  /** In cells. */
  width: number;
  height: number;
  /** Row by row. */
  cells: Terrain[];
  /** The corners of each route from entry to exit, in cells. On a maze, the routes before anything is built. */
  routes: Point[][];
}
