import type { CreepArt, Pen } from "../drawing.ts";
import { crystal } from "../kit/building.ts";
import { bob, cycle, glare, snarl } from "../kit/creature.ts";
import { leftAndRight, placed, rod, solid } from "../kit/paint.ts";
import { lit, shaded } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SHELL = "#4a58a8";
const GEM = "#ff8fdc";

export const crystalCrab: CreepArt = {
  frames: cycle([19, 27, 20, 6], paint),
  view: "side",
  height: 25,
  shadowRadius: 12,
  colour: GEM,
};

function paint(pen: Pen, phase: number): void {
  leftAndRight(pen, () => {
    for (const rank of [0, 1, 2]) {
      const lift = Math.max(0, Math.sin(phase + rank * 2.1)) * 2;
      rod(pen, `M3-4L${11 - rank * 3} ${rank - 4 - lift}l2 6`, shaded(SHELL, 0.15), 1.4);
    }
  });
  placed(pen, { y: bob(phase, 0.7) }, () => {
    for (const side of [-1, 1])
      placed(pen, { x: side * 3, y: -7, angle: side * 0.5 }, () => crystal(pen, 0, 0, 6, 13, "#a9f0ff"));
    crystal(pen, 0, -6, 8, 19, GEM);
    solid(pen, oval(0, -5.5, 9, 5), SHELL);
    glare(pen, 1.5, -6.2, 1.6);
    snarl(pen, 1.6, -3.2, 4);
    leftAndRight(pen, () => {
      placed(pen, { x: 10, y: -6, angle: 0.3 + Math.sin(phase) * 0.18 }, () =>
        solid(pen, "M0 1Q-5-3-1.5-8L.5-3.5L3-8.5Q7-1 0 1Z", lit(SHELL, 0.25), { depth: 1 }),
      );
    });
  });
}
