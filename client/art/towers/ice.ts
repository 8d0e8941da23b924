import type { Pen, TowerArt } from "../drawing.ts";
import { crystal } from "../kit/building.ts";
import { ball, flat, leftAndRight, line, placed, solid } from "../kit/paint.ts";
import { BLUE, WHITE } from "../kit/palette.ts";
import { cloud, oval } from "../kit/shapes.ts";
import { fixed, mound, radial, sparkle, spike } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [17, 23, 29, 30, 31] as const;
const ICE = "#6fd3f7";
const DEEP_ICE = "#4a9fe8";
const SNOW = "#eef8ff";

/** A cluster of ice crystals in a snowdrift. */
export function ice(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 0, byTier(tier, [-10, -14, -18, -18, -12]), (pen) => {
    mound(pen, SNOW);
    if (tier === 4) blizzard(pen);
    else if (tier === 5) glacier(pen);
    else spire(pen, tier);
  });
}

function spire(pen: Pen, tier: number): void {
  leftAndRight(pen, () => {
    if (tier >= 2) placed(pen, { x: 3, y: 6, angle: 0.32 }, () => crystal(pen, 0, 0, 7, 10 + tier * 5, DEEP_ICE));
    placed(pen, { x: 4, y: 8, angle: 0.7 }, () => crystal(pen, 0, 0, 6, 10 + tier * 2, ICE));
  });
  crystal(pen, 0, 9, 9 + tier * 1.2, 18 + tier * 6, ICE);
  solid(pen, cloud(0, 9, 8, 2.8, 6), SNOW, { depth: 1, outline: 0.5, ink: DEEP_ICE });
  if (tier === 3) snowflake(pen, -8, 4, WHITE);
  sparkle(pen, -2.5, -tier * 5 - 2, 3);
}

function snowflake(pen: Pen, y: number, radius: number, colour: string): void {
  radial(pen, { y, scale: radius / 4 }, 6, () => line(pen, "M0 0V-4M-1.1-3.4L0-2.3L1.1-3.4", colour, 0.7));
}

function blizzard(pen: Pen): void {
  leftAndRight(pen, () => placed(pen, { x: 8, y: 9, angle: 0.35 }, () => crystal(pen, 0, 0, 5, 12, ICE)));
  for (let turn = 0; turn < 5; turn++) {
    const [x, y, radius] = [Math.sin(turn * 1.7) * 1.8, 5.5 - turn * 4, 3 + turn * 1.9];
    solid(pen, oval(x, y, radius, 3), turn % 2 ? "#a9e2fb" : SNOW, { depth: 1, outline: 0.7 });
  }
  solid(pen, cloud(0, -20, 14.5, 8.5, 9), SNOW, { depth: 2.4 });
  line(pen, "M-12-19q1-5 5-3.5q2 2-1 3M12-21q0 5-4 4q-2-2 1-3", ICE, 0.9);
  snowflake(pen, -20, 5.2, BLUE);
  for (const [x, y] of [
    [-14, -8],
    [14, -7],
    [-10, -3.5],
  ] as const)
    ball(pen, x, y, 1.1, SNOW);
}

function glacier(pen: Pen): void {
  for (const [x, height] of [
    [-8, 16],
    [8, 19],
    [0, 23],
  ] as const) {
    placed(pen, { x, y: -6, angle: x * 0.035 }, () => crystal(pen, 0, 0, 7.5, height, ICE));
  }
  leftAndRight(pen, () => {
    for (const y of [-5, 4]) spike(pen, { x: 10.5, y, angle: 1, scale: 1.1 }, SNOW);
  });
  const facets = (): void => {
    flat(pen, "M-13-12H-4L-6 12H-14Z", ICE);
    flat(pen, "M6-12H14V12H4L8 0Z", "#2f68c4");
    line(pen, "M-9 5L-7.5-2M1-3L-1 1L2 4L0 9", SNOW, 0.8);
  };
  solid(pen, "M-13 8L-11-10L-4-14H6L11.5-9L13 8L5 11.5H-6Z", "#3f8ce0", { markings: facets });
  solid(pen, "M-11.5-10L-4-14.5H6L12-9L10-3L8-7L5-1.5L3-6H-1L-3-2L-5.5-7L-9-3.5Z", SNOW, { depth: 0.8, outline: 0.6 });
}
