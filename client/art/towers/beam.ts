import type { Pen, TowerArt } from "../drawing.ts";
import { crystal, tube } from "../kit/building.ts";
import { ball, castShadow, flat, glow, inked, leftAndRight, line, placed, solid } from "../kit/paint.ts";
import { BRONZE, GOLD, IRON, MARBLE, ORANGE, TEAL, WHITE } from "../kit/palette.ts";
import { drawing, oval, star } from "../kit/shapes.ts";
import { fixed, hoop, radial, sparkle, standing } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [9, 12, 15, 32, 31] as const;
const GLASS = "#8ffbea";
const NIGHT = "#35405a";

/** A teal pyramid that carries a flared brass lens. */
export function beam(tier: number): TowerArt {
  const up = byTier(tier, TOPS);
  if (tier === 4) return fixed(up, 0, -15, sunray);
  if (tier === 5) return fixed(up, 0, -15, tether);
  const top = -4 - tier * 3;
  const scale = 0.7 + tier * 0.15;
  return {
    base: standing(up, (pen) => {
      pyramid(pen, top, TEAL, tier === 3 ? GOLD : BRONZE);
      if (tier >= 2) leftAndRight(pen, () => crystal(pen, 11.5, 8, 4, tier * 4, GLASS));
    }),
    turret: drawing(10 * scale, 8.5 * scale, 13 * scale, 8.5 * scale, (pen) =>
      placed(pen, { scale }, () => lens(pen, tier)),
    ),
    mount: { x: 0, y: top - 2 },
    barrel: 11 * scale,
  };
}

function pyramid(pen: Pen, top: number, colour: string, trim: string): void {
  castShadow(pen, 0, 7, 14);
  const markings = (): void => {
    flat(pen, `M0 ${top}V14H16V${top}Z`, "#24183f38");
    line(pen, "M-14 3.5L0 10L14 3.5", trim, 1.8);
    line(pen, `M-9 ${top / 2}L0 ${top / 2 + 4}L9 ${top / 2}`, trim, 1);
  };
  solid(pen, `M-14 6.5L-3 ${top}H3L14 6.5L0 13Z`, colour, { depth: 1, markings });
  ball(pen, 0, 4, 2, GLASS);
}

function lens(pen: Pen, tier: number): void {
  const brass = tier === 3 ? GOLD : "#e2a83e";
  ball(pen, -6, 0, 2.6, GLASS);
  solid(pen, oval(7.5, 0, 4.4, 6), GLASS, { depth: 1 });
  solid(pen, "M-5-3L2-3.8L7-6.2V6.2L2 3.8L-5 3Z", brass, { depth: 1.2 });
  tube(pen, -1.5, 1.5, 0, 7.6, TEAL);
  tube(pen, 5.8, 7.8, 0, 14, brass);
  sparkle(pen, 10, -1.5, 2);
}

function sunray(pen: Pen): void {
  pyramid(pen, -6, MARBLE, TEAL);
  solid(pen, star(0, -15, 12, 15.5, 11), ORANGE, { depth: 1 });
  solid(pen, oval(0, -15, 11), GOLD);
  inked(pen, oval(0, -15, 7.8), "#ffe680");
  glow(pen, 0, -15, 7.5, WHITE, 1);
  line(pen, "M5.6-15A5.6 5.6 0 0 1 0-9.4", ORANGE, 1);
  sparkle(pen, -3.5, -19, 5);
}

function tether(pen: Pen): void {
  pyramid(pen, -4, NIGHT, TEAL);
  glow(pen, 0, -15, 14, TEAL, 0.8);
  hoop(pen, { y: -15 }, 12, 12, NIGHT, 2.4);
  for (const angle of [0.6, -0.6]) hoop(pen, { y: -15, angle }, 13.5, 4.8, IRON, 1.4);
  ball(pen, 0, -15, 4.6, GLASS);
  radial(pen, { y: -15 }, 4, () => ball(pen, 0, -12.3, 1.8, GLASS));
}
