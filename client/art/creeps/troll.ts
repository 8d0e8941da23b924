import type { CreepArt, Pen } from "../drawing.ts";
import { bob, cycle, fang, glare, twoLegs } from "../kit/creature.ts";
import { flat, inked, line, placed, rod, solid } from "../kit/paint.ts";
import { BONE, DARK_WOOD, lit, RED, shaded } from "../kit/palette.ts";
import { box, cloud, oval } from "../kit/shapes.ts";

const SKIN = "#58a9cf";
const MOSS = "#74b838";

export const troll: CreepArt = {
  frames: cycle([17, 28, 19, 5], paint),
  view: "side",
  height: 26,
  shadowRadius: 10,
  colour: SKIN,
};

function paint(pen: Pen, phase: number): void {
  const swing = Math.sin(phase);
  const longArm = (x: number, reach: number, colour: string): void => {
    rod(pen, `M${x} -15Q${x - 4} -8 ${x + reach} -2`, colour, 3);
    solid(pen, cloud(x + reach + 0.5, -0.5, 3.2, 2.7, 5), colour, { depth: 0.8 });
  };
  longArm(9, 3 - swing * 2, shaded(SKIN, 0.22));
  twoLegs(pen, phase, { x: 2, y: -4, ground: 3, stride: 2.6, width: 2.8, colour: shaded(SKIN) });
  placed(pen, { y: bob(phase) }, () => {
    solid(pen, "M-6-5C-12-20 0-25 6-17Q8-9 4-4Z", SKIN, { markings: () => flat(pen, oval(3.5, -8, 4), lit(SKIN)) });
    inked(pen, "M-6-6L5-5L4-1.5L1-2.5L-1-.5L-6-2.5Z", DARK_WOOD, 0.7);
    longArm(-6, swing * 2 - 5, SKIN);
    inked(pen, box(-5.2, -23.5, 1.5, 4), BONE);
    solid(pen, cloud(-3.5, -17.5, 6, 3.6, 7), MOSS, { depth: 1, outline: 0.7 });
    solid(pen, "M-7.5-23Q-4.5-28-1.5-23Z", RED, { depth: 0.6, outline: 0.6 });
    placed(pen, { x: 6, y: -16 + swing * 0.4 }, () => head(pen));
  });
}

function head(pen: Pen): void {
  solid(pen, oval(0, 0, 4.8, 5), SKIN, { depth: 1 });
  solid(pen, cloud(-0.5, -4.6, 3.8, 1.8, 6), MOSS, { depth: 0.6, outline: 0.6 });
  glare(pen, 0.8, -0.8, 1.3, "#ffe14d");
  line(pen, "M-2.5 2.8Q0 4 3.5 3");
  fang(pen, -1.6, 3.3, -2.6, BONE);
  solid(pen, "M1.5 .2Q8-.8 8 3.6Q4 4 1.5 2Z", "#8fa2e0", { depth: 0.7, outline: 0.6 });
}
