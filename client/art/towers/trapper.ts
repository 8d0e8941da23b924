import type { Pen, TowerArt } from "../drawing.ts";
import { band, cylinder } from "../kit/building.ts";
import { fang, glare, skullFace } from "../kit/creature.ts";
import { flat, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, CANVAS, DARK_IRON, GOLD, INK, RED, TEAL, WOOD } from "../kit/palette.ts";
import { oval, star } from "../kit/shapes.ts";
import { bearTrap, powderMine } from "../kit/traps.ts";
import { block, fixed, mound, spike } from "./parts.ts";
import { byTier } from "./tiers.ts";

const TOPS = [20, 24, 28, 25, 27] as const;
const HIDE = "#eab56a";
const PELT = "#7a4a2c";

/** A hide tent with crossed poles, and its traps laid out in front. */
export function trapper(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 0, 2, (pen) => {
    mound(pen, tier === 5 ? "#5c5058" : "#8f6f42");
    if (tier === 5) powderStore(pen);
    else if (tier === 4) bearLodge(pen);
    else tent(pen, tier);
  });
}

function tent(pen: Pen, tier: number): void {
  const peak = -8 - tier * 3.5;
  const half = 8 + tier * 1.5;
  leftAndRight(pen, () => rod(pen, `M-2 ${peak + 4}L4 ${peak - 6}`, tier === 3 ? BONE : WOOD, 1.4));
  if (tier === 3) leftAndRight(pen, () => rod(pen, `M1.5 ${peak - 2}q6 0 8-5M6 ${peak - 3}v-4`, BONE, 1.1));
  const markings = (): void => {
    line(pen, "M-14 2l3.5-3 3.5 3 3.5-3 3.5 3 3.5-3 3.5 3 3.5-3 3.5 3", tier === 1 ? PELT : TEAL, 1.7);
    if (tier >= 2) flat(pen, oval(0, peak, 12, 4 + tier * 1.5), RED);
  };
  solid(pen, `M-1.5 ${peak}h3L${half} 7Q0 12 ${-half} 7Z`, HIDE, { depth: 2.4, markings });
  inked(pen, "M0-3Q1 5 4 9.3H-4Q-1 5 0-3Z", INK);
  for (let stake = 0; stake < tier; stake++) {
    leftAndRight(pen, () => spike(pen, { x: 12 - stake * 3.4, y: 8.5 + stake * 1.6, angle: 0.5 - stake * 0.2 }, BONE));
  }
}

function bearLodge(pen: Pen): void {
  block(pen, { y: 10, width: 21, height: 14, depth: 1, colour: WOOD, texture: "planks" });
  leftAndRight(pen, () => {
    solid(pen, oval(8, -18.5, 3.6), PELT, { depth: 0.8 });
    flat(pen, oval(8, -18.5, 1.7), HIDE);
  });
  solid(pen, "M-13.5-2Q-13-20 0-20T13.5-2L9-4L6-1H-6L-9-4Z", PELT, { depth: 2 });
  glare(pen, 0, -12.5, 2, GOLD);
  solid(pen, oval(0, -6, 5.2, 4), HIDE, { depth: 1 });
  flat(pen, oval(0, -7.7, 2.3, 1.6), INK);
  for (const x of [-2.5, 2.5]) fang(pen, x, -3, 3);
  placed(pen, { y: 8, scale: 1.25 }, () => bearTrap(pen));
}

function powderStore(pen: Pen): void {
  cylinder(pen, { y: 5, radius: 10, topRadius: 9, height: 17, colour: RED, topColour: WOOD, texture: "planks" });
  for (const y of [3, -10]) band(pen, y, 9.7, DARK_IRON);
  placed(pen, { x: -0.6, y: 0.5, scale: 0.65 }, () => skullFace(pen, INK));
  rod(pen, "M0-12Q-2-19 4-20", CANVAS, 1.1);
  inked(pen, star(5, -21, 7, 4.6, 2.2), GOLD, 0.5);
  leftAndRight(pen, () => placed(pen, { x: 9.5, y: 9, scale: 0.72 }, () => powderMine(pen)));
}
