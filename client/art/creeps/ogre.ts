import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, fang, glare, twoLegs } from "../kit/creature.ts";
import { ball, flat, inked, leftAndRight, line, placed, solid } from "../kit/paint.ts";
import { BONE, DARK_WOOD, GOLD, IRON, lit, RED, shaded, STEEL, WOOD } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const SKIN = "#d98a5c";

export const ogre: CreepArt = {
  frames: cycle([22, 45, 33, 8], paint),
  view: "side",
  height: 41,
  shadowRadius: 15,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 4, y: -7, ground: 4, stride: 4, width: 5.4, colour: SKIN, footColour: DARK_WOOD });
  placed(pen, { y: bob(phase, 1.6), angle: swing * 0.035 }, () => {
    placed(pen, { x: 16, y: -14, angle: 0.25 + swing * 0.12 }, () => club(pen));
    arm(pen, [8, -22], [16, -14], 5, shaded(SKIN, 0.12));
    body(pen);
    arm(pen, [-10, -22], [-11 - swing * 3, -10], 5.6, SKIN);
    for (const x of [-12.5, -8.5]) fang(pen, x, -27, -5, BONE);
    solid(pen, "M-16-20Q-16-29-8-28.5Q-3-27-4-21Q-10-22.5-16-20Z", IRON);
    placed(pen, { x: 4, y: -28 }, () => head(pen));
  });
}

function club(pen: Pen): void {
  for (const y of [-19, -14]) inked(pen, `M-7 ${y}L0 ${y - 2.5}L7 ${y}L0 ${y + 2.5}Z`, STEEL);
  solid(pen, "M-1.3 5L-4.3-18Q-4-24 0-24T4.3-18L1.3 5Z", WOOD, { markings: () => line(pen, "M-4-10H4", IRON, 2) });
  ball(pen, 0, -17, 1.2, STEEL);
}

function body(pen: Pen): void {
  const markings = (): void => {
    flat(pen, oval(4, -13, 8, 7), lit(SKIN, 0.35));
    line(pen, "M-8-26L12-10", DARK_WOOD, 2.6);
    line(pen, "M3-12q1 1 2 0", shaded(SKIN, 0.6));
  };
  solid(pen, "M-12-20Q-11-31 1-30Q11-29 12-19Q16-7 1-5Q-13-5-12-20Z", SKIN, { depth: 2.4, markings });
  solid(pen, "M-10.5-10Q1-6 12-10L11-3.5L7.5-5L4.5-.5L0-4L-4-2L-6-4.5L-10.5-3Z", RED, { depth: 1.2 });
  ball(pen, 4, -7.5, 2.2, GOLD);
}

function head(pen: Pen): void {
  leftAndRight(pen, () => solid(pen, "M4-6Q8-6.5 8-12Q12.5-4.5 5.5-2.5Z", BONE, { depth: 0.8 }));
  solid(pen, oval(0, -1, 6.8, 6.5), SKIN);
  solid(pen, "M-7-3Q-6.5-9.5 0-9.5T7-4Q0-5.5-7-3Z", IRON, { depth: 1 });
  glare(pen, 1.5, -1.2, 1.55, "#ffe9a0");
  solid(pen, "M-6 2Q1 4 8 2Q9 8 1.5 8T-6 2Z", SKIN, { depth: 1.1 });
  for (const x of [-2.8, 6]) fang(pen, x, 3.4, -3.4, BONE);
  inked(pen, oval(2, 1, 1.8, 1.2), "#c9654a", 0.4);
}
