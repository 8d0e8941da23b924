import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, eye, fourLegs, gallop } from "../kit/creature.ts";
import { flat, inked, placed, rod, solid } from "../kit/paint.ts";
import { WHITE } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";

const FUR = "#7d7380";
const PINK = "#f79fae";

export const rat: CreepArt = {
  frames: cycle([14, 11, 11, 4], paint),
  view: "side",
  height: 11,
  shadowRadius: 5.5,
  colour: FUR,
};

function paint(pen: Pen, phase: number): void {
  const wag = Math.sin(phase) * 1.6;
  rod(pen, `M-4-1.5Q-8 ${wag}-9-3T-12 ${-5 - wag}`, PINK, 0.8);
  fourLegs(pen, phase, { x: 1.8, y: -1, ground: 2.4, stride: 1.8, width: 1.1, colour: PINK }, -3);
  placed(pen, gallop(phase, -2.5, 0.6), () => {
    solid(pen, "M-5.5 0C-6-5 0-5 2.5-3Q6-3 9 .7Q6 2.7 2 2.2Q-5.5 3.5-5.5 0Z", FUR, { depth: 1 });
    inked(pen, oval(1.4, -4.2, 2.1, 2.3), FUR, 0.7);
    flat(pen, oval(1.6, -4, 1.3, 1.5), PINK);
    inked(pen, box(6, 1.6, 1.3, 1.6, 0.3), WHITE, 0.3);
    inked(pen, oval(9, 0.4, 0.9), PINK, 0.4);
    eye(pen, 4.6, -0.9, 1.15, "#ff6a5a");
  });
}
