import type { Pen, TowerArt } from "../drawing.ts";
import { band, banner, cylinder, TILT } from "../kit/building.ts";
import { ball, castShadow, flat, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BLUE, BONE, DARK_WOOD, GOLD, INK, ORANGE, RED, STEEL, WHITE, WOOD } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";
import { fixed, spike } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [21, 25, 31, 32, 33] as const;
const HIDE = "#fbe9c0";

/** A laced war drum between banners. */
export function drum(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 0, tier === 5 ? -20 : -6, (pen) => {
    castShadow(pen, 0, 7, 14);
    if (tier === 4) warlord(pen);
    else if (tier === 5) lookout(pen);
    else warDrum(pen, tier);
  });
}

function barrel(pen: Pen, radius: number, height: number, colour: string, trim: string): void {
  cylinder(pen, { y: 5.5, radius, height, colour, topColour: HIDE });
  const lacing = Array.from({ length: 9 }, (_, knot) => {
    const angle = (knot * Math.PI) / 8;
    return `${Math.cos(angle) * radius} ${5.5 + Math.sin(angle) * radius * TILT - (knot % 2) * height}`;
  });
  line(pen, `M${lacing.join("L")}`, BONE, 0.9);
  for (const y of [5.3, 5.5 - height]) band(pen, y, radius, trim, 1.2);
}

function standard(pen: Pen, x: number, top: number, width: number, height: number, colour: string): void {
  rod(pen, `M${x} 6V${top}`, DARK_WOOD, 1.1);
  spike(pen, { x, y: top, scale: 0.65 }, GOLD);
  banner(pen, x, top + 1.5, width, height, colour);
  rod(pen, `M${x - width / 2} ${top + 1.3}h${width}`, GOLD, 0.8);
}

function warDrum(pen: Pen, tier: number): void {
  const height = 6.5 + tier * 1.5;
  if (tier === 3) standard(pen, 0, -26, 9, 13, RED);
  if (tier >= 2) standard(pen, 11, -20, 6, 11, ORANGE);
  standard(pen, -11, tier === 1 ? -16 : -20, 6, 11, ORANGE);
  barrel(pen, 9.5 + tier, height, RED, byTier(tier, [WOOD, STEEL, GOLD]));
  leftAndRight(pen, () => {
    rod(pen, `M3 ${4.5 - height}l6-6`, WOOD, 1.1);
    ball(pen, 2.8, 4.8 - height, 1.9, tier === 3 ? GOLD : RED);
  });
}

function warlord(pen: Pen): void {
  standard(pen, -5, -27, 18, 19, "#c9202e");
  leftAndRight(pen, () => spike(pen, { x: 12, y: 1, angle: 0.7 }, BONE));
  barrel(pen, 12.5, 7, "#5a2630", GOLD);
  const hoops = (): void => line(pen, "M-4-9L-6 0M2-11L5-1", GOLD, 1.8);
  solid(pen, "M-13-10Q-7-4 0-8Q4-11 5-19L15-13Q10 0-2-1Q-10-2-13-10Z", BONE, { markings: hoops });
  placed(pen, { x: 10, y: -16.5, angle: 0.54 }, () => {
    solid(pen, oval(0, 0, 6.6, 3.4), GOLD, { depth: 0.8 });
    flat(pen, oval(0, 0, 4.8, 2), INK);
  });
}

function lookout(pen: Pen): void {
  barrel(pen, 12, 6, BLUE, GOLD);
  rod(pen, "M-6-2L4-9L-3-15M6-2L-4-9L3-15", WOOD, 1);
  leftAndRight(pen, () => rod(pen, "M7 0L3-15", WOOD, 1.8));
  for (const ray of [-2, -1, 0, 1, 2])
    spike(pen, { x: ray * 4.6, y: -26 + ray * ray * 0.8, angle: ray * 0.35, scale: 0.85 }, GOLD);
  solid(pen, "M-14-19.5Q0-34 14-19.5Q0-5-14-19.5Z", GOLD, { depth: 1 });
  inked(pen, "M-10.5-19.5Q0-29.5 10.5-19.5Q0-9.5-10.5-19.5Z", WHITE, 0.5);
  inked(pen, oval(0, -19.5, 4.4), "#38b6ff", 0.4);
  ball(pen, 0, -19.5, 2.2, INK);
}
