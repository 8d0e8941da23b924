import type { Biome } from "#shared/content/looks.ts";
import { CELL } from "#shared/content/units.ts";
import type { Drawing, Pen } from "../../art/drawing.ts";
import { ICONS } from "../../art/icons.ts";
import { flat, inked, line, placed } from "../../art/kit/paint.ts";
import { BLUE, DARK_WOOD, lit, mix, RED, shaded, STONE, WHITE, WOOD } from "../../art/kit/palette.ts";
import { box, drawing, oval } from "../../art/kit/shapes.ts";
import type { Theme } from "../../art/terrain/theme.ts";
import { THEMES } from "../../art/terrain/themes.ts";
import type { Paint } from "../hand.ts";

/** One cell of each paint: for its button, and for the board until the terrain's own art has caught up. */

const HALF = CELL / 2;

function tile(pen: Pen, colour: string): void {
  flat(pen, box(-HALF, -HALF, CELL, CELL, 0), colour);
}

/** Scaled down to stay in its cell. */
function standing(pen: Pen, theme: Theme, art: Drawing): void {
  tile(pen, theme.ground);
  const scale = (CELL + 2) / Math.max(art.width, art.height);
  const [x, y] = [-(art.left + art.width / 2) * scale, -(art.top + art.height / 2) * scale];
  placed(pen, { x, y, scale }, () => art.paint(pen));
}

function badge(pen: Pen, colour: string, emblem: Drawing): void {
  inked(pen, oval(0, 0, 12), WHITE, 1);
  flat(pen, oval(0, 0, 10.4), colour);
  placed(pen, { scale: 0.68 }, () => emblem.paint(pen));
}

const PAINTERS: Record<Paint, (pen: Pen, theme: Theme) => void> = {
  grass(pen, { ground, lush }) {
    tile(pen, ground);
    line(pen, "M-9-2l1.5-4 1.5 4 1.5-3M3 8l1.5-4 1.5 4 1.5-3", lush, 1.2);
  },
  road(pen, { road }) {
    tile(pen, road);
    for (const [x, y] of [
      [-7, -6],
      [6, -1],
      [-2, 8],
    ] as const)
      flat(pen, oval(x, y, 2.2, 1.5), shaded(road, 0.18));
  },
  lane: (pen, { ground }) => tile(pen, lit(ground, 0.3)),
  pad(pen, { ground }) {
    tile(pen, ground);
    inked(pen, box(-12, -12, 24, 24, 4), lit(STONE), 0.8);
    inked(pen, box(-8, -8, 16, 16, 2.5), "#b79a6c", 0.5);
    line(pen, "M-3.5 0h7M0-3.5v7", "#f3e3b8", 1.8);
  },
  water(pen, { depths, shallows }) {
    tile(pen, mix(depths, shallows, 0.3));
    line(pen, "M-10-4q3-2.5 6 0t6 0M-2 6q3-2.5 6 0t6 0", lit(shallows), 1.2);
  },
  tree: (pen, theme) => standing(pen, theme, theme.trees[0]),
  rock: (pen, theme) => standing(pen, theme, theme.rocks[0]),
  high(pen, { ground, sunlit, stone }) {
    tile(pen, ground);
    inked(pen, box(-12.5, -10, 25, 22.5, 5), shaded(stone, 0.25), 0.8);
    line(pen, "M-7 5v6M0 5v7M7 5v6", shaded(stone, 0.55), 0.8);
    inked(pen, box(-12.5, -12.5, 25, 17, 5), lit(sunlit, 0.15), 0.7);
  },
  bridge(pen, { depths }) {
    tile(pen, depths);
    for (let x = -HALF; x < HALF; x += 6) inked(pen, box(x, -10, 6, 20, 0.5), lit(WOOD, 0.15), 0.5, DARK_WOOD);
    line(pen, "M-15-10H15M-15 10H15", DARK_WOOD, 2);
  },
  ford(pen, { depths, shallows, road }) {
    tile(pen, depths);
    flat(pen, box(-HALF, -9, CELL, 18, 0), mix(shallows, road, 0.55));
    line(pen, "M-11-3q3-2.5 6 0t6 0M-1 4q3-2.5 6 0t6 0", WHITE, 1.2);
  },
  lair: (pen) => badge(pen, shaded(RED, 0.15), ICONS.skull),
  keep: (pen) => badge(pen, BLUE, ICONS.tower),
};

const known = new Map<string, Drawing>();

export function swatch(paint: Paint, biome: Biome): Drawing {
  const key = `${paint} ${biome}`;
  if (!known.has(key))
    known.set(
      key,
      drawing(HALF, HALF, HALF, HALF, (pen) => PAINTERS[paint](pen, THEMES[biome])),
    );
  return known.get(key)!;
}
