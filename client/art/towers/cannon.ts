import type { Pen, TowerArt } from "../drawing.ts";
import { tube } from "../kit/building.ts";
import { ball, castShadow, flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import {
  BRONZE,
  DARK_IRON,
  DARK_WOOD,
  GOLD,
  INK,
  IRON,
  lit,
  ORANGE,
  RED,
  shaded,
  STEEL,
  STONE,
  WOOD,
} from "../kit/palette.ts";
import { box, drawing, oval, star } from "../kit/shapes.ts";
import { block, fixed, slab, standing } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [10, 12, 13, 15, 32] as const;
const SLATE = "#8f9bb0";

/** A fat bronze gun on a wheeled carriage, in a low pointed bastion. */
export function cannon(tier: number): TowerArt {
  const up = byTier(tier, TOPS);
  if (tier === 5) return fixed(up, 0, -2, quake);
  const scale = byTier(tier, [0.85, 0.97, 1.1, 1.15]);
  const length = tier === 4 ? 19 : 12;
  return {
    base: standing(up, (pen) => bastion(pen, tier)),
    turret: drawing(12 * scale, 10.5 * scale, (length + 2.5) * scale, 10.5 * scale, (pen) => {
      placed(pen, { scale }, () => carriage(pen, tier, length));
    }),
    mount: { x: 0, y: -1.5 - tier * 1.8 },
    barrel: length * scale,
  };
}

function bastion(pen: Pen, tier: number): void {
  const colour = byTier(tier, [STONE, SLATE, SLATE, "#b5483c"]);
  const rise = 1.5 + tier * 1.8;
  castShadow(pen, 0, 7, 14);
  const courses = (): void => {
    for (let y = 3; y < rise; y += 3) line(pen, `M-14 ${6 - y}l7 6.5h14l7-6.5`, shaded(colour, 0.4), 0.5);
    flat(pen, "M7 14V-8H15V14Z", "#24183f38");
    flat(pen, "M-7 14V-8H-15V14Z", "#fffbd833");
  };
  solid(pen, `M-14 6v${-rise}H14V6L7 12.5H-7Z`, colour, { depth: 0.8, markings: courses });
  placed(pen, { y: -rise }, () => {
    inked(pen, "M-14 6L-9-5H9L14 6L7 12.5H-7Z", tier === 4 ? GOLD : lit(colour), 0.75);
    inked(pen, "M-11 5.5L-7.5-2.8H7.5L11 5.5L6 10H-6Z", shaded(colour, 0.3), 0.3);
    if (tier >= 3) leftAndRight(pen, () => block(pen, { x: 11.5, y: 9, width: 5, height: 4, depth: 3, colour }));
  });
}

function carriage(pen: Pen, tier: number, length: number): void {
  const metal = tier === 4 ? DARK_IRON : "#dd9233";
  const trim = byTier(tier, [BRONZE, DARK_IRON, GOLD]);
  solid(pen, box(-8, -6, 12, 12), tier >= 3 ? RED : DARK_WOOD, { depth: 1 });
  for (const y of [-7.6, 7.6]) {
    solid(pen, box(-7, y - 1.7, 12, 3.4, 1.6), DARK_WOOD, { depth: 0.8 });
    line(pen, `M-4 ${y - 1}v2M-1 ${y - 1}v2M2 ${y - 1}v2`, STEEL, 0.8);
  }
  ball(pen, -9.2, 0, 1.7, trim);
  solid(pen, `M-2-5.4L${length - 2}-3.8v7.6L-2 5.4C-10.5 5.4-10.5-5.4-2-5.4Z`, metal);
  line(pen, `M-4-2L${length - 4}-1.4`, lit(metal, 0.65), 1.2);
  if (tier >= 2) tube(pen, 1, 2.6, 0, 10.4, trim);
  if (tier === 4) tube(pen, 9, 10.6, 0, 9.4, trim);
  solid(pen, oval(length - 1.5, 0, 2.4, 5.3), tier >= 3 ? GOLD : metal, { depth: 0.8 });
  flat(pen, oval(length - 0.9, 0, 1.2, 3.4), INK);
}

function quake(pen: Pen): void {
  slab(pen, "#8b8078");
  const cracks = "M0 3L-5 6L-9 5L-12 9M0 3L1 7L-1 9V12M0 3L7 6L9 9L13 8";
  line(pen, cracks, INK, 2);
  line(pen, cracks, ORANGE, 0.9);
  glow(pen, 0, 3, 8, GOLD, 0.9, 0.5);
  leftAndRight(pen, () => {
    block(pen, { x: 11.5, y: 2, width: 3.6, height: 26, depth: 1, colour: DARK_WOOD });
    block(pen, { x: 11.5, y: 4, width: 6, height: 4, depth: 2, colour: DARK_IRON });
  });
  rod(pen, "M0-24V-16", STEEL, 2.2);
  block(pen, { y: -22.5, width: 29, height: 2.8, depth: 2, colour: WOOD });
  solid(pen, star(0, -25.5, 8, 4.8, 3.6), IRON, { depth: 0.8, outline: 0.7 });
  ball(pen, 0, -25.5, 1.4, GOLD);
  block(pen, { y: -4, width: 15, height: 11, depth: 3, colour: "#dd9233" });
  block(pen, { y: -2, width: 18, height: 2.8, depth: 1, colour: DARK_IRON });
  line(pen, "M-3.5-12.5L0-8.5L3.5-12.5", INK, 1.6);
}
