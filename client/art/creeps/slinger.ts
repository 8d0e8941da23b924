import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, glare, snarl, twoLegs } from "../kit/creature.ts";
import { ball, line, placed, rod, solid } from "../kit/paint.ts";
import { CANVAS, DARK_WOOD, faded, RED, STONE, WHITE, WOOD } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SKIN = "#d9b23c";

export const slinger: CreepArt = {
  frames: cycle([17, 31, 13, 6], paint),
  view: "side",
  height: 22,
  shadowRadius: 7,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  twoLegs(pen, phase, { x: 1.3, y: -3, ground: 3, stride: 3, width: 2.1, colour: SKIN, footColour: DARK_WOOD });
  placed(pen, { y: bob(phase) }, () => {
    const [x, y] = [-5 + Math.cos(phase) * 8, -24 + Math.sin(phase) * 2];
    line(pen, oval(-5, -24, 8, 2), faded(WHITE, 0.7), 1.2);
    rod(pen, `M-7-18L${x} ${y}`, CANVAS, 0.5);
    ball(pen, x, y, 2.4, STONE);
    arm(pen, [-3, -9], [-7.5, -17], 1.9, SKIN);
    solid(pen, "M-3.5-9H3.5L4.6-1L0-2L-4.8-1Z", "#5a4a8a", { markings: () => line(pen, "M-4-9L5-2", CANVAS, 1.3) });
    solid(pen, oval(5, -3.5, 3, 2.8), WOOD, { depth: 0.8 });
    placed(pen, { x: 2, y: -12.5 }, () => {
      solid(pen, "M-4-2L-5-8L-1.5-6L0-9.5L2-6L4.5-7.5L3.5-3Z", RED, { depth: 0.8 });
      solid(pen, oval(0, 0, 5.6, 5), SKIN, { depth: 1.1 });
      solid(pen, "M-4-1L-9.5-2.5Q-8 2.5-4 2Z", SKIN, { depth: 0.6, outline: 0.7 });
      glare(pen, 1.5, -0.8, 1.4);
      snarl(pen, 1.6, 2, 5);
    });
  });
}
