import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, fang, glare, twoLegs } from "../kit/creature.ts";
import { inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_IRON, DARK_WOOD, lit, STEEL } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SKIN = "#3f9450";

export const orc: CreepArt = {
  frames: cycle([14, 27, 24, 5], paint),
  view: "side",
  height: 25,
  shadowRadius: 10,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 3, y: -4, ground: 3, stride: 3, width: 3.4, colour: DARK_WOOD, footColour: DARK_IRON });
  placed(pen, { y: bob(phase), angle: swing * 0.04 }, () => {
    placed(pen, { x: 11, y: -7, angle: 0.25 + swing * 0.15 }, () => {
      rod(pen, "M0 4V-15", DARK_WOOD, 1.5);
      solid(pen, "M-2-13.5H2L5-16.5Q9.5-12 5-6.5L2-10H-2Z", STEEL, { depth: 1 });
    });
    arm(pen, [6, -12], [11, -7], 3.3, SKIN);
    solid(pen, "M-9-13Q-8-18 0-18T9-13L6-3H-6Z", SKIN, { markings: () => line(pen, "M-7-15L6-5", "#8c2b26", 2.2) });
    solid(pen, "M-6.3-5.5H6.3L6.6-2L2.5-2.5L1 0L-2-2.5L-6.8-2Z", "#8c2b26", { depth: 0.8 });
    arm(pen, [-8.5, -12], [-9 - swing * 2, -5], 3.6, SKIN);
    fang(pen, -9, -16, -4.5, BONE);
    solid(pen, "M-12.5-11.5Q-13-18-7-17.5Q-3.5-16.5-4.5-12.5Z", STEEL, { depth: 1 });
    placed(pen, { x: 2.5, y: -16.5 }, () => head(pen));
  });
}

function head(pen: Pen): void {
  inked(pen, "M1-4Q2-10-5.5-7.5Q-2.5-7-2.5-4Z", "#3a2a3a", 0.7);
  inked(pen, "M-4-1.5L-7.5-3.5L-5 1.5Z", SKIN, 0.7);
  solid(pen, oval(0, -0.5, 5.2, 4.8), lit(SKIN, 0.15), { depth: 1 });
  glare(pen, 1, -0.8, 1.35, "#ffe14d");
  solid(pen, "M-4.2 2Q1 3 6 2Q6.5 6 1 6T-4.2 2Z", lit(SKIN, 0.15), { depth: 0.8, outline: 0.7 });
  for (const x of [-2.4, 4.6]) fang(pen, x, 3.2, -3, BONE);
}
