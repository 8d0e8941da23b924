import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, glare, twoLegs } from "../kit/creature.ts";
import { ball, inked, line, placed, solid } from "../kit/paint.ts";
import { CANVAS, DARK_WOOD, GOLD, INK, MARBLE, RED, shaded, WHITE } from "../kit/palette.ts";
import { box, cloud, oval } from "../kit/shapes.ts";

const SKIN = "#f2b890";
const TUNIC = "#3d62b8";
const BEARD = "#e2662a";

export const giant: CreepArt = {
  frames: cycle([25, 53, 27, 7], paint),
  view: "side",
  height: 51,
  shadowRadius: 18,
  colour: TUNIC,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 6, y: -9, ground: 4, stride: 4.2, width: 7, colour: DARK_WOOD, footColour: SKIN });
  placed(pen, { y: bob(phase, 2), angle: swing * 0.045 }, () => {
    arm(pen, [11, -28], [19 + swing * 2, -16], 6.5, shaded(SKIN, 0.12));
    const markings = (): void => {
      line(pen, "M-16-14Q0-9 17-14", "#4a2c1c", 4);
      inked(pen, box(-8, -22, 5, 5), CANVAS, 0.4);
    };
    solid(pen, "M-14-26Q-12-36 0-36T14-26Q18-15 14-7L9-8.5L5-5.5L0-8L-5-5.5L-9-8.5L-14-7Q-17-16-14-26Z", TUNIC, {
      depth: 3,
      markings,
    });
    solid(pen, box(0, -14.5, 7, 5.5, 1.2), GOLD, { depth: 1 });
    arm(pen, [-14, -28], [-17 - swing * 3, -14], 7, SKIN);
    solid(pen, cloud(-10, -31, 8.5, 5, 8), MARBLE);
    placed(pen, { x: 4, y: -35 }, () => head(pen));
  });
}

function head(pen: Pen): void {
  solid(pen, oval(-7.8, 0, 2, 2.6), SKIN, { depth: 0.7 });
  solid(pen, oval(0, -0.5, 8, 7.5), SKIN);
  solid(pen, "M-7.5 0Q-4 4 1.5 2Q6 3.5 8.5 0Q11 7 7.5 12L6 10.5L2 17L-1.5 11.5L-4 13Q-9.5 7-7.5 0Z", BEARD);
  inked(pen, box(-2, 5, 7.5, 2.6, 1.2), WHITE);
  line(pen, "M.4 5v2.6M3 5v2.6", INK, 0.5);
  glare(pen, 1.5, -1.5, 1.8);
  solid(pen, oval(2.2, 1.8, 2.5, 1.9), "#ec8a72", { depth: 0.6, outline: 0.55 });
  placed(pen, { y: -5.5, angle: -0.1 }, () => {
    solid(pen, "M-7.5 0L-9-8L-4-4.5L0-9.5L4-4.5L9-8L7.5 0Q0-1.5-7.5 0Z", GOLD, { depth: 1.1 });
    ball(pen, 0, -3.5, 1.5, RED);
  });
}
