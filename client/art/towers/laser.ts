import type { Pen, TowerArt } from "../drawing.ts";
import { arch, band, crystal, cylinder, footing } from "../kit/building.ts";
import { flat, glow, leftAndRight, placed, solid } from "../kit/paint.ts";
import { BRONZE, GOLD, STEEL, VIOLET, WHITE } from "../kit/palette.ts";
import { star } from "../kit/shapes.ts";
import { byTier, materialOf, towerBase } from "./tiers.ts";

const GEM = "#f25ad2";

/** A slim spire whose horns hold a floating crystal. */
export function laser(tier: number): TowerArt {
  const top = -4 - tier * 2;
  const gem = 12 + tier * 1.7;
  const heart = top - 1.5 - gem / 2;
  return {
    base: towerBase(gem / 2 + 2 - heart, (pen) => {
      spire(pen, tier, top);
      glow(pen, 0, heart, gem / 2 + 2, "#ffd6f6", 0.6);
      if (tier >= 2) horns(pen, tier, top);
      crystal(pen, 0, top - 1.5, 7 + tier * 0.8, gem, GEM);
      flat(pen, star(-2.5, heart - gem * 0.22, 4, 2 + tier * 0.4, 0.6), WHITE);
    }),
    mount: { x: 0, y: heart },
    barrel: 0,
  };
}

function spire(pen: Pen, tier: number, top: number): void {
  const { wall, texture, trim } = materialOf(tier);
  footing(pen);
  cylinder(pen, { y: 4.5, radius: 10.5, topRadius: 9.5, height: 2.2, colour: VIOLET });
  cylinder(pen, { y: 2.3, radius: 7.8, topRadius: 4.2, height: 1 - top, colour: wall, texture });
  if (tier >= 3) band(pen, 1, 7.4, trim, 1.1);
  if (tier >= 2) arch(pen, 0, top / 2 + 5.5, 2.6, 4.6, GEM);
  cylinder(pen, {
    y: top + 2.4,
    radius: 4.6,
    topRadius: 6.6,
    height: 2.6,
    colour: tier >= 4 ? GOLD : VIOLET,
    topColour: "#ffc4f1",
  });
  if (tier >= 4) for (const x of [-10.5, 10.5]) crystal(pen, x, 7, 4.4, tier * 3 - 3, GEM);
}

function horns(pen: Pen, tier: number, top: number): void {
  const metal = byTier(tier, [BRONZE, BRONZE, STEEL, GOLD]);
  const tip = -3 - tier * 2.6;
  const out = 8.5 + tier * 1.3;
  const prong = `M4.5 2.5Q${out + 1} 0 ${out - 3.5} ${tip}Q${out - 3.5} -3 4.5 -1Z`;
  placed(pen, { y: top }, () => leftAndRight(pen, () => solid(pen, prong, metal, { depth: 0.9, outline: 0.8 })));
}
