import type { Pen } from "../drawing.ts";
import { fang } from "./creature.ts";
import { ball, inked, rod } from "./paint.ts";
import { DARK_IRON, IRON, lit, RED, STEEL } from "./palette.ts";
import { oval, star } from "./shapes.ts";

/** Open steel jaws lying on the ground, about 17 units wide. */
export function bearTrap(pen: Pen): void {
  inked(pen, oval(0, 0, 7.5, 4), "#3a2a2a");
  rod(pen, oval(0, 0, 7.5, 4), IRON, 1.2);
  inked(pen, oval(0, -0.3, 2.4, 1.4), RED);
  for (const side of [-1, 1]) {
    for (const x of [-6, -2.1, 2.1, 6]) fang(pen, x, side * (4 - x ** 2 * 0.05), -4.2, lit(STEEL, 0.6));
  }
}

/** A studded bomb with a red trigger, about 15 units wide. */
export function powderMine(pen: Pen): void {
  inked(pen, star(0, 0, 8, 7.4, 4.2), STEEL);
  ball(pen, 0, 0, 4.8, DARK_IRON);
  ball(pen, 0.3, 0, 1.9, RED);
}
