import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, fang, glare, twoLegs } from "../kit/creature.ts";
import { flat, inked, placed, solid } from "../kit/paint.ts";
import { DARK_WOOD, GOLD, RED, STEEL } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";

const SKIN = "#9bd23f";

export const goblin: CreepArt = {
  frames: cycle([15, 24, 17, 6], paint),
  view: "side",
  height: 21,
  shadowRadius: 7,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 1.25, y: -3, ground: 3, stride: 3, width: 2.2, colour: SKIN, footColour: DARK_WOOD });
  placed(pen, { y: bob(phase) }, () => {
    placed(pen, { x: 7.5 + swing, y: -4.5, angle: 0.55 + swing * 0.2 }, () => {
      solid(pen, "M-1-2Q-2-7 1-10.5Q2.5-6 1.2-2Z", STEEL, { depth: 0.8, outline: 0.7 });
      inked(pen, box(-2, -2.4, 4, 1), GOLD);
    });
    arm(pen, [2, -6.5], [7.3 + swing, -4.2], 1.8, SKIN);
    solid(pen, "M-3.5-9H3.5L4.6-1L2.3-2L0-.5L-2.2-2L-4.8-1Z", "#a8622e", {
      markings: () => flat(pen, box(-5, -4.4, 10, 1.4), "#4a2c1c"),
    });
    arm(pen, [-3, -6.5], [-4 - swing * 2, -3.5], 1.8, SKIN);
    placed(pen, { x: 1, y: -12.5, angle: swing * 0.06 }, () => head(pen));
  });
}

function head(pen: Pen): void {
  solid(pen, "M4-2L10-5.5Q9.5 0 5 1.5Z", SKIN, { depth: 0.8 });
  const markings = (): void => inked(pen, "M-8-1Q0-5 8-3V-8H-8Z", RED, 0.4);
  inked(pen, "M-3-4.5Q-6-9-9-7.5Q-7-6.5-5.5-3Z", RED, 0.75);
  solid(pen, oval(0, 0, 6.3, 5.5), SKIN, { depth: 1.2, markings });
  solid(pen, "M-4.5-1.5L-12.5-4.5Q-11 2-5 2.3Z", SKIN, { depth: 0.8, outline: 0.75 });
  flat(pen, "M-6-.5L-10.3-2.5Q-9 .6-6 1Z", "#e89a7a");
  glare(pen, 1.8, -0.4, 1.55, "#fff2a0");
  inked(pen, "M-1.8 2.2Q2 3.3 5 2.2Q2 5.6-1.8 2.2Z", "#7a1f24", 0.35);
  for (const x of [0, 3.3]) fang(pen, x, 2.7, 1.4);
}
