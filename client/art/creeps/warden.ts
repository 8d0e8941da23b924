import type { CreepArt, Pen } from "../drawing.ts";
import { arm, bob, cycle, fang, glare, twoLegs } from "../kit/creature.ts";
import { ball, inked, line, placed, solid } from "../kit/paint.ts";
import { BONE, DARK_WOOD, GOLD, IRON, shaded, STEEL } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const FIELD = "#2f74dc";
const SKIN = "#a9c24a";

export const warden: CreepArt = {
  frames: cycle([14, 27, 15, 5], paint),
  view: "side",
  height: 25,
  shadowRadius: 9,
  colour: FIELD,
};

function paint(pen: Pen, phase: number): void {
  twoLegs(pen, phase, { x: 2, y: -3, ground: 3, stride: 2.4, width: 2.6, colour: IRON, footColour: DARK_WOOD });
  placed(pen, { x: -4, y: bob(phase, 0.9) }, () => {
    solid(pen, "M-3-12H6V-2H-5Q-5.5-8-3-12Z", shaded(FIELD));
    solid(pen, oval(0, -14, 5, 4.6), SKIN, { depth: 1 });
    inked(pen, "M-4-14.5L-8.5-15.5L-4.5-11.8Z", SKIN, 0.7);
    glare(pen, 0.8, -13.8, 1.35);
    line(pen, "M-1-10.9h2.5");
    solid(pen, "M-7-16.3L-4.5-18Q-4-22 0-22T4.5-18L7-16.3Z", STEEL, { depth: 0.9 });
    arm(pen, [-2, -7.5], [3.5, -6], 2.3, SKIN);
  });
  placed(pen, { x: 6.5, y: -10 + bob(phase + 0.8, 0.9), angle: Math.sin(phase) * 0.05 }, () => towerShield(pen));
}

function towerShield(pen: Pen): void {
  const face = "M-6-11L0-13L6-11Q7.3 0 6 9.5L0 12.5L-6 9.5Z";
  const markings = (): void => {
    line(pen, "M0-13V13M-6-1H7", BONE, 2);
    line(pen, face, GOLD, 3);
  };
  solid(pen, face, FIELD, { markings });
  fang(pen, 0, -12.5, -2.5, GOLD);
  ball(pen, 0.2, -1, 2.4, GOLD);
}
