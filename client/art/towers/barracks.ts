import type { Pen, TowerArt } from "../drawing.ts";
import { arch, cylinder, flag, roof } from "../kit/building.ts";
import { skullFace } from "../kit/creature.ts";
import { ball, castShadow, glow, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BLUE, BONE, CANVAS, DARK_WOOD, GOLD, INK, MARBLE, ORANGE, RED, STEEL } from "../kit/palette.ts";
import { oval, star } from "../kit/shapes.ts";
import { block, fixed, gable, spike } from "./parts.ts";
import { byTier, materialOf } from "./tiers.ts";

const TOPS = [21, 24, 27, 28, 26] as const;
const FUR = "#8a5a3a";

/** A gate between two turrets, under a shield and a pennant. */
export function barracks(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 0, 6, (pen) => (tier === 5 ? meadHall(pen) : gatehouse(pen, tier)));
}

function gatehouse(pen: Pen, tier: number): void {
  const colour = tier === 4 ? MARBLE : materialOf(tier).wall;
  const tiles = tier === 4 ? BLUE : RED;
  const height = 9 + tier * 1.7;
  const texture = tier === 1 ? "planks" : "bricks";
  castShadow(pen, 0, 7, 14.5);
  placed(pen, { y: 4 - height }, () => {
    if (tier === 4) solid(pen, star(0, -4, 10, 10, 7), GOLD, { depth: 1 });
    else flag(pen, -1, 2, 12 + tier, tiles);
  });
  block(pen, { y: 10, width: 17, height, depth: 3, colour, texture });
  arch(pen, 0, 10, 8.5, 9, tier === 4 ? GOLD : INK);
  arch(pen, 0, 10, 5.5, 7.3, tier === 4 ? BLUE : DARK_WOOD);
  for (const x of [-10, 10]) {
    cylinder(pen, { x, y: 9.5, radius: 4.2, height, colour, texture: materialOf(tier).texture });
    if (tier === 1) for (const across of [-2.6, 2.6, 0]) spike(pen, { x: x + across, y: 10.3 - height }, CANVAS);
    else roof(pen, x, 9.5 - height, 5.4, 5 + tier * 1.7, tiles);
    if (tier >= 3) arch(pen, x, 5, 1.6, 4.5);
  }
  placed(pen, { y: 5 - height, scale: 0.75 + tier * 0.1 }, () => {
    const markings = (): void => line(pen, "M0-5V6M-5-.8H5", tier === 4 ? GOLD : BONE, 1.7);
    solid(pen, "M-4-4H4V0Q4 4 0 5.5Q-4 4-4 0Z", tiles, { depth: 0.9, markings });
  });
}

function meadHall(pen: Pen): void {
  castShadow(pen, 0, 7, 14.5);
  leftAndRight(pen, () => {
    placed(pen, { x: 3, y: -3, angle: 0.42 }, () => {
      rod(pen, "M0 0V-19", DARK_WOOD, 1.5);
      solid(pen, "M0-17Q3-17 4.5-20.5Q9-15 5-9.5Q3-13 0-13Z", STEEL, { depth: 1 });
    });
  });
  block(pen, { y: 11, width: 24, height: 12, depth: 1, colour: FUR, texture: "planks" });
  gable(pen, 0, 0, 14.5, 11, "#b02a2a", FUR);
  arch(pen, 0, 11, 8, 10);
  glow(pen, 0, 8, 5, ORANGE, 0.9);
  leftAndRight(pen, () => {
    solid(pen, oval(9, 5.5, 3.4), RED, { depth: 0.8, markings: () => line(pen, "M9 0V10", BONE, 2) });
    ball(pen, 9, 5.5, 1, STEEL);
    solid(pen, "M2-8Q7-8 7-14Q11-5 3-4.5Z", BONE, { depth: 0.7, outline: 0.7 });
  });
  placed(pen, { x: -0.5, y: -5.5, scale: 0.6 }, () => skullFace(pen, RED));
}
