import type { Pen, TowerArt } from "../drawing.ts";
import { arch, cylinder, footing, roof } from "../kit/building.ts";
import { ball, flat, glow, inked, leftAndRight, line, placed, type Placement, rod, solid } from "../kit/paint.ts";
import { DARK_IRON, DARK_WOOD, faded, GOLD, MARBLE, ORANGE, RED, STONE, TEAL, WHITE, WOOD } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";
import { fixed, radial } from "./parts.ts";
import { byTier } from "./tiers.ts";

const TOPS = [24, 26, 31, 33, 30] as const;
const LIGHT = "#ffe566";

/** A lamp held high over the road. */
export function lantern(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), tier === 1 ? 4 : 0, byTier(tier, [-8, -13, -16, -19, -12]), (pen) => {
    footing(pen, STONE, tier >= 4 ? 12.5 : 8 + tier);
    if (tier === 5) windmill(pen);
    else if (tier === 4) lighthouse(pen);
    else lampPost(pen, tier);
  });
}

/** By the middle of its glass. */
function lamp(pen: Pen, at: Placement, metal: string): void {
  placed(pen, at, () => {
    glow(pen, 0, 0, 11, LIGHT, 0.65);
    inked(pen, "M-4.5-4H4.5L3.3 4H-3.3Z", LIGHT, 0.8);
    flat(pen, oval(0, 0.3, 1.8, 2.7), WHITE);
    line(pen, "M-2.2-4L-1.7 4M2.2-4L1.7 4", ORANGE, 0.6);
    solid(pen, "M-6-3.8Q-2-5.5 0-9Q2-5.5 6-3.8Z", metal, { depth: 0.8, outline: 0.7 });
    inked(pen, box(-3.6, 4, 7.2, 1.4), metal);
  });
}

function lampPost(pen: Pen, tier: number): void {
  if (tier === 1) {
    rod(pen, "M-4 5Q-8-12-5-18Q0-24 4-17", WOOD, 2.4);
    lamp(pen, { x: 4, y: -8 }, TEAL);
    return;
  }
  rod(pen, "M0 3V-10", DARK_IRON, 2.6);
  cylinder(pen, { y: 4, radius: 5, topRadius: 3, height: tier * 2.2, colour: TEAL });
  if (tier === 3) {
    leftAndRight(pen, () => {
      rod(pen, "M0-4Q5-13 10-9", DARK_IRON, 1.2);
      lamp(pen, { x: 10, y: -3, scale: 0.65 }, GOLD);
    });
  }
  lamp(pen, { y: -7 - tier * 3, scale: 0.95 + tier * 0.1 }, TEAL);
}

function lighthouse(pen: Pen): void {
  for (let storey = 0; storey < 4; storey++) {
    const radius = 9 - storey;
    cylinder(pen, {
      y: 4 - storey * 4.3,
      radius,
      topRadius: radius - 1,
      height: 4.3,
      colour: storey % 2 ? RED : MARBLE,
    });
  }
  arch(pen, 0, 9, 4, 6, DARK_WOOD);
  cylinder(pen, { y: -12.5, radius: 7, height: 1.3, colour: DARK_IRON });
  leftAndRight(pen, () => flat(pen, "M0-19L17-25Q18.5-19 17-13Z", faded(LIGHT, 0.7)));
  lamp(pen, { y: -19.5, scale: 1.2 }, RED);
}

function windmill(pen: Pen): void {
  cylinder(pen, { y: 4, radius: 9, topRadius: 6, height: 15, colour: MARBLE, texture: "stonework" });
  arch(pen, 0, 9, 4.5, 7, LIGHT);
  roof(pen, 0, -11, 8, 10, TEAL);
  radial(pen, { y: -12, angle: 0.65 }, 4, () => {
    const markings = (): void => line(pen, "M0-8H6M0-12H6", TEAL, 1.5);
    solid(pen, "M0-4H4L5.5-15.5H0Z", WHITE, { depth: 0.8, outline: 0.7, markings });
    rod(pen, "M0 0V-16", WOOD, 1);
  });
  ball(pen, 0, -12, 2.3, LIGHT);
}
