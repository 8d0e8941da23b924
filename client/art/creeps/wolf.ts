import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye, fang, fourLegs, gallop } from "../kit/creature.ts";
import { flat, inked, line, placed, solid } from "../kit/paint.ts";
import { INK, shaded } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const FUR = "#8593ad";
const PALE = "#eef0f2";

export const wolf: CreepArt = {
  frames: cycle([21, 22, 20, 6], paint),
  view: "side",
  height: 19,
  shadowRadius: 10,
  colour: FUR,
};

function paint(pen: Pen, phase: number): void {
  fourLegs(pen, phase, { x: 4, y: -5, ground: 3, stride: 4.4, width: 2.3, colour: FUR }, -6);
  placed(pen, gallop(phase, -6.5), () => {
    placed(pen, { x: -8, y: -1.5, angle: Math.sin(phase) * 0.25 }, () => {
      solid(pen, "M1 0Q-3-6.5-10.5-4.5L-8.5-3L-10-1.5Q-5 3.5 1 1.5Z", FUR, {
        depth: 1,
        markings: () => flat(pen, oval(-10, -3, 3.5, 4), PALE),
      });
    });
    solid(pen, "M-9 0Q-9-4.5-3-4L5-5Q9 0 6 4Q1 5-3 3Q-9 5-9 0Z", FUR, {
      markings: () => flat(pen, oval(2, 5, 7, 2.6), PALE),
    });
    solid(pen, "M6-7.5L.5-8L2-6L-2-5L.5-3L-1.5-.5L1.5 0L1.5 3L4 2L6 4.5L9 0Z", shaded(FUR, 0.35), {
      depth: 1,
      outline: 0.7,
    });
    placed(pen, { x: 8, y: -3.5 }, () => head(pen));
  });
}

function head(pen: Pen): void {
  inked(pen, "M0-3L1.5-8.5L3.5-2.5Z", shaded(FUR), 0.8);
  inked(pen, "M0 1L8 1.5L6.5 4L0 4Z", "#b8323c");
  inked(pen, "M-1 2.5L7 4Q5 6.2-1 4.5Z", PALE, 0.7);
  solid(pen, "M-4.5 0L-3.5-9L-.3-4.3Q3.5-4.5 4.5-1.8L9-1Q9.5 1.8 6 1.8L1 2L-1 4.5L-5 3Z", FUR, {
    depth: 0.9,
    markings: () => flat(pen, oval(3, 3, 8, 2.8), PALE),
  });
  flat(pen, "M-3.2-3.5L-3-6.7L-1.5-4Z", "#d98a90");
  for (const x of [3.4, 6]) fang(pen, x, 2, 1.6);
  flat(pen, oval(9, -0.7, 1.4, 1.2), INK);
  eye(pen, 1.6, -1.4, 1.35, "#ffd93b");
  line(pen, "M-.2-3.3L3.4-2", INK, 1);
}
