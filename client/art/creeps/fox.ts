import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye, fourLegs, gallop } from "../kit/creature.ts";
import { flat, inked, line, placed, solid } from "../kit/paint.ts";
import { BONE, INK } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const FUR = "#ff8420";
const SOCKS = "#5a3226";

export const fox: CreepArt = {
  frames: cycle([22, 22, 18, 5], paint),
  view: "side",
  height: 19,
  shadowRadius: 9,
  colour: FUR,
};

function paint(pen: Pen, phase: number): void {
  fourLegs(pen, phase, { x: 3.5, y: -4.5, ground: 3, stride: 3.8, width: 1.6, colour: SOCKS }, -4.5);
  placed(pen, gallop(phase, -5.5, 1.4), () => {
    placed(pen, { x: -6, y: -1, angle: Math.sin(phase) * 0.22 }, () => {
      const markings = (): void => flat(pen, "M-7-11L-8.5-6L-6.5-5L-9-3.5L-8-1L-16 0V-11Z", BONE);
      solid(pen, "M1 0C-1-10-9-6-13-9C-14 1-6 4.5 1 1Z", FUR, { depth: 1.2, markings });
    });
    solid(pen, oval(-0.5, 0, 7, 3.5), FUR, { depth: 1, markings: () => flat(pen, oval(5, 2, 4, 3), BONE) });
    placed(pen, { x: 6.5, y: -4 }, () => head(pen));
  });
}

function head(pen: Pen): void {
  for (const x of [3.6, 0]) {
    placed(pen, { x }, () => {
      inked(pen, "M-4-2Q-5-6-3.5-9.3Q0-7 0-3Z", FUR, 0.8);
      flat(pen, "M-3-3.5L-3.3-8L-1-4.5Z", SOCKS);
    });
  }
  solid(pen, "M-4-2Q-1-5.5 3-3.5L5-1L9.5 0Q6 4.5-1 4L-6 2.5L-4 1L-5.5-.5Z", FUR, {
    depth: 0.8,
    markings: () => flat(pen, "M-7 0Q0 1.8 10 .4V6H-7Z", BONE),
  });
  flat(pen, oval(9.3, 0, 1.2), INK);
  eye(pen, 1.6, -0.9, 1.4);
  line(pen, "M-.2-2.6L3.4-1.8M2 2.3Q4 3 6 2", INK, 0.7);
}
