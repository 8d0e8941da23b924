import { CELL } from "#shared/content/units.ts";
import type { Drawing, Pen, TowerArt } from "../drawing.ts";
import { ball, flat, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import {
  BONE,
  CANVAS,
  DARK_IRON,
  DARK_WOOD,
  GOLD,
  IRON,
  lit,
  RED,
  shaded,
  SHADOW,
  STONE,
  WOOD,
} from "../kit/palette.ts";
import { box, cloud, drawing, oval, star } from "../kit/shapes.ts";
import { block, spike } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** One kind of fence. Its runs repeat from cell to cell, so that two which are cut at a cell's edge meet. */
interface Fencing {
  post(pen: Pen): void;
  /** From `half` units west of the post to as many east. */
  across(pen: Pen, half: number): void;
  /** From beyond the cell's top to beyond its bottom. */
  along(pen: Pen): void;
}

/** A run laps over its cell's edge by a hair, or a seam would show. */
const EDGE = CELL / 2 + 0.5;
/** Below the middle of the cell, where a run across it stands. */
const GROUND = 8;
const LONE_HALF = 13.5;
const HEDGE = "#3c8a3f";

/** A post, from which a fence runs to each neighbour. One that has none gets a short length of its own. */
export function wall(tier: number): TowerArt {
  const { post, across, along } = byTier(tier, [PALISADE, rampart(false), rampart(true), BRAMBLES, KEGS]);
  const run = (pen: Pen): void => across(pen, CELL);
  /** There is no room for a run at a corner, so a beam goes there, and a small post that meets its neighbour's. */
  const aslant = (east: number, south: number): Drawing =>
    drawing(EDGE, EDGE, EDGE, EDGE, (pen) => {
      rod(pen, `M0 0L${east * CELL} ${south * CELL}`, DARK_WOOD, 3);
      placed(pen, { x: east * 10.5, y: south * 8.5, scale: 0.55 }, () => post(pen));
    });
  return {
    base: drawing(EDGE, EDGE, EDGE, EDGE, (pen) => {
      across(pen, LONE_HALF);
      post(pen);
    }),
    fence: {
      post: drawing(EDGE, EDGE, EDGE, EDGE, post),
      north: drawing(10, EDGE, 10, 0, along),
      east: drawing(0, EDGE, EDGE, EDGE, run),
      south: drawing(10, 0, 10, EDGE, along),
      west: drawing(EDGE, EDGE, 0, EDGE, run),
      northEast: aslant(1, -1),
      northWest: aslant(-1, -1),
      southEast: aslant(1, 1),
      southWest: aslant(-1, 1),
    },
    mount: { x: 0, y: -2 },
    barrel: 0,
  };
}

/** The middles of the lengths of `step` units that fit from `-half` to `half`, evenly about 0. */
function spaced(step: number, half: number): number[] {
  const count = 2 * Math.floor(half / step + 0.35);
  return Array.from({ length: count }, (_, i) => (i + 0.5 - count / 2) * step);
}

function stake(pen: Pen, x: number, y: number, width: number, height: number, colour: string): void {
  const [left, tip] = [x - width / 2, width * 0.9];
  const cut = (): void => flat(pen, box(left, y - height - 1, width, tip + 1.5), CANVAS);
  const shape = `M${left} ${y}v${tip - height}L${x} ${y - height}l${width / 2} ${tip}V${y}z`;
  solid(pen, shape, colour, { depth: 1, outline: 0.65, markings: cut });
}

const PALISADE: Fencing = {
  post(pen) {
    flat(pen, oval(2, 10.5, 8, 3), SHADOW);
    stake(pen, 0, 11, 8, 22, lit(WOOD, 0.1));
    for (const y of [0, 2]) rod(pen, `M-4 ${y}q4 1.6 8 0`, CANVAS, 0.7);
  },
  across(pen, half) {
    flat(pen, box(-half, GROUND - 1, half * 2, 4, 2), SHADOW);
    for (const x of spaced(5, half)) stake(pen, x * Math.min(1, half / 14.2), GROUND, 4.8, 15, WOOD);
    rod(pen, `M${-half} ${GROUND - 5}H${half}`, DARK_WOOD, 1.2);
  },
  along(pen) {
    flat(pen, box(-3, -CELL, 13, 2 * CELL), SHADOW);
    inked(pen, box(-3.5, -CELL, 7, 2 * CELL), DARK_WOOD);
    for (const y of spaced(7.5, CELL)) leftAndRight(pen, () => stake(pen, 5, y, 4.8, 12, WOOD));
  },
};

function rampart(isIronBound: boolean): Fencing {
  const [colour, topColour] = isIronBound ? ["#8591a5", IRON] : [STONE, "#d6d1c2"];
  const masonry = { colour, topColour, texture: "bricks" } as const;
  return {
    post(pen) {
      flat(pen, box(-6, 2, 17, 12, 3), SHADOW);
      block(pen, { y: 11.5, width: 16, height: 11, depth: 9, ...masonry });
      if (!isIronBound) return spike(pen, { y: -3.5, scale: 1.5 }, IRON);
      inked(pen, box(-8, 2, 16, 3, 0.3), DARK_IRON, 0.4);
      for (const x of [-5, 0, 5]) ball(pen, x, 3.5, 1, GOLD);
      for (const x of [-5, 5, 0]) spike(pen, { x, y: -3, scale: x === 0 ? 1.75 : 1.15 }, "#e2ecf5");
    },
    across(pen, half) {
      flat(pen, box(-half, GROUND - 1, half * 2, 5, 2), SHADOW);
      block(pen, { y: GROUND + 1, width: half * 2, height: 7, depth: 6, ...masonry });
    },
    along(pen) {
      flat(pen, box(0, -CELL, 8.5, 2 * CELL), SHADOW);
      solid(pen, box(-5, -CELL, 10, 2 * CELL), topColour, { depth: 2 });
      for (const y of spaced(7.5, CELL)) line(pen, `M-5 ${y}h10`, shaded(colour, 0.42), 0.5);
    },
  };
}

function bush(pen: Pen, x: number, y: number, radius: number, colour: string): void {
  solid(pen, cloud(x, y, radius, radius, 7), colour, { depth: 1.8, outline: 0.75 });
  for (const angle of [-0.6, 2.2])
    spike(pen, { x: x + Math.sin(angle) * 3, y: y - Math.cos(angle) * 3, angle, scale: 0.65 }, BONE);
}

const BRAMBLES: Fencing = {
  post(pen) {
    flat(pen, oval(2, 9, 10, 4.5), SHADOW);
    bush(pen, 0, 0.5, 10, lit(HEDGE, 0.15));
    rod(pen, "M-8 4Q-4-6 0 0T8-3", "#8a4a52", 1.3);
    for (const [x, y] of [
      [-3, 4.5],
      [3, -5],
      [5, 4],
    ] as const)
      ball(pen, x, y, 1.5, "#e8356d");
  },
  across(pen, half) {
    flat(pen, box(-half, GROUND - 2, half * 2, 5, 2), SHADOW);
    for (const x of spaced(10, half + 5)) bush(pen, Math.sign(x) * Math.min(Math.abs(x), half - 5.5), 2, 6.6, HEDGE);
  },
  along(pen) {
    flat(pen, box(0, -CELL, 8.5, 2 * CELL), SHADOW);
    for (const y of spaced(10, CELL)) bush(pen, 0, y, 6.6, HEDGE);
  },
};

function keg(pen: Pen, x: number, y: number): void {
  placed(pen, { x, y, scale: 0.9 }, () => {
    const hoops = (): void => line(pen, "M-7-7Q0-2.5 7-7M-7-.5Q0 4 7-.5", DARK_IRON, 1.2);
    solid(pen, "M-5.2-9Q-8-4-5.2 1.5Q0 4.5 5.2 1.5Q8-4 5.2-9Z", RED, { markings: hoops });
    inked(pen, oval(0, -9, 5, 2.4), CANVAS);
    line(pen, "M-1.7-11v4M1.7-11v4", DARK_WOOD, 0.5);
    flat(pen, star(0, -1.6, 6, 2.6, 1.2), GOLD);
  });
}

const KEGS: Fencing = {
  ...PALISADE,
  post(pen) {
    flat(pen, oval(2, 11, 12, 3.5), SHADOW);
    keg(pen, 0, 0);
    for (const x of [-5.5, 5.5]) keg(pen, x, 10);
    rod(pen, "M0-8q1-4 5-3.5", CANVAS, 0.7);
    inked(pen, star(6.5, -11.5, 6, 3, 1.3), GOLD, 0.5, RED);
  },
};
