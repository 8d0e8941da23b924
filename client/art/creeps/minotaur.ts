import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, glare, twoLegs } from "../kit/creature.ts";
import { inked, leftAndRight, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_IRON, DARK_WOOD, GOLD, INK, lit, shaded, STEEL } from "../kit/palette.ts";
import { box, cloud, oval } from "../kit/shapes.ts";

const HIDE = "#9c3f2e";
const MANE = "#45262a";

export const minotaur: CreepArt = {
  frames: cycle([16, 37, 29, 6], paint),
  view: "side",
  height: 35,
  shadowRadius: 13,
  colour: HIDE,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  rod(pen, `M-5-7Q-12-3-14 ${-6 + swing * 2}`, MANE, 1.4);
  twoLegs(pen, phase, { x: 3.4, y: -6, ground: 3.5, stride: 3.8, width: 4, colour: HIDE, footColour: MANE });
  placed(pen, { y: bob(phase, 1.5), angle: swing * 0.04 }, () => {
    placed(pen, { x: 14, y: -10, angle: 0.35 + swing * 0.1 }, () => {
      rod(pen, "M0 7V-18", DARK_WOOD, 1.8);
      leftAndRight(pen, () => solid(pen, "M.8-15Q3.5-15 4.5-18.5Q10-13 4.5-7.5Q3.5-11 .8-11Z", STEEL, { depth: 1 }));
    });
    arm(pen, [7, -16], [14, -10], 4, shaded(HIDE, 0.12));
    const markings = (): void => line(pen, "M-4-14Q-1-11.5 2-13.5Q5-11.5 7-14M2-13V-8", shaded(HIDE, 0.5));
    solid(pen, "M-11-17Q-9-25 0-24T10-17L6-6H-6Z", HIDE, { depth: 2, markings });
    solid(pen, "M-6.5-8H6.5V-4.5H4L3.5 0H-2.5L-3-4.5H-6.5Z", DARK_IRON, {
      markings: () => line(pen, "M-7-7H7", GOLD, 2),
    });
    arm(pen, [-9.5, -18], [-10 - swing * 2.5, -9], 4.6, HIDE);
    solid(pen, cloud(-0.5, -22, 8, 5.5, 8), MANE);
    placed(pen, { x: 2.5, y: -23 }, () => head(pen));
  });
}

function head(pen: Pen): void {
  leftAndRight(pen, () => solid(pen, "M3-4.5Q9-4 8-11Q14-1.5 4-1Z", BONE, { depth: 0.8 }));
  solid(pen, oval(0, -0.5, 5.3, 5.5), lit(HIDE, 0.1), { depth: 1 });
  glare(pen, 0.8, -1.2, 1.45, "#ffe14d");
  solid(pen, oval(2, 3.5, 4.6, 3), "#eab08c", { depth: 0.8, outline: 0.7 });
  line(pen, "M.2 2.8l.6 .6M4.2 2.8l-.6 .6", INK, 1.1);
  line(pen, "M-.8 5.2Q2 4.2 5 5.2");
  inked(pen, box(-9, -4.2, 1.3, 2.6), GOLD, 0.3);
}
