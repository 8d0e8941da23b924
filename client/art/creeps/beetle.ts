import type { CreepArt, Pen } from "../drawing.ts";
import { bob, cycle, eye, twoLegs } from "../kit/creature.ts";
import { flat, line, placed, solid } from "../kit/paint.ts";
import { INK, shaded, STEEL } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SHELL = "#3d5fd0";
const CHITIN = "#39365a";

export const beetle: CreepArt = {
  frames: cycle([13, 20, 17, 4], paint),
  view: "side",
  height: 19,
  shadowRadius: 11,
  colour: SHELL,
};

function paint(pen: Pen, phase: number): void {
  for (const [rank, x] of [-6, -1, 4].entries()) {
    placed(pen, { x }, () =>
      twoLegs(pen, phase + rank * 2, { x: 0.6, y: -3, ground: 3, stride: 2, width: 1.3, colour: CHITIN }),
    );
  }
  placed(pen, { y: -2 + bob(phase, 0.7) }, () => {
    solid(pen, "M7-6Q13-8 12.5-15.5Q19-6 11.5-2Z", STEEL, { depth: 1 });
    solid(pen, oval(8, -3.2, 4.8, 4), CHITIN, { depth: 1 });
    const markings = (): void => {
      line(pen, "M1-14Q-2-7-1 0M-4-13Q-7-7-6.5 0", shaded(SHELL, 0.6), 0.8);
      line(pen, "M-12-1H7", STEEL, 2.6);
      line(pen, "M-8.3-6.5Q-7.5-10-4-11.2", "#c8f0ff", 1.3);
    };
    solid(pen, "M-11 0C-13-18 8-18 5.5 0Z", SHELL, { depth: 1.8, markings });
    for (const x of [-8.5, -3.8, 2]) flat(pen, oval(x, -1.1, 0.6), INK);
    eye(pen, 9.3, -3.8, 1.8);
    line(pen, "M7.3-6.1L11.3-5M8.5-.7h2.5", INK, 0.9);
  });
}
