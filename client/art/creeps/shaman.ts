import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, burningEye, cycle, twoLegs } from "../kit/creature.ts";
import { glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { DARK_WOOD, INK, RED, TEAL, WHITE } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";

const MASK = "#ffd35a";
const SKIN = "#9a5a3c";
const MAGIC = "#4dff6a";

export const shaman: CreepArt = {
  frames: cycle([12, 28, 20, 5], paint),
  view: "side",
  height: 26,
  shadowRadius: 8,
  colour: MASK,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 1.5, y: -3, ground: 3, stride: 2.6, width: 1.9, colour: SKIN });
  placed(pen, { y: bob(phase, 1.5) }, () => {
    placed(pen, { x: 9, y: -6, angle: 0.12 + swing * 0.08 }, () => {
      glow(pen, 0, -13.5, 7 + swing, MAGIC);
      rod(pen, "M0 8V-9M-3-12Q0-6.5 3-12", DARK_WOOD, 1.2);
      solid(pen, oval(0, -13.5, 3.1), MAGIC, { depth: 0.8, ink: "#11552a" });
      line(pen, "M-1.7-13.5h3.4M0-15.2v3.4", WHITE, 1.2);
    });
    arm(pen, [2, -7], [9, -6], 1.7, SKIN);
    arm(pen, [-3, -8], [-7.5, -7 + swing * 2], 1.7, SKIN);
    solid(pen, "M-3.5-9H3.5L6-1L3-2L1.5 0L-.5-2L-2.5 0L-3.5-2L-6-1Z", TEAL);
    placed(pen, { y: -12, angle: swing * 0.1 }, () => mask(pen));
  });
}

function mask(pen: Pen): void {
  for (const [index, colour] of [RED, TEAL, RED, TEAL].entries()) {
    placed(pen, { angle: index * 0.45 - 1 }, () => inked(pen, "M0-3Q-3.5-9 0-12.5Q3.5-9 0-3Z", colour, 0.7));
  }
  const markings = (): void => line(pen, "M.5-7V0M-5 1.5L-3 1M6 1.5L4 1", RED, 1.5);
  solid(pen, "M-5-5Q0-8 5.5-5Q6.5 3 .5 7Q-6 3-5-5Z", MASK, { depth: 1, markings });
  for (const x of [-2, 3]) burningEye(pen, x, -2, 1.05, MAGIC);
  inked(pen, box(-1.8, 2, 4.6, 1.9), WHITE, 0.5);
  line(pen, "M-.3 2v2M1.3 2v2", INK, 0.4);
}
