import type { Pen, TowerArt } from "../drawing.ts";
import { arch } from "../kit/building.ts";
import { ball, castShadow, flat, glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import {
  BLUE,
  BONE,
  BRONZE,
  DARK_IRON,
  DARK_WOOD,
  GOLD,
  INK,
  IRON,
  MARBLE,
  RED,
  STEEL,
  WHITE,
  WOOD,
} from "../kit/palette.ts";
import { box, oval, star } from "../kit/shapes.ts";
import { block, fixed, gable, hoop, radial, slab, sparkle } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [14, 18, 29, 30, 29] as const;
const ROCK = "#f2b92c";

/** A hill of gold with a timbered shaft and a cart. */
export function mine(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 0, -6, (pen) => {
    if (tier === 4) treasury(pen);
    else if (tier === 5) tollhouse(pen);
    else diggings(pen, tier);
  });
}

function nugget(pen: Pen, x: number, y: number, scale: number): void {
  placed(pen, { x, y, scale }, () =>
    solid(pen, "M-2.4 1L-1.6-1.7L1-2.3L2.6 0L1 2Z", "#fff08a", { depth: 0.7, outline: 0.5 }),
  );
}

function diggings(pen: Pen, tier: number): void {
  const peak = -8 - tier * 4;
  castShadow(pen, 0, 7, 14);
  if (tier === 3) {
    rod(pen, "M5-8L9-22L13 0", WOOD, 1.5);
    radial(pen, { x: 9, y: -22 }, 6, () => line(pen, "M0 0V4.5", INK, 0.8));
    hoop(pen, { x: 9, y: -22 }, 4.5, 4.5, STEEL, 1.2);
  }
  const facets = (): void => flat(pen, `M1 ${peak}L4-4L9 12H16V${peak}Z`, "#24183f30");
  solid(pen, `M-14 9L-13-2L-8 ${peak + 3}L-2 ${peak}L4 ${peak + 2}L7 ${peak + 7}L11-4L14 8L6 11H-7Z`, ROCK, {
    markings: facets,
  });
  inked(pen, box(-9, -3, 10, 13), "#33211c");
  glow(pen, -4, 6, 5, GOLD, 0.6);
  rod(pen, "M-9.5 10V-3M1.5 10V-3", DARK_WOOD, 1.8);
  rod(pen, "M-11.5-3.5H3.5", tier === 3 ? RED : DARK_WOOD, 2.2);
  for (const [x, y] of (
    [
      [-2, -9],
      [6.5, -5],
      [-6.5, -11.5],
      [2.5, -12.5],
      [-2.5, -17],
    ] as const
  ).slice(0, tier * 2 - 1))
    nugget(pen, x, y, 1.1);
  rod(pen, "M-6 11.5H13", STEEL, 0.6);
  for (const [x, y] of [
    [7, 0],
    [4, 2],
    [10, 2],
    [7, 2.5],
  ] as const)
    nugget(pen, x, y, 0.9 + tier * 0.15);
  solid(pen, "M.5 3H13.5L12 9H2Z", byTier(tier, [IRON, BLUE, RED]), { depth: 1 });
  for (const x of [4, 10]) ball(pen, x, 9.5, 1.8, DARK_IRON);
}

function coins(pen: Pen, x: number, y: number, count: number): void {
  for (let coin = 0; coin < count; coin++) {
    solid(pen, oval(x + (coin % 2) * 0.5, y - coin * 1.8, 3.4, 1.8), GOLD, { depth: 0.6, outline: 0.5 });
  }
}

function treasury(pen: Pen): void {
  slab(pen, MARBLE);
  block(pen, { y: 7, width: 21, height: 16, depth: 1, colour: "#b8a98a" });
  for (const x of [-9, -5, 5, 9]) rod(pen, `M${x} 6V-8`, WHITE, 1.9);
  arch(pen, 0, 7, 5.4, 10, BRONZE);
  gable(pen, 0, -9, 13.5, 7, GOLD, MARBLE);
  solid(pen, oval(0, -22, 6.5), GOLD);
  line(pen, oval(0, -22, 4.7), BRONZE, 0.6);
  flat(pen, star(0, -22, 5, 3.6, 1.6), BRONZE);
  coins(pen, -11.5, 10, 5);
  coins(pen, 11, 10, 6);
  coins(pen, 5.5, 11, 2);
  sparkle(pen, -4.5, -26, 3);
}

function tollhouse(pen: Pen): void {
  slab(pen);
  block(pen, { x: -3, y: 6, width: 18, height: 12, depth: 1, colour: BONE });
  arch(pen, -3, 1, 7, 6.5, "#ffd966");
  line(pen, "M-3 1V-5.5M-10-6V5M4-6V5", DARK_WOOD, 1);
  rod(pen, "M-2-14V-27M-11-25L7-27", GOLD, 1);
  gable(pen, -3, -6, 11.5, 6, BLUE, BONE);
  for (const [x, y] of [
    [-11, -25],
    [7, -27],
  ] as const) {
    line(pen, `M${x - 3} ${y + 6}l3-6l3 6`, INK, 0.6);
    solid(pen, `M${x - 3.8} ${y + 6}h7.6q-3.8 5-7.6 0z`, GOLD, { depth: 0.7, outline: 0.7 });
  }
  block(pen, { x: -10.5, y: 11, width: 4, height: 5, depth: 1.5, colour: DARK_IRON });
  placed(pen, { x: -10.5, y: 7, angle: -0.24 }, () => {
    const stripes = (): void => line(pen, "M3 3l2-6M9.5 3l2-6M16 3l2-6M22.5 3l2-6", RED, 3.2);
    solid(pen, box(-3, -1.7, 29, 3.4), WHITE, { depth: 0.6, markings: stripes });
    ball(pen, 0, 0, 1.2, GOLD);
  });
}
