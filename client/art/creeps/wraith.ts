import type { CreepArt, Pen } from "../drawing.ts";
import { cycle } from "../kit/creature.ts";
import { flat, glow, placed, rod, solid } from "../kit/paint.ts";
import { WHITE } from "../kit/palette.ts";
import { oval } from "../kit/shapes.ts";

const MIST = "#9fe8f0";

export const wraith: CreepArt = {
  frames: cycle([19, 29, 19, 5], paint),
  view: "side",
  height: 26,
  shadowRadius: 6,
  colour: MIST,
};

function paint(pen: Pen, phase: number): void {
  const drift = Math.sin(phase);
  const ink = "#17405c";
  placed(pen, { y: -2 + drift * 1.2 }, () => {
    glow(pen, 0, -11, 14, MIST, 0.45);
    const reach = (y: number): void => rod(pen, `M2 ${y}l9 ${drift}m4-2l-4 2l4.5 1m-1.5 2l-3-3`, MIST, 1.1, ink);
    reach(-12);
    const tail = `Q3 1-6 ${1 + drift}L-3-3Q-9 0-16 ${-3 - drift * 2}Q-9-5-8-8L-13 ${-9 + drift}`;
    solid(pen, `M-3-24Q10-23 8-13Q6-10 5-6${tail}Q-3-13-4-19L-8-22Z`, MIST, { depth: 2, ink });
    reach(-7.5);
    flat(pen, "M-1-17Q3-24 7-17Q7-10 3-10T-1-17Z", ink);
    for (const x of [1.5, 5]) flat(pen, oval(x, -16.5, 1, 1.4), WHITE);
    flat(pen, oval(3.3, -12.7, 0.9, 1.4), MIST);
  });
}
