import type { CreepArt, Pen } from "../drawing.ts";
import { bob, burningEye, cycle, twoLegs } from "../kit/creature.ts";
import { line, placed, solid } from "../kit/paint.ts";
import { faded, INK, lit, shaded } from "../kit/palette.ts";

const ROCK = "#9aa0a8";
const RUNE = "#2ff0ff";

export const golem: CreepArt = {
  frames: cycle([17, 26, 18, 5], paint),
  view: "side",
  height: 26,
  shadowRadius: 11,
  colour: ROCK,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  twoLegs(pen, phase, { x: 3.2, y: -4, ground: 3, stride: 2.2, width: 4, colour: shaded(ROCK, 0.15) });
  placed(pen, { y: bob(phase, 0.8), angle: swing * 0.06 }, () => {
    placed(pen, { x: 8, y: -15, angle: -0.1 - swing * 0.25, mirrored: true }, () => limb(pen, shaded(ROCK, 0.2)));
    solid(pen, "M-9-15L-5-20H5L9-15L7-7L4-3H-4L-7-7Z", ROCK, { depth: 2 });
    rune(pen, "M.5-12.5L3.7-9L.5-5.5L-2.7-9ZM.5-9h.1");
    placed(pen, { x: -8, y: -15, angle: 0.1 + swing * 0.25 }, () => limb(pen, ROCK));
    solid(pen, "M-2.5-22L0-24H5.5L7.5-21.5V-16L5.5-14.5H-1L-2.5-16Z", lit(ROCK, 0.2), { depth: 1 });
    for (const x of [0.8, 5]) burningEye(pen, x, -19.3, 0.95, RUNE);
    line(pen, "M-1.2-21.5L2.8-20.3L6.8-21.5M.8-16.2h4", INK, 0.9);
  });
}

function limb(pen: Pen, colour: string): void {
  solid(pen, "M-3.5 3H1.5L2.5 9L.5 12H-4.5L-6 9Z", colour);
  solid(pen, "M-5 0L-3.5-4.5L1-5L3.5-1L1.5 3.5H-3.5Z", colour);
  rune(pen, "M-.8 5.5L-2.8 7.5H-.6L-2.4 10");
}

function rune(pen: Pen, shape: string): void {
  line(pen, shape, faded(RUNE, 0.35), 3.6);
  line(pen, shape, "#14657e", 2);
  line(pen, shape, RUNE, 1.1);
}
