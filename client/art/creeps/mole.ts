import type { CreepArt, Pen } from "../drawing.ts";
import { bob, cycle, glare, twoLegs } from "../kit/creature.ts";
import { ball, flat, glow, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, GOLD, INK, IRON, STEEL, WHITE, WOOD } from "../kit/palette.ts";
import { box, oval } from "../kit/shapes.ts";

const FUR = "#5d4f66";
const PINK = "#f7a0a8";

export const mole: CreepArt = {
  frames: cycle([22, 37, 21, 6], paint),
  view: "side",
  height: 35,
  shadowRadius: 14,
  colour: FUR,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 4, y: -3, ground: 3.5, stride: 3, width: 4, colour: FUR, footColour: PINK });
  placed(pen, { y: bob(phase), angle: swing * 0.06 }, () => {
    placed(pen, { x: -7, y: -14, angle: -0.6 }, () => {
      rod(pen, "M0 4V-14", WOOD, 1.7);
      solid(pen, "M-8-10Q0-19 8-10Q0-13.5-8-10Z", STEEL, { depth: 0.8 });
    });
    paw(pen, 12, -10, 0.2 - swing * 0.4);
    solid(pen, "M-11.5-8C-13-33 12-33 12-9Q12-1 0-1T-11.5-8Z", FUR, {
      depth: 2.2,
      markings: () => flat(pen, oval(4, -7, 6.5, 6), "#b39c9c"),
    });
    paw(pen, -5, -9, 0.6 + swing * 0.4);
    inked(pen, box(6, -15.5, 4, 3.6, 0.5), WHITE, 0.5);
    line(pen, "M8-15v3", INK, 0.5);
    solid(pen, "M2-17Q8-20.5 14-18Q13-13.5 2-14.5Z", "#d9b8ac", { depth: 0.8, outline: 0.6 });
    ball(pen, 14, -17.8, 2.5, PINK);
    glare(pen, 4, -20.2, 1.6);
    placed(pen, { x: 1, y: -23.8, angle: -0.08 }, () => helmet(pen));
  });
}

function paw(pen: Pen, x: number, y: number, angle: number): void {
  placed(pen, { x, y, angle }, () => {
    for (const claw of [-2.2, 0, 2.2]) inked(pen, `M2 ${claw - 1}L7.5 ${claw * 1.4}L2 ${claw + 1}Z`, BONE, 0.55);
    solid(pen, oval(0, 0, 3.5, 3.6), PINK, { depth: 0.9 });
  });
}

function helmet(pen: Pen): void {
  solid(pen, "M-9 0C-9-12 9-12 9 0Z", GOLD);
  rod(pen, "M-10 0H11", GOLD, 1.5);
  glow(pen, 8.5, -4.5, 7, "#fff7b0", 0.8);
  inked(pen, oval(6.5, -4.5, 2.8, 3), IRON, 0.7);
  flat(pen, oval(7, -4.5, 1.9, 2.2), "#fffbe0");
}
