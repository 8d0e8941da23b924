import type { CreepArt, Pen } from "../drawing.ts";
import { cycle, fang, fourLegs, gallop } from "../kit/creature.ts";
import { flat, placed, rod, solid } from "../kit/paint.ts";
import { BONE, lit } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";
import { spike } from "../towers/parts.ts";

const FUR = "#352c44";
const STRIPE = "#ff4a4a";

export const stalker: CreepArt = {
  frames: cycle([23, 23, 20, 6], paint),
  view: "side",
  height: 18,
  shadowRadius: 11,
  colour: FUR,
};

function paint(pen: Pen, phase: number): void {
  fourLegs(pen, phase, { x: 5, y: -5, ground: 3, stride: 5.5, width: 2.3, colour: FUR, footColour: STRIPE }, -7);
  placed(pen, gallop(phase, -6.5), () => {
    rod(pen, `M-9-1Q-19 0-16 ${-8 + Math.sin(phase)}`, FUR, 1.6);
    spike(pen, { x: -16, y: -7 + Math.sin(phase), angle: 0.4 }, STRIPE);
    for (const x of [-6, -2, 2]) spike(pen, { x, y: -3, angle: -0.6, scale: 1 + x * 0.04 }, BONE);
    const markings = (): void => flat(pen, "M-8-5l1 6l2-6M-3.5-5l1 6l2-6M1-6l1 7l2-7", STRIPE);
    solid(pen, "M-11 0Q-10-5-3-3Q4-7 8-3Q9 4 3 4L-4 2Q-10 5-11 0Z", FUR, { markings });
    placed(pen, { x: 10, y: -2 }, () => {
      solid(pen, "M-4.5 1L-5-7.5L-1-4L2-7L3.5-3L7 0Q7 3 3 3.5Q-2 5-4.5 1Z", lit(FUR, 0.1), { depth: 1 });
      for (const x of [2, 5]) fang(pen, x, 2.4, 4.6);
      flat(pen, "M-1-2.5L3.5-.8L.5 .4Z", "#ffe14d");
      flat(pen, oval(6.3, 0, 1), STRIPE);
    });
  });
}
