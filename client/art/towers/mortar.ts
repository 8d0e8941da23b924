import type { Pen, TowerArt } from "../drawing.ts";
import { around, band, cylinder, flag, footing } from "../kit/building.ts";
import { ball, flat, glow, line, placed, solid } from "../kit/paint.ts";
import { BRONZE, CANVAS, DARK_IRON, DARK_WOOD, GOLD, INK, IRON, ORANGE, RED, shaded } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";
import { byTier, materialOf, towerBase } from "./tiers.ts";

/** How far the barrel leans east, in radians. */
const LEAN = 0.3;

/** A squat pit with a fat pot that lobs shells skywards, and so needs no turret. */
export function mortar(tier: number): TowerArt {
  const floor = 2 - tier * 1.2;
  const scale = 0.82 + tier * 0.1;
  const reach = 14 * scale;
  return {
    base: towerBase(14 + tier * 3, (pen) => {
      if (tier >= 3) placed(pen, { x: -7.5, mirrored: true }, () => flag(pen, 0, floor, 14 + tier, RED));
      pit(pen, tier, floor);
      placed(pen, { x: -1, y: floor, angle: LEAN, scale }, () => pot(pen, tier));
      if (tier === 1) sandbags(pen);
      else
        for (const [x, y] of [
          [8, 10],
          [12, 8.5],
          [10, 6],
        ] as const)
          ball(pen, x, y, 2.2, DARK_IRON);
    }),
    mount: { x: Math.sin(LEAN) * reach - 1, y: floor - Math.cos(LEAN) * reach },
    barrel: 0,
  };
}

function pit(pen: Pen, tier: number, floor: number): void {
  const { wall, texture, trim } = materialOf(tier);
  footing(pen);
  cylinder(pen, {
    y: 5,
    radius: 13,
    topRadius: 12.3,
    height: 5 - floor,
    colour: wall,
    texture,
    topColour: tier >= 3 ? trim : undefined,
  });
  flat(pen, oval(0, floor, 9.8, 5.1), shaded(DARK_WOOD, 0.25));
}

function pot(pen: Pen, tier: number): void {
  const metal = byTier(tier, [IRON, BRONZE, DARK_IRON, RED, DARK_IRON]);
  const trim = byTier(tier, [IRON, DARK_IRON, RED, GOLD, GOLD]);
  solid(pen, "M-5.5-13L-7-4C-7.5 5 7.5 5 7-4L5.5-13Z", metal, { depth: 2.4 });
  line(pen, "M-4-8L-4.6-3", "#ffffff80", 1.2);
  if (tier >= 2) band(pen, -5.5, 6.6, trim, 1.5);
  for (const x of [-7.4, 7.4]) ball(pen, x, -2, 1.7, trim);
  cylinder(pen, { y: -12, radius: 6.8, height: 2.2, colour: trim, texture: tier >= 4 ? "rivets" : undefined });
  flat(pen, oval(0, -14.2, 4.9, 2.6), INK);
  if (tier === 5) glow(pen, 0, -13.8, 4.6, ORANGE, 1, 0.55);
}

function sandbags(pen: Pen): void {
  around(4.5, 11, 10, (x, y) => {
    if (y > 4) solid(pen, box(x - 3.5, y - 2.6, 7, 4.8, 2.3), CANVAS, { depth: 1.1, outline: 0.7 });
  });
}
