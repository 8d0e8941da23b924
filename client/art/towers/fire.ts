import type { Pen, TowerArt } from "../drawing.ts";
import { arch, band, cylinder, footing } from "../kit/building.ts";
import { eye, fang } from "../kit/creature.ts";
import { glow, inked, leftAndRight, line, rod, solid } from "../kit/paint.ts";
import { BONE, BRONZE, DARK_IRON, GOLD, INK, ORANGE } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";
import { block, fixed, flame, slab, spike } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [22, 27, 32, 32, 32] as const;
const BRICK = "#c4553a";
const OBSIDIAN = "#453a5e";
const LAVA = "#ffa726";

/** A brick furnace under a blazing bowl. */
export function fire(tier: number): TowerArt {
  const up = byTier(tier, TOPS);
  if (tier === 4) return fixed(up, 13, -13, inferno);
  if (tier === 5) return fixed(up, 0, -20, meteor);
  return fixed(up, 0, -9 - tier * 3, (pen) => brazier(pen, tier));
}

function furnace(pen: Pen, width: number, height: number, colour: string): void {
  slab(pen, "#8d7f7c");
  block(pen, { y: 8, width, height, depth: 4, colour, texture: "bricks" });
  arch(pen, 0, 8, width * 0.38, height * 0.68, "#4a1a14");
  flame(pen, { y: 7.8, scale: height * 0.033 });
}

function brazier(pen: Pen, tier: number): void {
  const rim = -4 - tier * 2.2;
  const half = 7.5 + tier * 1.6;
  const metal = byTier(tier, [DARK_IRON, BRONZE, GOLD]);
  furnace(pen, 11 + tier * 2.5, 6 + tier * 2, BRICK);
  inked(pen, oval(0, rim, half, 3.2), "#7a2416", 0.9);
  flame(pen, { y: rim + 3, scale: 0.8 + tier * 0.19 });
  solid(pen, `M${-half} ${rim}q${half} 4.5 ${half * 2} 0q-1.5 7 ${-half} 7t${-half} -7z`, DARK_IRON);
  rod(pen, `M${-half} ${rim}q${half} 4.5 ${half * 2} 0`, metal, 1.5);
  if (tier >= 2)
    leftAndRight(pen, () => spike(pen, { x: half - 0.5, y: rim, angle: 0.3, scale: 0.4 + tier * 0.2 }, metal));
}

function inferno(pen: Pen): void {
  leftAndRight(pen, () => flame(pen, { x: 8.5, y: -2, scale: 1.1, angle: 0.05 }));
  flame(pen, { x: 2, y: -10, scale: 1.22 }, ORANGE, GOLD);
  flame(pen, { x: -7, y: -8, scale: 1.2, angle: -0.15 }, ORANGE, GOLD);
  furnace(pen, 24, 8, "#8e2f2a");
  solid(pen, "M-7-1Q-9-12-3-16L4-11Q0-7 3-1Z", "#b3202c");
  line(pen, "M-1-8.5l2 .6M-1.6-6l2.6 .3M-1.4-3.4h3", GOLD, 1.1);
  solid(pen, "M-4-17Q-10-19-11-25Q-6-21 0-20Z", BONE, { depth: 0.8 });
  inked(pen, "M1-15H12L10-9H1Z", LAVA);
  solid(pen, "M-2-13Q4-10 12-10.5Q11-6.5 3-7.5Q-2-8.5-2-13Z", "#b3202c", { depth: 0.8 });
  for (const x of [7, 10.5]) fang(pen, x, -14.4, 2.6);
  solid(pen, "M-6-14Q-7-22 1-22Q5-22 7-19.5L12-20Q15-19 14-14.2L2-14Q-3-9-6-14Z", "#d32f35");
  eye(pen, 2.4, -18, 1.8, GOLD);
  line(pen, "M0-20.6L5-18.8M11.6-17.8h.4", INK, 1);
}

function meteor(pen: Pen): void {
  footing(pen, "#6c6280");
  cylinder(pen, { y: 4, radius: 11.5, height: 5, colour: OBSIDIAN, texture: "stonework" });
  solid(pen, "M-10-1C-10-13 10-13 10-1Q0 7-10-1Z", "#5d4f80", { depth: 2.5 });
  inked(pen, "M-1.5-9.8H1.5L2.4 2.8H-2.4Z", LAVA);
  band(pen, -1, 10.6, GOLD, 1.1);
  leftAndRight(pen, () => solid(pen, "M10 6Q17-3 12.5-15Q12-6 8.5-1Z", OBSIDIAN, { depth: 1 }));
  glow(pen, 0, -19, 12, ORANGE, 0.8);
  flame(pen, { y: -12, scale: 1.15, angle: -0.35 });
  const cracks = (): void => line(pen, "M-7-21L-3-18.5L-1-20L2-17L1-12M-1-20L1-23L0-27M2-17L5-18L8-16", LAVA, 1.2);
  solid(pen, "M-6.5-21L-2-25.5L4-24.5L7.5-19.5L5-13.5L-1-12L-6-15Z", "#6b3a34", { markings: cracks });
}
