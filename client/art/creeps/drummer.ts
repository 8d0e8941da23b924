import type { CreepArt, Pen } from "../drawing.ts";
import { cylinder } from "../kit/building.ts";
import { arm, bob, cycle, fang, glare, twoLegs } from "../kit/creature.ts";
import { ball, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_WOOD, GOLD, RED, WOOD } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";
import { leaf } from "../towers/parts.ts";

const SKIN = "#6fa88a";

export const drummer: CreepArt = {
  frames: cycle([15, 31, 19, 6], paint),
  view: "side",
  height: 27,
  shadowRadius: 10,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  const beat = Math.sin(phase);
  twoLegs(pen, phase, { x: 2, y: -4, ground: 3, stride: 2.6, width: 2.8, colour: SKIN, footColour: DARK_WOOD });
  placed(pen, { y: bob(phase) }, () => {
    solid(pen, oval(-1.5, -8, 6, 6.5), SKIN, { markings: () => line(pen, "M-6-14L4-4", DARK_WOOD, 2) });
    placed(pen, { x: -1, y: -17 }, () => {
      for (const angle of [-0.9, -0.3, 0.3]) leaf(pen, { y: -3, angle, scale: 0.85 }, angle < -0.5 ? RED : GOLD);
      solid(pen, oval(0, 0, 5.4, 4.8), SKIN, { depth: 1.1, markings: () => line(pen, "M-6-3.5H6", RED, 2) });
      glare(pen, 1.3, -0.3, 1.3);
      for (const x of [-0.8, 3.4]) fang(pen, x, 3.8, -2.4);
    });
    cylinder(pen, { x: 7, y: -2, radius: 5.5, topRadius: 6.5, height: 7, colour: RED, topColour: BONE });
    line(pen, "M1.5-6.5l2.5 6l2-4.5l2.5 5l2-5.5l1.5 3", GOLD, 0.9);
    mallet(pen, 9, -14, -beat);
    arm(pen, [-5, -11], [-1, -9], 2.4, SKIN);
    mallet(pen, -1, -9, beat);
  });
}

function mallet(pen: Pen, x: number, y: number, beat: number): void {
  placed(pen, { x, y, angle: beat * 0.6 - 0.6 }, () => {
    rod(pen, "M0 0H6", WOOD, 1);
    ball(pen, 6.5, 0, 1.8, BONE);
    ball(pen, 0, 0, 1.6, SKIN);
  });
}
