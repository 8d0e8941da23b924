import type { CreepArt, Pen } from "../drawing.ts";
import { bob, burningEye, cycle, twoLegs } from "../kit/creature.ts";
import { flat, glow, inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { GREEN, INK, lit, ORANGE, shaded } from "../kit/palette.ts";
import { cloud, star } from "../kit/shapes.ts";

const BARK = "#8a5a36";
/** Autumn leaves, so that it is never taken for scenery. */
const LEAVES = "#e0702a";

export const treant: CreepArt = {
  frames: cycle([29, 55, 28, 6], paint),
  view: "side",
  height: 52,
  shadowRadius: 18,
  colour: BARK,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 5.5, y: -8, ground: 4, stride: 4, width: 6, colour: BARK });
  placed(pen, { y: bob(phase, 1.4), angle: swing * 0.04 }, () => {
    leftAndRight(pen, () => placed(pen, { x: 8, y: -23, angle: swing * 0.2 }, () => bough(pen)));
    const markings = (): void => {
      line(pen, "M-7-30Q-5-20-8-9M-3-10V-5M8-13L9-7M3-9V-6", shaded(BARK, 0.5), 0.8);
      flat(pen, cloud(-9, -9, 5, 4, 6), GREEN);
    };
    solid(pen, "M-12-37H12Q8-20 12-5L6-6.5L2-3L-3-6L-12-4Q-8-20-12-37Z", BARK, { depth: 2.4, markings });
    face(pen);
    placed(pen, { y: -39, angle: Math.cos(phase) * 0.04 }, () => {
      crown(pen);
    });
  });
}

function crown(pen: Pen): void {
  const tuft = (x: number, y: number, radius: number, colour: string): void => {
    const markings = (): void => flat(pen, star(x - 1.2, y - 1.5, 7, radius * 0.6, radius * 0.38), lit(colour, 0.25));
    solid(pen, star(x, y, 9, radius, radius * 0.72), colour, { markings });
  };
  tuft(-12.5, 2, 8.5, "#c9452a");
  tuft(12.5, 1.5, 8.5, "#c9452a");
  tuft(-6, -4, 8.5, LEAVES);
  tuft(6, -3.5, 9, LEAVES);
  tuft(-1, 1.5, 8, "#f59a2a");
}

function bough(pen: Pen): void {
  rod(pen, "M7-1L11-5.5", BARK, 1.4);
  solid(pen, "M0-4L9-3L14 4L17.5 8L17 13L14 8.5L13 15L10 9L7 13L6.5 7L6 2.5L0 2Z", BARK);
  inked(pen, "M11-5.5Q11-10 16-9Q16-5 11-5.5Z", LEAVES);
}

function face(pen: Pen): void {
  for (const x of [-2.2, 5.6]) burningEye(pen, x, -24, 1.7, "#ffe02e");
  rod(pen, "M-5.5-28.5L.5-25.8M3-25.8L8.8-28.5", lit(BARK, 0.15), 1.5);
  inked(
    pen,
    "M-4-17.5L-1.5-19.5L0-17L2-19.5L4-17L5.5-19.5L7.5-17.5L7-11.5L4.5-13.5L2-11L-.5-13.5L-3.5-11.5Z",
    INK,
    0.4,
  );
  glow(pen, 2, -15, 3.5, ORANGE, 0.8, 0.6);
}
