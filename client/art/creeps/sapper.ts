import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, snarl, twoLegs } from "../kit/creature.ts";
import { ball, flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { CANVAS, DARK_IRON, DARK_WOOD, GOLD, ORANGE, RED, STEEL } from "../kit/palette.ts";
import { box, oval, star } from "../kit/shapes.ts";

const SKIN = "#e8865a";

export const sapper: CreepArt = {
  frames: cycle([18, 31, 15, 6], paint),
  view: "side",
  height: 25,
  shadowRadius: 8,
  colour: ORANGE,
};

function paint(pen: Pen, phase: number): void {
  twoLegs(pen, phase, { x: 1.3, y: -3, ground: 3, stride: 3.6, width: 2, colour: SKIN, footColour: DARK_WOOD });
  placed(pen, { y: bob(phase), angle: Math.sin(phase) * 0.06 }, () => {
    solid(pen, oval(1, -5, 4.2), DARK_WOOD, { depth: 1 });
    rod(pen, "M-6-20Q-6-25-10-24", CANVAS, 0.9);
    inked(pen, star(-10.5, -24, 6, 3.6 + Math.cos(phase * 3) * 0.7, 1.6), GOLD, 0.45);
    inked(pen, box(-7.5, -22, 4, 3), STEEL);
    ball(pen, -4.5, -12.5, 7.6, DARK_IRON);
    line(pen, "M-7.5-13.5l5 5m0-5l-5 5", RED, 1.6);
    arm(pen, [2, -5.5], [-3, -5], 1.8, SKIN);
    placed(pen, { x: 6, y: -10 }, () => {
      solid(pen, oval(0, 0, 5, 4.6), SKIN, { depth: 1, markings: () => flat(pen, box(-6, -6, 12, 4), DARK_WOOD) });
      for (const x of [3.3, -0.5]) inked(pen, oval(x, -1, 1.5), "#b8f4ff", 0.8);
      snarl(pen, 1.2, 1.8, 5);
    });
  });
}
