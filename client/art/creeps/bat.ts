import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, fang, FLYING_HEIGHT, glare } from "../kit/creature.ts";
import { flat, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { shaded } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const FUR = "#7650b0";
const WING = "#c264b8";

export const bat: CreepArt = {
  frames: cycle([20, 33, 20, 3], paint),
  view: "side",
  height: 26,
  shadowRadius: 6,
  colour: FUR,
};

function paint(pen: Pen, phase: number): void {
  const flap = Math.cos(phase);
  placed(pen, { y: -FLYING_HEIGHT + flap * 1.3, angle: 0.1 }, () => {
    leftAndRight(pen, () => {
      placed(pen, { x: 3, angle: 0.1 - flap * 0.65 }, () => wing(pen));
      rod(pen, "M2 4l.4 3", shaded(FUR), 1);
      solid(pen, "M.8-4L5-10.5Q6.8-6 4.8-2Z", FUR, { depth: 0.7 });
      flat(pen, "M2.8-4.5L4.7-8L4.6-3.5Z", "#f4a6c6");
    });
    solid(pen, oval(0, 0, 5.6), FUR, { markings: () => flat(pen, oval(1, 4, 3.6, 3), "#b79ae0") });
    glare(pen, 1, -0.9, 1.5, "#ffe14d");
    inked(pen, "M-1.5 1.9H3.6Q1 4.8-1.5 1.9Z", "#5a1426", 0.3);
    for (const x of [-0.4, 2.5]) fang(pen, x, 2, 1.9);
  });
}

function wing(pen: Pen): void {
  const markings = (): void => line(pen, "M6-6L10 3M6-6L5 4", shaded(WING, 0.45), 0.6);
  solid(pen, "M0-2L6-6Q12-5 14.5 1Q11-.5 9.8 3.2Q7 1 5 4.2Q3 2 0 3.5Z", WING, { depth: 1, markings });
  line(pen, "M0-1.7L6-5.5Q11.5-4.5 13.8 .3", FUR, 1.2);
}
