import type { Pen, TowerArt } from "../drawing.ts";
import { arch, band, banner, battlements, cylinder, footing, tube } from "../kit/building.ts";
import { ball, solid } from "../kit/paint.ts";
import { BLUE, BRONZE, DARK_IRON, DARK_WOOD, GOLD, shaded, STEEL } from "../kit/palette.ts";
import { drawing, oval } from "../kit/shapes.ts";
import { byTier, materialOf, towerBase } from "./tiers.ts";

/** A round watchtower with a long cannon on top. */
export function gun(tier: number): TowerArt {
  const top = -5 - tier * 2.2;
  const length = 13 + tier * 1.2;
  return {
    base: towerBase(10 - top, (pen) => watchtower(pen, tier, top)),
    turret: drawing(11, 9, length + 2, 9, (pen) => cannon(pen, tier, length)),
    mount: { x: 0, y: top - 3 },
    barrel: length,
  };
}

function watchtower(pen: Pen, tier: number, top: number): void {
  const { wall, texture, trim } = materialOf(tier);
  const radius = 9.5 + tier * 0.45;
  footing(pen);
  cylinder(pen, { y: 4, radius, topRadius: radius - 1.3, height: 2 - top, colour: wall, texture });
  if (tier === 1 || tier >= 4) band(pen, 2.5, radius - 0.3, trim, 1.1);
  if (tier >= 2) arch(pen, 0, 10, 5, 6.5, tier >= 4 ? BLUE : DARK_WOOD);
  if (tier >= 3) for (const x of [-6.5, 6.5]) banner(pen, x, top + 7, 4.4, tier * 1.4 + 3.5, BLUE);
  const deck = tier === 1 ? wall : trim;
  cylinder(pen, {
    y: top + 2.5,
    radius: radius + 0.6,
    height: 2.5,
    colour: deck,
    topColour: tier === 1 ? "#e0ac6a" : shaded(wall, 0.12),
    texture: tier <= 2 ? "planks" : "rivets",
  });
  if (tier >= 2) battlements(pen, top, radius + 0.8, wall, tier === 2 ? 6 : 8);
}

function cannon(pen: Pen, tier: number, length: number): void {
  const metal = byTier(tier, [BRONZE, DARK_IRON, STEEL, DARK_IRON, GOLD]);
  const trim = byTier(tier, [BRONZE, BRONZE, DARK_IRON, GOLD, GOLD]);
  const width = byTier(tier, [4.4, 5, 5.6, 3.8, 4.4]);
  for (const y of tier >= 4 ? [-2.7, 2.7] : [0]) {
    tube(pen, 0, length - 1, y, width, metal);
    if (tier >= 2) tube(pen, 8, 9.4, y, width + 0.6, trim);
    tube(pen, length - 2.4, length, y, width + 1.3, trim);
  }
  const radius = 4 + tier * 0.5;
  ball(pen, -radius - 1.6, 0, 1.6, trim);
  solid(pen, oval(-0.5, 0, radius + 0.6, radius), BLUE);
  ball(pen, -0.5, 0, 1.4 + tier * 0.25, tier >= 4 ? GOLD : STEEL);
}
