import type { Pen, TowerArt } from "../drawing.ts";
import { arch } from "../kit/building.ts";
import { ball, flat, glow, inked, leftAndRight, line, placed, type Placement, rod, solid } from "../kit/paint.ts";
import { BONE, INK, shaded, VIOLET, WOOD } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";
import { block, fixed, flame, gable, mound, spike } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [22, 26, 31, 33, 30] as const;
const TOMB = "#a79bc9";
const WISP = "#c9ffe6";

/** Gravestones under a ghost light. */
export function crypt(tier: number): TowerArt {
  const up = byTier(tier, TOPS);
  const light = -5 - tier * 4;
  return fixed(up, 0, tier >= 4 ? -14 : light - 3, (pen) => {
    mound(pen, "#5e4585");
    if (tier === 4) reaper(pen);
    else if (tier === 5) mausoleum(pen);
    else graves(pen, tier, light);
  });
}

function skull(pen: Pen, at: Placement): void {
  placed(pen, at, () => {
    inked(pen, "M-1.8 3.4V2C-5.5-4.8 5.5-4.8 1.8 2V3.4Z", BONE, 0.45);
    for (const x of [-1.2, 1.2]) flat(pen, oval(x, -0.2, 0.9, 1), INK);
    line(pen, "M-.6 2.3v1M.6 2.3v1", INK, 0.35);
  });
}

function graves(pen: Pen, tier: number, light: number): void {
  const half = 4.6 + tier * 0.7;
  const cross = "M-1.4 0V-8H-4V-10.8H-1.4V-14H1.4V-10.8H4V-8H1.4V0Z";
  placed(pen, { x: -9, y: 7, angle: -0.15, scale: 0.65 + tier * 0.2 }, () => solid(pen, cross, TOMB, { depth: 0.8 }));
  if (tier >= 2)
    placed(pen, { x: 9.5, y: 8, angle: 0.18 }, () =>
      solid(pen, box(-3.3, -tier * 5, 6.6, tier * 5, 3), shaded(TOMB, 0.15)),
    );
  solid(pen, `M${-half} 8V${light + half + 1.5}a${half} ${half} 0 0 1 ${half * 2} 0V8Z`, TOMB, { depth: 1.8 });
  block(pen, { y: 10, width: half * 2 + 3, height: 2, depth: 1.5, colour: shaded(TOMB, 0.15) });
  skull(pen, { y: light + half + 2.5, scale: 0.8 + tier * 0.15 });
  if (tier >= 2) line(pen, "M-2.5 1.5h5M-2 3.7h4", shaded(TOMB, 0.55), 0.7);
  glow(pen, 0, light - 4, 9, VIOLET, 0.7);
  flame(pen, { y: light, scale: 0.45 + tier * 0.1 }, "#b05cff", "#dcb0ff", WISP);
}

function reaper(pen: Pen): void {
  block(pen, { y: 11, width: 20, height: 3.5, depth: 4, colour: TOMB, texture: "bricks" });
  const folds = (): void => line(pen, "M-4-7L-6 6M1-6V6", VIOLET, 0.9);
  solid(pen, "M-12 6Q-8-3-9-9L-5-13H3L7-9Q6-2 9 6L4 4.5L0 6.5L-5 4.5Z", "#3b2a5c", { markings: folds });
  solid(pen, "M-7.5-11Q-9-19-6-24Q6-23 5.5-11Q-1-7-7.5-11Z", "#5a3d8f");
  flat(pen, oval(0, -14.8, 4.2, 4.6), INK);
  skull(pen, { x: 0.2, y: -14.8 });
  rod(pen, "M9.5 8L12.5-28", WOOD, 1.3);
  solid(pen, "M13-29Q-4-35-14-22Q-1-28 12.5-24Z", "#dff3f0", { depth: 1 });
  rod(pen, "M4-7L9-5.5", "#5a3d8f", 3);
  ball(pen, 10.6, -5.5, 1.6, BONE);
  flame(pen, { x: -12, y: -4, scale: 0.5 }, "#b05cff", "#dcb0ff", WISP);
}

function ghost(pen: Pen, at: Placement): void {
  placed(pen, at, () => {
    solid(pen, "M-4 0C-4-6 4-6 4 0Q4 7-5 8L-3 5.5L-6 4.5Q-4 3-4 0Z", WISP, { depth: 1, outline: 0.65 });
    line(pen, "M-1.3-1.2v.8M1.7-1.2v.8M.3 1.8v.6", INK, 1.2);
  });
}

function mausoleum(pen: Pen): void {
  block(pen, { y: 9, width: 21, height: 16, depth: 1, colour: TOMB, texture: "bricks" });
  leftAndRight(pen, () => rod(pen, "M8.5 8V-7", "#e4dcf5", 2.4));
  arch(pen, 0, 9, 9, 13, "#2a1745");
  glow(pen, 0, 4, 6, "#5dffb0", 0.9);
  line(pen, "M-2 9V-3M2 9V-3", INK, 0.7);
  gable(pen, 0, -7, 13, 10, "#7a45c9", TOMB);
  spike(pen, { y: -20, scale: 1.2 }, TOMB);
  skull(pen, { y: -10, scale: 0.8 });
  ghost(pen, { x: 11, y: -24, scale: 1.1 });
  ghost(pen, { x: -11.5, y: -19, mirrored: true });
}
