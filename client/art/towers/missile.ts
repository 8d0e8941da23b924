import type { Pen, TowerArt } from "../drawing.ts";
import { cylinder } from "../kit/building.ts";
import { ball, flat, inked, leftAndRight, line, placed, type Placement, rod, solid } from "../kit/paint.ts";
import { BONE, CANVAS, DARK_IRON, GOLD, INK, IRON, ORANGE, RED, shaded, STONE, WOOD } from "../kit/palette.ts";
import { box, oval, star } from "../kit/shapes.ts";
import { block, fixed, slab } from "./parts.ts";
import { byTier } from "./tiers.ts";

/** How far each tier rises above the middle of its cell. */
const TOPS = [22, 25, 30, 27, 33] as const;
const LACQUER = "#3557b7";
const PINK = "#f0508c";

/** A crate of striped fireworks. They climb before they home, so nothing turns. */
export function missile(tier: number): TowerArt {
  return fixed(byTier(tier, TOPS), 0, byTier(tier, [-14, -16, -20, -12, -24]), (pen) => {
    slab(pen, tier === 5 ? IRON : STONE);
    if (tier === 4) hornets(pen);
    else if (tier === 5) skybreaker(pen);
    else crate(pen, tier);
  });
}

function firework(pen: Pen, at: Placement, colour: string): void {
  placed(pen, at, () => {
    rod(pen, "M0 0V-8", CANVAS, 1);
    const stripes = (): void => line(pen, "M-4-6l8-3M-4-10.5l8-3", colour, 2.1);
    solid(pen, box(-2.8, -16, 5.6, 11), BONE, { depth: 1.1, outline: 0.75, markings: stripes });
    solid(pen, "M-4.2-15.4L0-22.5L4.2-15.4Q0-14-4.2-15.4Z", colour, { depth: 1.1, outline: 0.75 });
  });
}

function crate(pen: Pen, tier: number): void {
  const width = 17 + tier * 2.3;
  const height = 6 + tier;
  const y = 8 - height;
  block(pen, { y: 9, width, height, depth: 5, colour: LACQUER, topColour: shaded(LACQUER, 0.6) });
  if (tier >= 2)
    leftAndRight(pen, () =>
      firework(pen, { x: 3.5, y, angle: 0.14 * tier, scale: tier === 2 ? 1.1 : 0.95 }, tier === 2 ? PINK : ORANGE),
    );
  if (tier !== 2) firework(pen, { y, angle: tier === 1 ? 0.2 : 0, scale: 0.85 + tier * 0.12 }, PINK);
  block(pen, {
    y: 9,
    width,
    height,
    depth: 1.2,
    colour: LACQUER,
    topColour: tier === 1 ? WOOD : GOLD,
    texture: "planks",
  });
  inked(pen, star(0, 9.3 - height / 2, 5, 2.4 + tier * 0.3, 1.4), GOLD, 0.4);
}

function hornets(pen: Pen): void {
  const stripes = (): void => line(pen, "M-9 9l5-9M-3 9l5-9M3 9l5-9", INK, 2);
  solid(pen, "M-10 8.5L-7 0H7L10 8.5Z", GOLD, { markings: stripes });
  leftAndRight(pen, () => solid(pen, oval(9, -22, 6, 3.4), "#d8f1ff", { depth: 1 }));
  const cell = (): void => {
    solid(pen, star(0, 0, 3, 5.2, 5.2), "#ffb81f", { depth: 1, outline: 0.7 });
    flat(pen, oval(0, 0, 3.4), INK);
    ball(pen, 0, -0.3, 2.2, RED);
  };
  for (const [y, xs] of [
    [-19.2, [-4.6, 4.6]],
    [-11.2, [-9.2, 0, 9.2]],
    [-3.2, [-4.6, 4.6]],
  ] as const) {
    for (const x of xs) placed(pen, { x, y }, cell);
  }
}

function skybreaker(pen: Pen): void {
  rod(pen, "M-13 5V-19H-9.5V5M-13 1l3.5-5l-3.5-5l3.5-5l-3.5-5M-9.5-14H-4", ORANGE, 0.9);
  cylinder(pen, { x: 1.5, y: 5, radius: 5.5, topRadius: 3.5, height: 4, colour: DARK_IRON });
  placed(pen, { x: 1.5 }, () => {
    leftAndRight(pen, () => solid(pen, "M5-8Q12-4 11.5 7L5 1Z", LACQUER, { depth: 1 }));
    const livery = (): void => {
      flat(pen, "M-9-32H9V-20Q0-17-9-20Z", PINK);
      line(pen, "M-8-4Q0-1 8-4", LACQUER, 2.4);
    };
    solid(pen, "M-5 2C-9-10-8-22 0-31C8-22 9-10 5 2Q0 4-5 2Z", BONE, { depth: 2.4, markings: livery });
    inked(pen, star(0, -11, 5, 4.2, 2), GOLD, 0.5);
    inked(pen, oval(0, 2, 0.9, 5), LACQUER);
  });
}
