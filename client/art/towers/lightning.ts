import type { Pen, TowerArt } from "../drawing.ts";
import { cylinder, footing } from "../kit/building.ts";
import { ball, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BLUE, DARK_IRON, GOLD, MARBLE, WHITE } from "../kit/palette.ts";
import { box, cloud, oval, star } from "../kit/shapes.ts";
import { fixed } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [21, 26, 32, 31, 31] as const;
const COPPER = "#e07b3c";
const SPARK = "#ffee58";

/** A stack of copper rings under a crackling orb. */
export function lightning(tier: number): TowerArt {
  const up = byTier(tier, TOPS);
  if (tier === 4) return fixed(up, 0, -18, tempest);
  if (tier === 5) return fixed(up, 0, -21, judgement);
  const heart = -7 - tier * 4.6;
  const pylonTop = heart + 13;
  return fixed(up, 0, heart, (pen) => {
    coil(pen, tier + 1);
    glow(pen, 0, heart, 8 + tier, SPARK, 0.7);
    leftAndRight(pen, () => {
      const arc = `M3 ${heart}l5-1.5l-1 4.5l5 .5l-3 4L11 ${pylonTop}`;
      line(pen, arc, BLUE, 2);
      line(pen, arc, WHITE, 0.9);
      pylon(pen, 6 - pylonTop);
    });
    ball(pen, 0, heart, 3.8 + tier * 0.6, SPARK);
  });
}

function coil(pen: Pen, rings: number): void {
  footing(pen, "#7d8799");
  cylinder(pen, { y: 4, radius: 7, topRadius: 5, height: 2.5, colour: DARK_IRON });
  for (let ring = 0; ring < rings; ring++) {
    const y = -0.5 - ring * 4.3;
    solid(pen, oval(0, y, 9 - ring * 1.2, 3.2 - ring * 0.2), COPPER, { depth: 1.2, outline: 0.75 });
    inked(pen, box(-1.8, y - 4.6, 3.6, 4, 1.2), DARK_IRON);
  }
}

function pylon(pen: Pen, height: number): void {
  rod(pen, `M11 6v${-height}`, COPPER, 1.5);
  ball(pen, 11, 6 - height, 2, SPARK);
}

function bolt(pen: Pen): void {
  inked(pen, "M-1 0H4L1.6 5H5L-2.5 15L-.5 8H-4Z", SPARK, 0.8);
}

function tempest(pen: Pen): void {
  coil(pen, 4);
  leftAndRight(pen, () => {
    pylon(pen, 4);
    placed(pen, { x: 10.5, y: -16 }, () => bolt(pen));
  });
  solid(pen, cloud(1, -23, 10, 6.5, 7), "#7f86b8", { depth: 2 });
  solid(pen, cloud(0, -18.5, 15, 6.3, 9), "#4f5384", { depth: 2 });
  glow(pen, 0, -19, 7, SPARK, 0.6);
  placed(pen, { y: -24.5, scale: 0.75 }, () => bolt(pen));
}

function judgement(pen: Pen): void {
  footing(pen, MARBLE);
  glow(pen, 0, -20, 11, SPARK, 0.7);
  leftAndRight(pen, () => {
    const wing = "M3-10Q9-13 15.5-24Q17-17 13.5-13.5L16-14Q15-9 11-7L13.5-6.5Q10-1.5 3-2Z";
    solid(pen, wing, WHITE, { depth: 1.2, markings: () => line(pen, "M13.5-13.5L7-8M11-7L6-5", GOLD, 0.8) });
  });
  cylinder(pen, { y: 4.5, radius: 9, height: 2, colour: GOLD });
  cylinder(pen, { y: 2, radius: 6.5, topRadius: 2.8, height: 17, colour: MARBLE, topColour: GOLD });
  placed(pen, { y: -8, scale: 0.7 }, () => bolt(pen));
  solid(pen, star(0, -21.5, 8, 8, 4.4), GOLD, { depth: 1, outline: 0.7 });
  ball(pen, 0, -21.5, 3.3, WHITE);
}
