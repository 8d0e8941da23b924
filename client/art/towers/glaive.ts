import type { Pen, TowerArt } from "../drawing.ts";
import { arch, band, cylinder, footing, roof } from "../kit/building.ts";
import { ball, inked, leftAndRight, line, solid } from "../kit/paint.ts";
import { BRONZE, DARK_IRON, GOLD, IRON, RED, STEEL, TEAL } from "../kit/palette.ts";
import { drawing, oval, star } from "../kit/shapes.ts";
import { block, radial, slab, spike, standing } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [8, 11, 14, 27, 6] as const;
const SILVER = "#e2ecf5";
const INDIGO = "#5560b8";

/** A great hooked blade on a spindle. The blade is the turret, so it swings round as it aims. */
export function glaive(tier: number): TowerArt {
  const y = byTier(tier, [-6, -9, -12, -15, -9]);
  const radius = byTier(tier, [10.5, 12.3, 14, 15.5, 15]);
  const reach = radius + 1.5;
  return {
    base: standing(byTier(tier, TOPS), (pen) => {
      if (tier === 4) mill(pen);
      else if (tier === 5) bench(pen);
      else spindle(pen, tier, y);
    }),
    turret: drawing(reach, reach, reach, reach, (pen) => {
      if (tier === 5) saw(pen);
      else blades(pen, byTier(tier, [3, 3, 4, 6]), radius, tier >= 3 ? GOLD : BRONZE);
    }),
    mount: { x: 0, y },
    barrel: 0,
  };
}

function spindle(pen: Pen, tier: number, top: number): void {
  slab(pen);
  solid(pen, `M-11 8Q-3 3-3 ${top}H3Q3 3 11 8Q0 11-11 8Z`, INDIGO, { depth: 2 });
  if (tier >= 2) leftAndRight(pen, () => spike(pen, { x: 10.5, y: 7, angle: 0.35, scale: tier * 0.45 }, SILVER));
  ball(pen, 0, 6, 1.5, tier === 3 ? GOLD : STEEL);
}

function blades(pen: Pen, count: number, radius: number, hub: string): void {
  radial(pen, { scale: radius / 12 }, count, () => {
    const edge = (): void => line(pen, "M1-1Q-2-6 5-11", "#8ea2bd", 2);
    solid(pen, "M-2.5 0C-7-6-2-12 5-10.8Q0-7 3-1Z", SILVER, { depth: 0.5, outline: 0.75, markings: edge });
  });
  solid(pen, oval(0, 0, radius * 0.3), count === 6 ? TEAL : INDIGO, { depth: 1 });
  ball(pen, 0, 0, radius * 0.14, hub);
}

function mill(pen: Pen): void {
  footing(pen);
  cylinder(pen, { y: 4.5, radius: 11, topRadius: 7, height: 19, colour: INDIGO, texture: "stonework" });
  band(pen, 2, 10.5, GOLD, 1);
  arch(pen, 0, 10.5, 5.5, 7, GOLD);
  roof(pen, 0, -14, 9.5, 11, TEAL);
}

function bench(pen: Pen): void {
  slab(pen, IRON);
  block(pen, { y: 9, width: 24, height: 7, depth: 6, colour: DARK_IRON });
  line(pen, "M-9 7l2-3M-4.5 7l2-3M0 7l2-3M4.5 7l2-3", GOLD, 1.6);
  leftAndRight(pen, () => spike(pen, { x: 11.5, y: 3, angle: 0.6 }, RED));
}

function saw(pen: Pen): void {
  radial(pen, {}, 12, () => inked(pen, "M-3.5-10Q-2-14 3-14.7L2.4-10Z", SILVER, 0.75));
  solid(pen, oval(0, 0, 11), "#d62f35", { outline: 0.5 });
  radial(pen, {}, 4, () => line(pen, "M0-5.5Q2-8.5 5-7", "#6e1420", 1.5));
  solid(pen, star(0, 0, 3, 4, 4), DARK_IRON, { depth: 1 });
  ball(pen, 0, 0, 1.7, STEEL);
}
