import type { Pen, TowerArt } from "../drawing.ts";
import { ball, flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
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
import { box, cloud, oval, star } from "../kit/shapes.ts";
import { block, fixed, spike } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [17, 15, 17, 17, 23] as const;
const HEDGE = "#3c8a3f";

/** A low block as wide as its cell, so that neighbours join into a maze. */
export function wall(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 0, -2, (pen) => {
    flat(pen, box(-13, -6, 30, 21, 3), SHADOW);
    if (tier === 1) palisade(pen);
    else if (tier === 4) brambles(pen);
    else if (tier === 5) kegs(pen);
    else rampart(pen, tier === 3);
  });
}

function palisade(pen: Pen): void {
  for (const [y, colour] of [
    [0, shaded(WOOD, 0.2)],
    [12.5, WOOD],
  ] as const) {
    if (y > 0) inked(pen, box(-14, -1, 28, 6), DARK_WOOD, 0.9);
    for (let stake = 0; stake < 5; stake++) {
      const x = stake * 5.7 - 14.2;
      const cut = (): void => flat(pen, box(x, y - 17, 6, 6.5 + (stake % 2)), CANVAS);
      solid(pen, `M${x} ${y}v-10l2.8 ${(stake % 2) - 5.5}L${x + 5.6} ${y - 10}v10z`, colour, {
        depth: 1,
        outline: 0.7,
        markings: cut,
      });
    }
    rod(pen, `M-14 ${y - 5}h28`, DARK_WOOD, 1.3);
  }
}

function rampart(pen: Pen, ironBound: boolean): void {
  const height = ironBound ? 11 : 9;
  const lip = 13 - height;
  block(pen, {
    y: 13,
    width: 28.4,
    height,
    depth: 16,
    topColour: ironBound ? IRON : "#c4bfb0",
    colour: ironBound ? "#8591a5" : STONE,
    texture: "bricks",
  });
  line(pen, `M-14 ${lip - 8}h28M0 ${lip}v-16`, shaded(STONE, 0.4), 0.6);
  if (ironBound) {
    for (const x of [-9, 9]) inked(pen, box(x - 2, lip - 16, 4, 27, 0.3), DARK_IRON, 0.4);
    inked(pen, box(-14.2, lip, 28.4, 3, 0.3), DARK_IRON, 0.4);
    for (const x of [-9, 0, 9]) ball(pen, x, lip + 1.5, 1.1, GOLD);
  }
  for (const y of [lip - 11, lip - 2.8]) {
    for (const x of ironBound ? [-9, 0, 9] : [-7, 7])
      spike(pen, { x, y, scale: ironBound ? 1.1 : 1.15 }, ironBound ? "#e2ecf5" : IRON);
  }
}

function brambles(pen: Pen): void {
  for (const y of [-7, 5]) {
    for (const x of [-7, 7]) solid(pen, cloud(x, y, 8.3, 8.5, 8, x), y < 0 ? HEDGE : lit(HEDGE, 0.1), { depth: 2 });
    placed(pen, { y, mirrored: y < 0 }, () => {
      for (const [x, foot, angle] of [
        [-11, -1, -0.7],
        [-6, -3, 0.1],
        [1, 2, 3.6],
        [7, 2, 2.7],
        [11, -1, -0.5],
      ] as const) {
        spike(pen, { x, y: foot, angle, scale: 0.8 }, BONE);
      }
      rod(pen, "M-14 2Q-7-7-1 0T14-4", "#8a4a52", 1.5);
      for (const [x, berry] of [
        [-7, 3],
        [4, -4],
      ] as const)
        ball(pen, x, berry, 1.4, "#e8356d");
    });
  }
}

function kegs(pen: Pen): void {
  block(pen, { y: 13, width: 28.4, height: 3, depth: 19, colour: DARK_WOOD, texture: "planks" });
  for (const [x, y] of [
    [-7, -4],
    [7, -4],
    [-7, 7.5],
    [7, 7.5],
  ] as const) {
    placed(pen, { x, y }, () => {
      const hoops = (): void => line(pen, "M-7-7Q0-2.5 7-7M-7-.5Q0 4 7-.5", DARK_IRON, 1.2);
      solid(pen, "M-5.2-9Q-8-4-5.2 1.5Q0 4.5 5.2 1.5Q8-4 5.2-9Z", RED, { markings: hoops });
      inked(pen, oval(0, -9, 5, 2.4), CANVAS);
      line(pen, "M-1.7-11v4M1.7-11v4", DARK_WOOD, 0.5);
      flat(pen, star(0, -1.6, 6, 2.6, 1.2), GOLD);
    });
  }
  rod(pen, "M7-13q0-4-4-4.5", CANVAS, 0.7);
  inked(pen, star(2, -18, 6, 3.2, 1.4), GOLD, 0.5, RED);
}
