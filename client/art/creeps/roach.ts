import type { CreepArt, Pen } from "../drawing.ts";
import { bothFlanks, cycle, eye, sixLegs } from "../kit/creature.ts";
import { flat, line, placed, rod, solid } from "../kit/paint.ts";
import { INK, lit, shaded } from "../kit/palette.ts";
import { cloud, oval } from "../kit/shapes.ts";

const SHELL = "#8f4a1c";

export const roach: CreepArt = {
  frames: cycle([21, 17, 23, 17], paint),
  view: "top",
  height: 17,
  shadowRadius: 14,
  colour: SHELL,
};

function paint(pen: Pen, phase: number): void {
  sixLegs(pen, phase, 15, SHELL);
  bothFlanks(pen, phase, (stride) => {
    line(pen, `M14 1Q23 2 22 ${10 + Math.sin(stride) * 2}`, INK, 0.9);
    rod(pen, "M-14 2L-19 4", SHELL, 0.8);
  });
  solid(pen, oval(-4, 0, 12.5, 6.5), shaded(SHELL, 0.5));
  bothFlanks(pen, phase, (stride) => {
    placed(pen, { x: 6, angle: -0.03 - Math.sin(stride) * 0.03 }, () => {
      const markings = (): void => line(pen, "M-3 2.5Q-11 4-18 2.5M-4 5Q-9 6-14 5", lit(SHELL, 0.3), 0.7);
      solid(pen, "M0 0V5.5Q-12 11-23 2Q-16 0 0 0Z", SHELL, { depth: 1.2, markings });
    });
  });
  solid(pen, oval(12, 0, 4, 4.3), shaded(SHELL, 0.35), { depth: 1 });
  solid(pen, "M3.5-6.5C13.5-7 13.5 7 3.5 6.5Q2 0 3.5-6.5Z", "#e8ac48", {
    markings: () => flat(pen, cloud(6.7, 0, 2.4, 3.8, 4), "#5c2c18"),
  });
  bothFlanks(pen, phase, () => {
    eye(pen, 13.6, 2.3, 1.7, "#ffe14d");
    line(pen, "M11.5 3.8L12.8 .6", INK, 1);
  });
}
