import type { Pen } from "../drawing.ts";
import { radial } from "../towers/parts.ts";
import { flat, inked, line, rod, solid } from "./paint.ts";
import { BONE, BRONZE, CANVAS, GOLD, INK, lit, ORANGE, RED, STEEL, WHITE } from "./palette.ts";
import { box, oval, star } from "./shapes.ts";

/** Elemental signs that icons, weapons and powers share. Each is about 20 units tall, about the origin. */

export const ICE = "#8fe4ff";
export const WATER = "#3fa8ff";
export const SPARK = "#ffe94d";

export function lightningBolt(pen: Pen): void {
  solid(pen, "M-1-10.5H6L2-3H7L-4.5 10.5L-1.5 1H-6.5Z", SPARK, { depth: 1.3 });
}

export function waterDrop(pen: Pen, colour = WATER): void {
  solid(pen, "M0-10C2.5-5 7-2 7 3A7 7 0 0 1-7 3C-7-2-2.5-5 0-10Z", colour, { depth: 2 });
  line(pen, "M-4 3.5Q-4.4 .5-2-2", WHITE, 1.4);
}

export function snowflake(pen: Pen): void {
  const arms = (colour: string, width: number): void =>
    radial(pen, {}, 6, () => line(pen, "M0 0V-9.7M-2.8-8L0-5.5L2.8-8", colour, width));
  arms(INK, 3.6);
  arms(lit(ICE, 0.4), 1.8);
}

/** Points down. */
export function arrow(pen: Pen): void {
  solid(pen, "M-3-10.5L0-8.5L3-10.5V-6L0-3.5L-3-6Z", RED, { depth: 0.7, outline: 0.7 });
  rod(pen, "M0-8V5", CANVAS, 1.1);
  solid(pen, "M-3.3 3.5L0 4.8L3.3 3.5L0 10.5Z", lit(STEEL), { depth: 0.8, outline: 0.7 });
}

export function sun(pen: Pen): void {
  solid(pen, star(0, 0, 8, 10, 6), GOLD, { depth: 1 });
  inked(pen, oval(0, 0, 4.3), BONE, 0.7, ORANGE);
}

export function cogwheel(pen: Pen, colour = BRONZE): void {
  radial(pen, {}, 8, () => inked(pen, box(-2, -9.5, 4, 4), colour, 0.9));
  solid(pen, oval(0, 0, 7.3), colour, { outline: 0 });
  flat(pen, oval(0, 0, 3), INK);
}
