import type { CreepArt, Pen } from "../drawing.ts";
import { bothFlanks, cycle, eye, sixLegs } from "../kit/creature.ts";
import { flat, line, placed, solid } from "../kit/paint.ts";
import { INK } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SHELL = "#f0352f";
const CHITIN = "#352c3c";

export const ladybird: CreepArt = {
  frames: cycle([12, 12, 14, 12], paint),
  view: "top",
  height: 12,
  shadowRadius: 9,
  colour: SHELL,
};

function paint(pen: Pen, phase: number): void {
  sixLegs(pen, phase, 10, CHITIN);
  solid(pen, oval(6.5, 0, 4.3, 4.8), CHITIN, { depth: 1 });
  bothFlanks(pen, phase, (stride) => {
    const y = 4 + Math.sin(stride) * 0.8;
    line(pen, `M10 1.5Q12.5 1.5 13 ${y}`, INK, 0.8);
    flat(pen, oval(13, y, 1), INK);
    eye(pen, 8.3, 2.1, 1.6);
  });
  placed(pen, { x: -1.5, angle: Math.sin(phase) * 0.07 }, () => {
    const markings = (): void => {
      line(pen, "M-8 0H8", INK, 0.9);
      bothFlanks(pen, phase, () => {
        for (const [x, y] of [
          [3.8, 3],
          [-0.4, 4.8],
          [-4.2, 2.6],
        ] as const)
          flat(pen, oval(x, y, 1.55), INK);
      });
    };
    solid(pen, oval(0, 0, 7.8, 7.3), SHELL, { markings });
    line(pen, "M-2.2-2.2Q-.5-2.8 1-2.2", "#ffffffb0", 1.1);
  });
}
