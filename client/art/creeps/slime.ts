import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, glare, snarl } from "../kit/creature.ts";
import { flat, line, placed, solid } from "../kit/paint.ts";
import { lit, shaded } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

export const JELLY = "#ae5cf0";

export const slime: CreepArt = {
  frames: cycle([15, 24, 15, 5], paint),
  view: "side",
  height: 22,
  shadowRadius: 12,
  colour: JELLY,
};

function paint(pen: Pen, phase: number): void {
  wobble(pen, phase, 1.5, () => {
    const markings = (): void => {
      flat(pen, oval(0, 1, 14, 4), shaded(JELLY, 0.2));
      for (const [x, y] of [
        [-7.5, -5],
        [-5, -10],
      ] as const) {
        flat(pen, oval(x, y, 2.4), lit(JELLY, 0.35));
        line(pen, `M${x - 0.4} ${y}h.1m1.4 0h.1`, shaded(JELLY, 0.6), 0.8);
      }
    };
    solid(pen, "M-11-3C-13-27 13-27 11.5-3Q15 1 9 .5Q6 2.5 2 1Q-3 2.5-7 .5Q-15 1.5-11-3Z", JELLY, {
      depth: 2,
      markings,
    });
    line(pen, "M-6.8-14.5Q-5.5-17.5-2.5-18.4M.2-18.8h.2", "#ffffffd0", 1.6);
    glare(pen, 3.2, -11.5, 2.2);
    snarl(pen, 3.5, -7, 8.5);
  });
}

/** Paints jelly that squashes on the ground and stretches as it hops `hop` units. */
export function wobble(pen: Pen, phase: number, hop: number, paint: () => void): void {
  const stretch = Math.sin(phase) * 0.11;
  placed(pen, { y: 2 - Math.max(0, Math.sin(phase)) * hop }, () => {
    pen.transform(1 - stretch, 0, Math.cos(phase) * 0.07, 1 + stretch, 0, 0);
    paint();
  });
}
