import type { Pen, TowerArt } from "../drawing.ts";
import { banner, cylinder, tube } from "../kit/building.ts";
import { ball, castShadow, inked, leftAndRight, line, rod, solid } from "../kit/paint.ts";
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
  STONE,
} from "../kit/palette.ts";
import { drawing } from "../kit/shapes.ts";
import { hoop, slab, standing } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [13, 16, 19, 21, 16] as const;
const PALE_WOOD = "#ffe2a6";

/** A long crossbow on a high post. */
export function ballista(tier: number): TowerArt {
  const top = byTier(tier, [-10, -13, -16, -18, -13]);
  const span = byTier(tier, [9, 10.5, 12, 12, 13]);
  const length = byTier(tier, [14, 16, 18, 20, 20]);
  return {
    base: standing(byTier(tier, TOPS), (pen) => (tier === 5 ? winch(pen) : post(pen, tier, top))),
    turret: drawing(12, span + 2.5, length + 1.5, span + 2.5, (pen) => crossbow(pen, tier, span, length)),
    mount: { x: 0, y: top },
    barrel: length,
  };
}

function post(pen: Pen, tier: number, top: number): void {
  const timber = tier === 4 ? MARBLE : RED;
  castShadow(pen, 0, 6, 13);
  leftAndRight(pen, () => rod(pen, "M-10 0L11.5 10", byTier(tier, [RED, RED, IRON, BLUE]), 3.8));
  leftAndRight(pen, () => rod(pen, "M10 8.5Q4 3 2-5", tier === 4 ? GOLD : PALE_WOOD, 2));
  cylinder(pen, { y: 5, radius: 3.6, topRadius: 2.6, height: 5 - top, colour: timber });
  if (tier >= 2)
    cylinder(pen, {
      y: 5.5,
      radius: 5.5,
      topRadius: 4.5,
      height: tier * 1.2,
      colour: tier === 4 ? MARBLE : STONE,
      topColour: timber,
      texture: "stonework",
    });
  if (tier >= 3) banner(pen, 0, top + 7, 6, 11, tier === 4 ? BLUE : RED);
}

function winch(pen: Pen): void {
  slab(pen, IRON);
  cylinder(pen, { y: 4, radius: 9, topRadius: 4, height: 16, colour: DARK_IRON, texture: "rivets" });
  for (let link = 0; link < 6; link++) {
    hoop(pen, { x: link * 4 - 10, y: 6 - (link - 2.5) ** 2 * 0.55, angle: (2.5 - link) * 0.26 }, 2.1, 1.3, STEEL, 0.6);
  }
}

function crossbow(pen: Pen, tier: number, span: number, length: number): void {
  const limb = byTier(tier, [RED, RED, RED, GOLD, DARK_IRON]);
  const cord = `M1 ${-span}L-7 0L1 ${span}`;
  line(pen, cord, INK, 1.3);
  line(pen, cord, BONE, 0.6);
  solid(pen, `M0 ${-span}C7 ${2 - span} 9.5-4 9.5 0S7 ${span - 2} 0 ${span}Q5 6 5 0T0 ${-span}Z`, limb, { depth: 0.8 });
  if (tier >= 2) for (const y of [-span, span]) ball(pen, 0.6, y, 1.4, byTier(tier, [STEEL, STEEL, GOLD, BLUE, RED]));
  tube(pen, -10.5, 10, 0, tier === 5 ? 5.5 : 4, byTier(tier, [PALE_WOOD, PALE_WOOD, DARK_WOOD, BLUE, IRON]));
  rod(pen, `M-6 0H${length - 4}`, tier === 5 ? STEEL : BONE, tier === 5 ? 1.8 : 0.9);
  const head = tier === 5 ? "l-8.5-5l2 3.6l-5-2l1.6 3.4l-1.6 3.4l5-2l-2 3.6z" : "l-5.5-2.4l1.2 2.4l-1.2 2.4z";
  inked(pen, `M${length} 0${head}`, tier === 5 ? RED : STEEL, 0.75);
  if (tier !== 4) return;
  tube(pen, -8, 0, -4.4, 2.8, BRONZE);
  ball(pen, 6.5, -4.4, 2.3, "#8fe6ff");
  tube(pen, -1, 6, -4.4, 4.8, GOLD);
}
