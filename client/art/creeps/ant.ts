import type { CreepArt, Pen } from "../drawing.ts";
import { bothFlanks, cycle, eye, sixLegs } from "../kit/creature.ts";
import { inked, line, solid } from "../kit/paint.ts";
import { CANVAS, INK, lit, shaded } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SHELL = "#93391f";

export const ant: CreepArt = {
  frames: cycle([14, 10, 14, 10], paint),
  view: "top",
  height: 11,
  shadowRadius: 8,
  colour: SHELL,
};

function paint(pen: Pen, phase: number): void {
  sixLegs(pen, phase, 8.5, shaded(SHELL));
  solid(pen, oval(-7, Math.sin(phase) * 0.5, 5.2, 4), SHELL, {
    depth: 1,
    markings: () => line(pen, "M-6-4q-1.5 4 0 8M-9-4q-1.5 4 0 8", lit(SHELL, 0.3), 0.9),
  });
  solid(pen, oval(0.4, 0, 3, 2.3), SHELL, { depth: 0.7 });
  bothFlanks(pen, phase, (stride) => {
    line(pen, `M8 2L10 6L13.5 ${5.5 + Math.sin(stride)}`, INK, 0.9);
    inked(pen, "M9 2.2Q12.5 2.5 12.3 .4L9 .8Z", CANVAS, 0.45);
  });
  solid(pen, oval(6.3, 0, 3.7), lit(SHELL, 0.12), { depth: 0.9 });
  for (const y of [-1.9, 1.9]) eye(pen, 7.2, y, 1.45);
}
